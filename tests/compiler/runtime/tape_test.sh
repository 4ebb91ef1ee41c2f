#!/usr/bin/env bash
# SAVE, LOAD and VERIFY of code, screens and arrays in a compiled Spectrum program.
. tests/support/test.sh

run() { ferric run --machine spectrum --compile "$@" >screen; }

files=$(mktemp -d)/files.tap
trap 'rm -rf "${files%/*}"' EXIT

# Saves three files, answering each prompt, unless an earlier case has.
save_files() {
    [ ! -e "$files" ] || return 0
    cat >save.bas <<'END'
10 FOR i=0 TO 9: POKE 60000+i,i+1: NEXT i
20 DIM a(2,3): LET a(2,3)=1.5
30 SAVE "code"CODE 60000,10: SAVE "numbers" DATA a(): SAVE "more"CODE 60005,2
END
    # shellcheck disable=SC2046
    run save.bas $(printf -- '--type a %.0s' 1 2 3 4 5 6 7 8 9) --save "$files"
    expect_text screen "report 0/30:3"
}

# load LINE...: runs a program with those files on the tape.
load() {
    printf '%s\n' "$@" >load.bas
    run load.bas --tape "$files" --seconds 5
}

test_saved_code_has_the_header_of_the_rom() {
    save_files
    expect_equal "$(head -c 35 "$files" | od -An -v -tx1 | tr -d ' \n')" \
        13000003636f64652020202020200a0060ea00800e0c00ff0102030405060708090af4
}

test_files_are_found_by_type_and_name() {
    save_files
    load '10 LOAD "" DATA q(): PRINT q(2,3)' '20 LOAD "more"CODE 40000: PRINT PEEK 40001*111'
    expect_text screen 1.5
    expect_text screen 777
    load '10 LOAD "more"CODE : PRINT PEEK 60000;"/";PEEK 60005'
    expect_text screen 0/6
}

test_a_block_that_is_too_long_is_refused() {
    save_files
    load '10 LOAD ""CODE 40000,9'
    expect_text screen "report R/10:1"
}

test_verify_compares_the_tape_with_memory() {
    save_files
    load '10 FOR i=0 TO 9: POKE 60000+i,i+1: NEXT i' '20 VERIFY ""CODE : POKE 60006,0' \
        '30 VERIFY ""CODE'
    expect_text screen "report R/30:1"
}

test_a_name_to_save_has_one_to_ten_characters() {
    for name in "" elevenchars; do
        echo "10 SAVE \"$name\"SCREEN\$" >save.bas
        run save.bas
        expect_text screen "report F/10:1"
    done
}

test_break_stops_a_search() {
    printf '10 PRINT 1\n20 PRINT 2: LOAD ""SCREEN$\n' >load.bas
    run load.bas --type '\{break}'
    expect_text screen "report D/20:2"
}

run_tests "$@"
