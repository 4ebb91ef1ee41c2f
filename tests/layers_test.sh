#!/usr/bin/env bash
# Folders depend on each other only as docs/architecture.md says.
# shellcheck source=tests/support/test.sh
source tests/support/test.sh

# includes_only FOLDER ALLOWED: ALLOWED is a pattern for the start of an included path.
includes_only() {
    ! grep -rn --include='*.[chly]' '^#include "' "$ROOT/$1" | grep -vE "#include \"($1|$2)/" ||
        fail "$1 may not include those"
}

test_folders_depend_one_way() {
    includes_only base base
    includes_only tokenizer base
    includes_only tapewriter base
    includes_only compiler 'base|tokenizer'
    includes_only emulator 'base|tokenizer|tapewriter'
}

test_the_compilers_stages_depend_one_way() {
    includes_only compiler/assembler base
    includes_only compiler/syntax 'base|tokenizer'
    includes_only compiler/ir 'base|tokenizer|compiler/syntax'
    includes_only compiler/analysis 'base|tokenizer|compiler/ir'
    includes_only compiler/optimise 'base|tokenizer|compiler/ir'
    includes_only compiler/z80 'base|tokenizer|compiler/ir|compiler/assembler'
}

test_only_the_commands_print_or_exit() {
    cd "$ROOT"
    ! grep -rnE --include='*.[chly]' '\b(printf|fprintf|puts|fputs|perror|exit) *\(' \
        base tokenizer tapewriter compiler emulator || fail "those belong in cli/"
}

run_tests "$@"
