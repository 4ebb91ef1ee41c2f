#include "tokenizer/keyword.h"

#include <stddef.h>

#include "tokenizer/charset.h"

/* The keyword, its name, its ZX81 name if that differs, its ZX81 and Spectrum codes, its role. */
#define KEYWORDS(ROW)                                                                              \
    ROW(RND, "RND", NULL, 64, 165, CONSTANT)                                                       \
    ROW(INKEY, "INKEY$", NULL, 65, 166, CONSTANT)                                                  \
    ROW(PI, "PI", NULL, 66, 167, CONSTANT)                                                         \
    ROW(FN, "FN", NULL, 0, 168, FUNCTION)                                                          \
    ROW(POINT, "POINT", NULL, 0, 169, FUNCTION)                                                    \
    ROW(SCREEN, "SCREEN$", NULL, 0, 170, FUNCTION)                                                 \
    ROW(ATTR, "ATTR", NULL, 0, 171, FUNCTION)                                                      \
    ROW(AT, "AT", NULL, 193, 172, ITEM)                                                            \
    ROW(TAB, "TAB", NULL, 194, 173, ITEM)                                                          \
    ROW(VAL_STRING, "VAL$", NULL, 0, 174, FUNCTION)                                                \
    ROW(CODE, "CODE", NULL, 196, 175, FUNCTION)                                                    \
    ROW(VAL, "VAL", NULL, 197, 176, FUNCTION)                                                      \
    ROW(LEN, "LEN", NULL, 198, 177, FUNCTION)                                                      \
    ROW(SIN, "SIN", NULL, 199, 178, FUNCTION)                                                      \
    ROW(COS, "COS", NULL, 200, 179, FUNCTION)                                                      \
    ROW(TAN, "TAN", NULL, 201, 180, FUNCTION)                                                      \
    ROW(ASN, "ASN", NULL, 202, 181, FUNCTION)                                                      \
    ROW(ACS, "ACS", NULL, 203, 182, FUNCTION)                                                      \
    ROW(ATN, "ATN", NULL, 204, 183, FUNCTION)                                                      \
    ROW(LN, "LN", NULL, 205, 184, FUNCTION)                                                        \
    ROW(EXP, "EXP", NULL, 206, 185, FUNCTION)                                                      \
    ROW(INT, "INT", NULL, 207, 186, FUNCTION)                                                      \
    ROW(SQR, "SQR", NULL, 208, 187, FUNCTION)                                                      \
    ROW(SGN, "SGN", NULL, 209, 188, FUNCTION)                                                      \
    ROW(ABS, "ABS", NULL, 210, 189, FUNCTION)                                                      \
    ROW(PEEK, "PEEK", NULL, 211, 190, FUNCTION)                                                    \
    ROW(IN, "IN", NULL, 0, 191, FUNCTION)                                                          \
    ROW(USR, "USR", NULL, 212, 192, FUNCTION)                                                      \
    ROW(STR, "STR$", NULL, 213, 193, FUNCTION)                                                     \
    ROW(CHR, "CHR$", NULL, 214, 194, FUNCTION)                                                     \
    ROW(NOT, "NOT", NULL, 215, 195, FUNCTION)                                                      \
    ROW(BIN, "BIN", NULL, 0, 196, FUNCTION)                                                        \
    ROW(POWER, "**", NULL, 216, 0, SIGN)                                                           \
    ROW(OR, "OR", NULL, 217, 197, JOINER)                                                          \
    ROW(AND, "AND", NULL, 218, 198, JOINER)                                                        \
    ROW(LESS_EQUAL, "<=", NULL, 219, 199, SIGN)                                                    \
    ROW(GREATER_EQUAL, ">=", NULL, 220, 200, SIGN)                                                 \
    ROW(NOT_EQUAL, "<>", NULL, 221, 201, SIGN)                                                     \
    ROW(LINE, "LINE", NULL, 0, 202, ITEM)                                                          \
    ROW(THEN, "THEN", NULL, 222, 203, JOINER)                                                      \
    ROW(TO, "TO", NULL, 223, 204, JOINER)                                                          \
    ROW(STEP, "STEP", NULL, 224, 205, JOINER)                                                      \
    ROW(DEF_FN, "DEF FN", NULL, 0, 206, STATEMENT)                                                 \
    ROW(CAT, "CAT", NULL, 0, 207, STATEMENT)                                                       \
    ROW(FORMAT, "FORMAT", NULL, 0, 208, STATEMENT)                                                 \
    ROW(MOVE, "MOVE", NULL, 0, 209, STATEMENT)                                                     \
    ROW(ERASE, "ERASE", NULL, 0, 210, STATEMENT)                                                   \
    ROW(OPEN, "OPEN #", NULL, 0, 211, STATEMENT)                                                   \
    ROW(CLOSE, "CLOSE #", NULL, 0, 212, STATEMENT)                                                 \
    ROW(MERGE, "MERGE", NULL, 0, 213, STATEMENT)                                                   \
    ROW(VERIFY, "VERIFY", NULL, 0, 214, STATEMENT)                                                 \
    ROW(BEEP, "BEEP", NULL, 0, 215, STATEMENT)                                                     \
    ROW(CIRCLE, "CIRCLE", NULL, 0, 216, STATEMENT)                                                 \
    ROW(INK, "INK", NULL, 0, 217, COLOUR)                                                          \
    ROW(PAPER, "PAPER", NULL, 0, 218, COLOUR)                                                      \
    ROW(FLASH, "FLASH", NULL, 0, 219, COLOUR)                                                      \
    ROW(BRIGHT, "BRIGHT", NULL, 0, 220, COLOUR)                                                    \
    ROW(INVERSE, "INVERSE", NULL, 0, 221, COLOUR)                                                  \
    ROW(OVER, "OVER", NULL, 0, 222, COLOUR)                                                        \
    ROW(OUT, "OUT", NULL, 0, 223, STATEMENT)                                                       \
    ROW(LPRINT, "LPRINT", NULL, 225, 224, STATEMENT)                                               \
    ROW(LLIST, "LLIST", NULL, 226, 225, STATEMENT)                                                 \
    ROW(STOP, "STOP", NULL, 227, 226, STATEMENT)                                                   \
    ROW(READ, "READ", NULL, 0, 227, STATEMENT)                                                     \
    ROW(DATA, "DATA", NULL, 0, 228, STATEMENT)                                                     \
    ROW(RESTORE, "RESTORE", NULL, 0, 229, STATEMENT)                                               \
    ROW(NEW, "NEW", NULL, 230, 230, STATEMENT)                                                     \
    ROW(BORDER, "BORDER", NULL, 0, 231, STATEMENT)                                                 \
    ROW(CONTINUE, "CONTINUE", "CONT", 232, 232, STATEMENT)                                         \
    ROW(DIM, "DIM", NULL, 233, 233, STATEMENT)                                                     \
    ROW(REM, "REM", NULL, 234, 234, STATEMENT)                                                     \
    ROW(FOR, "FOR", NULL, 235, 235, STATEMENT)                                                     \
    ROW(GOTO, "GO TO", "GOTO", 236, 236, STATEMENT)                                                \
    ROW(GOSUB, "GO SUB", "GOSUB", 237, 237, STATEMENT)                                             \
    ROW(INPUT, "INPUT", NULL, 238, 238, STATEMENT)                                                 \
    ROW(LOAD, "LOAD", NULL, 239, 239, STATEMENT)                                                   \
    ROW(LIST, "LIST", NULL, 240, 240, STATEMENT)                                                   \
    ROW(LET, "LET", NULL, 241, 241, STATEMENT)                                                     \
    ROW(PAUSE, "PAUSE", NULL, 242, 242, STATEMENT)                                                 \
    ROW(NEXT, "NEXT", NULL, 243, 243, STATEMENT)                                                   \
    ROW(POKE, "POKE", NULL, 244, 244, STATEMENT)                                                   \
    ROW(PRINT, "PRINT", NULL, 245, 245, STATEMENT)                                                 \
    ROW(PLOT, "PLOT", NULL, 246, 246, STATEMENT)                                                   \
    ROW(RUN, "RUN", NULL, 247, 247, STATEMENT)                                                     \
    ROW(SAVE, "SAVE", NULL, 248, 248, STATEMENT)                                                   \
    ROW(RANDOMIZE, "RANDOMIZE", "RAND", 249, 249, STATEMENT)                                       \
    ROW(IF, "IF", NULL, 250, 250, STATEMENT)                                                       \
    ROW(CLS, "CLS", NULL, 251, 251, STATEMENT)                                                     \
    ROW(DRAW, "DRAW", NULL, 0, 252, STATEMENT)                                                     \
    ROW(CLEAR, "CLEAR", NULL, 253, 253, STATEMENT)                                                 \
    ROW(RETURN, "RETURN", NULL, 254, 254, STATEMENT)                                               \
    ROW(COPY, "COPY", NULL, 255, 255, STATEMENT)                                                   \
    ROW(SLOW, "SLOW", NULL, 228, 0, STATEMENT)                                                     \
    ROW(FAST, "FAST", NULL, 229, 0, STATEMENT)                                                     \
    ROW(SCROLL, "SCROLL", NULL, 231, 0, STATEMENT)                                                 \
    ROW(UNPLOT, "UNPLOT", NULL, 252, 0, STATEMENT)                                                 \
    ROW(SPECTRUM, "SPECTRUM", NULL, 0, 163, STATEMENT)                                             \
    ROW(PLAY, "PLAY", NULL, 0, 164, STATEMENT)

