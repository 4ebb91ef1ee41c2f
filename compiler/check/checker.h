/* checker.h: what the searches for warnings share. */
#ifndef COMPILER_CHECK_CHECKER_H
#define COMPILER_CHECK_CHECKER_H
#include "compiler/syntax/tree.h"
#include "tokenizer/program.h"

struct check_warning {
    size_t offset;
    const char *text;
};

struct checker {
    struct arena *arena;
    const struct program *program;
    enum family family;
    struct syntax_tree tree;
    VECTOR(struct check_warning) warnings; /* in any order */
};

#define CHECK_WARN(checker, at, ...)                                                               \
    VECTOR_PUSH((checker)->arena, (checker)->warnings,                                             \
                (struct check_warning){at, arena_format((checker)->arena, __VA_ARGS__)})

/* Jumps to missing lines, and lines that nothing leads to. */
void check_flow(struct checker *checker);
/* Variables, arrays, loops and functions that are used but never made. */
void check_names(struct checker *checker);
#endif
