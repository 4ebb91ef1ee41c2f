#include "compiler/check/check.h"
#include "compiler/check/checker.h"
#include "compiler/syntax/parse.h"
#include "tokenizer/image.h"
#include <stdlib.h>
#include <string.h>

static int compare_warnings(const void *left, const void *right) {
    const struct check_warning *first = left, *second = right;
    if (first->offset != second->offset) return first->offset < second->offset ? -1 : 1;
    return strcmp(first->text, second->text);
}

static void report_warnings(struct checker *checker, struct diag *diag) {
    if (checker->warnings.count == 0) return;
    qsort(checker->warnings.items, checker->warnings.count, sizeof *checker->warnings.items,
          compare_warnings);
    for (size_t i = 0; i < checker->warnings.count; i++) {
        const struct check_warning *warning = &checker->warnings.items[i];
        syntax_report(checker->program, warning->offset, SEVERITY_WARNING, warning->text, diag);
    }
}

bool check_program(const struct program *program, struct arena *arena, struct diag *diag) {
    struct checker checker = {
        .arena = arena, .program = program, .family = program->machine->family};
    bool valid = syntax_parse_typed(program, arena, diag, &checker.tree);
    check_flow(&checker);
    check_names(&checker);
    report_warnings(&checker, diag);
    int32_t spare = image_spare_bytes(program);
    if (spare < 0)
        diag_warning(diag, location_of_file(program->file),
                     "the program is too big for %uK of RAM by %d bytes", program->ram_kb, -spare);
    return valid;
}