#define DESCRIBE(keyword, name, zx81_name, zx81, spectrum, role)                                   \
    [KEYWORD_##keyword] = {name, zx81_name, {zx81, spectrum}, ROLE_##role},

static const struct {
    const char *name, *zx81_name;
    uint8_t codes[FAMILY_COUNT];
    enum keyword_role role;
} keywords[KEYWORD_COUNT] = {DESCRIBE(NONE, "", NULL, 0, 0, SIGN) KEYWORDS(DESCRIBE)};

/* A keyword that a family lacks goes in a place of its own past the codes. */
enum { CODES = UINT8_MAX + 1 };
#define PLACE(keyword, code) ((code) ? (code) : CODES + (keyword))
#define INDEX(keyword, name, zx81_name, zx81, spectrum, role)                                      \
    [FAMILY_ZX81][PLACE(KEYWORD_##keyword, zx81)] = KEYWORD_##keyword,                             \
                                           [FAMILY_SPECTRUM][PLACE(KEYWORD_##keyword, spectrum)] = \
                                               KEYWORD_##keyword,

static const uint8_t keywords_by_code[FAMILY_COUNT][CODES + KEYWORD_COUNT] = {KEYWORDS(INDEX)};

enum keyword keyword_of_code(enum family family, uint8_t code) {
    return (enum keyword)keywords_by_code[family][code];
}

uint8_t keyword_code(enum family family, enum keyword keyword) {
    return keywords[keyword].codes[family];
}

const char *keyword_name(enum family family, enum keyword keyword) {
    const char *own = family == FAMILY_ZX81 ? keywords[keyword].zx81_name : NULL;
    return own ? own : keywords[keyword].name;
}

enum keyword_role keyword_role(enum keyword keyword) {
    return keywords[keyword].role;
}

enum keyword keyword_of_control(uint8_t code) {
    return code < SPECTRUM_AT ? KEYWORD_INK + code - SPECTRUM_INK : KEYWORD_AT + code - SPECTRUM_AT;
}
