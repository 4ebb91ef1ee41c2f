/* judge.h: runs a random program in two ways, and compares how they end. */
#ifndef TESTS_SUPPORT_RANDOM_JUDGE_H
#define TESTS_SUPPORT_RANDOM_JUDGE_H
#include "base/buffer.h"
#include "compiler/compile.h"
#include "tests/support/random/generator.h"

struct random_trial {
    /* With a ROM, the reference is its interpreter, and both runs use that ROM. If this is empty
       the reference is unoptimised code, and both use our firmware. */
    struct bytes rom;
    struct compile_options options; /* for the other run */
};

enum random_verdict {
    VERDICT_SAME,
    VERDICT_DIFFERENT, /* or it did not compile */
    VERDICT_INVALID,   /* it is not BASIC */
    VERDICT_UNDECIDED  /* the reference ran out of time or memory */
};

struct random_judgement {
    enum random_verdict verdict;
    const char *reference, *tried; /* the screen, printout and report of each, or its errors */
    uint8_t report;                /* the reference's */
};

struct random_judgement random_judge(const struct random_program *source,
                                     const struct random_trial *trial, struct arena *arena);
#endif
