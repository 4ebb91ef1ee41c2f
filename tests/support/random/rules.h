/* rules.h: the grammar that random programs are drawn from.

   A rule's text is BASIC, with \n between lines and these forms in braces:

       {name}     a rule of that symbol         {3-9}    a number in that range
       {x=name}   the same, remembered as x     {a|b}    one of those texts
       {x}        what x last was               {;}      a colon or a new line
       {@a}       starts a line labelled a      {>a}     the number of that line
       {"name}    a string that spells {name}, for VAL

   A small-letter label belongs to one use of one rule, and a capital to the program. {counter} is a
   loop variable that is probably free, {routine} a subroutine that cannot lead back to this one,
   and {ahead} and {anywhere} are lines of the main program. */
#ifndef TESTS_SUPPORT_RANDOM_RULES_H
#define TESTS_SUPPORT_RANDOM_RULES_H
#include <stddef.h>
#include <stdint.h>

/* Each program uses only some features. One with all of them would leave the optimiser little that
   it could prove. */
enum random_feature {
    WITH_REALS = 1 << 0,
    WITH_MATHS = 1 << 1,
    WITH_EDGES = 1 << 2, /* numbers near the limits of bytes and words */
    WITH_STRINGS = 1 << 3,
    WITH_ARRAYS = 1 << 4,
    WITH_JUMPS = 1 << 5,
    WITH_COMPUTED_JUMPS = 1 << 6,
    WITH_GOSUB = 1 << 7,
    WITH_FN = 1 << 8,
    WITH_DATA = 1 << 9,
    WITH_VAL = 1 << 10,
    WITH_SCREEN = 1 << 11,
    WITH_MACHINE = 1 << 12, /* memory, ports, sound and the printer */
    WITH_RND = 1 << 13,
    WITH_FAULTS = 1 << 14, /* what may well end the program with a report */
    WITH_INPUT = 1 << 15,
    WITH_UNKNOWNS = 1 << 16, /* numbers whose range the compiler can know, but not their value */
    RANDOM_FEATURE_COUNT = 17,

    /* These are set by the circumstances. */
    NO_INPUT = 1 << 17,
    ON_ZX81 = 1 << 18,
    ON_SPECTRUM = 1 << 19,
    DEEPER = 1 << 20 /* there is room to nest further */
};

struct random_rule {
    uint8_t weight;
    uint32_t needs; /* all of these features */
    const char *text;
};

/* What shrinking may put in the place of a symbol's text. */
enum random_type { RANDOM_FIXED, RANDOM_NUMBER, RANDOM_STRING, RANDOM_OPTIONAL };

/* A table of these ends with a null name, and a symbol's rules with a null text. A symbol with no
   rule that applies stands for nothing. */
struct random_symbol {
    const char *name;
    enum random_type type;
    const struct random_rule *rules;
};

#define RULES(...) ((const struct random_rule[]){__VA_ARGS__, {0, 0, NULL}})

extern const struct random_symbol random_expression_symbols[], random_statement_symbols[];
#endif
