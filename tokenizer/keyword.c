#include "tokenizer/keyword.h"

#include <stddef.h>

#include "tokenizer/charset.h"

static const struct {
    const char *name;
    uint8_t codes[FAMILY_COUNT];
    enum keyword_role role;
    const char *zx81_name; /* where it differs */
} keywords[KEYWORD_COUNT] = {
    [KEYWORD_NONE] = {"", {0, 0}, ROLE_SIGN, NULL},
    [KEYWORD_RND] = {"RND", {64, 165}, ROLE_CONSTANT, NULL},
    [KEYWORD_INKEY] = {"INKEY$", {65, 166}, ROLE_CONSTANT, NULL},
    [KEYWORD_PI] = {"PI", {66, 167}, ROLE_CONSTANT, NULL},
    [KEYWORD_FN] = {"FN", {0, 168}, ROLE_FUNCTION, NULL},
    [KEYWORD_POINT] = {"POINT", {0, 169}, ROLE_FUNCTION, NULL},
    [KEYWORD_SCREEN] = {"SCREEN$", {0, 170}, ROLE_FUNCTION, NULL},
    [KEYWORD_ATTR] = {"ATTR", {0, 171}, ROLE_FUNCTION, NULL},
    [KEYWORD_AT] = {"AT", {193, 172}, ROLE_ITEM, NULL},
    [KEYWORD_TAB] = {"TAB", {194, 173}, ROLE_ITEM, NULL},
    [KEYWORD_VAL_STRING] = {"VAL$", {0, 174}, ROLE_FUNCTION, NULL},
    [KEYWORD_CODE] = {"CODE", {196, 175}, ROLE_FUNCTION, NULL},
    [KEYWORD_VAL] = {"VAL", {197, 176}, ROLE_FUNCTION, NULL},
    [KEYWORD_LEN] = {"LEN", {198, 177}, ROLE_FUNCTION, NULL},
    [KEYWORD_SIN] = {"SIN", {199, 178}, ROLE_FUNCTION, NULL},
    [KEYWORD_COS] = {"COS", {200, 179}, ROLE_FUNCTION, NULL},
    [KEYWORD_TAN] = {"TAN", {201, 180}, ROLE_FUNCTION, NULL},
    [KEYWORD_ASN] = {"ASN", {202, 181}, ROLE_FUNCTION, NULL},
    [KEYWORD_ACS] = {"ACS", {203, 182}, ROLE_FUNCTION, NULL},
    [KEYWORD_ATN] = {"ATN", {204, 183}, ROLE_FUNCTION, NULL},
    [KEYWORD_LN] = {"LN", {205, 184}, ROLE_FUNCTION, NULL},
    [KEYWORD_EXP] = {"EXP", {206, 185}, ROLE_FUNCTION, NULL},
    [KEYWORD_INT] = {"INT", {207, 186}, ROLE_FUNCTION, NULL},
    [KEYWORD_SQR] = {"SQR", {208, 187}, ROLE_FUNCTION, NULL},
    [KEYWORD_SGN] = {"SGN", {209, 188}, ROLE_FUNCTION, NULL},
    [KEYWORD_ABS] = {"ABS", {210, 189}, ROLE_FUNCTION, NULL},
    [KEYWORD_PEEK] = {"PEEK", {211, 190}, ROLE_FUNCTION, NULL},
    [KEYWORD_IN] = {"IN", {0, 191}, ROLE_FUNCTION, NULL},
    [KEYWORD_USR] = {"USR", {212, 192}, ROLE_FUNCTION, NULL},
    [KEYWORD_STR] = {"STR$", {213, 193}, ROLE_FUNCTION, NULL},
    [KEYWORD_CHR] = {"CHR$", {214, 194}, ROLE_FUNCTION, NULL},
    [KEYWORD_NOT] = {"NOT", {215, 195}, ROLE_FUNCTION, NULL},
    [KEYWORD_BIN] = {"BIN", {0, 196}, ROLE_FUNCTION, NULL},
    [KEYWORD_POWER] = {"**", {216, 0}, ROLE_SIGN, NULL},
    [KEYWORD_OR] = {"OR", {217, 197}, ROLE_JOINER, NULL},
    [KEYWORD_AND] = {"AND", {218, 198}, ROLE_JOINER, NULL},
    [KEYWORD_LESS_EQUAL] = {"<=", {219, 199}, ROLE_SIGN, NULL},
    [KEYWORD_GREATER_EQUAL] = {">=", {220, 200}, ROLE_SIGN, NULL},
    [KEYWORD_NOT_EQUAL] = {"<>", {221, 201}, ROLE_SIGN, NULL},
    [KEYWORD_LINE] = {"LINE", {0, 202}, ROLE_ITEM, NULL},
    [KEYWORD_THEN] = {"THEN", {222, 203}, ROLE_JOINER, NULL},
    [KEYWORD_TO] = {"TO", {223, 204}, ROLE_JOINER, NULL},
    [KEYWORD_STEP] = {"STEP", {224, 205}, ROLE_JOINER, NULL},
    [KEYWORD_DEF_FN] = {"DEF FN", {0, 206}, ROLE_STATEMENT, NULL},
    [KEYWORD_CAT] = {"CAT", {0, 207}, ROLE_STATEMENT, NULL},
    [KEYWORD_FORMAT] = {"FORMAT", {0, 208}, ROLE_STATEMENT, NULL},
    [KEYWORD_MOVE] = {"MOVE", {0, 209}, ROLE_STATEMENT, NULL},
    [KEYWORD_ERASE] = {"ERASE", {0, 210}, ROLE_STATEMENT, NULL},
    [KEYWORD_OPEN] = {"OPEN #", {0, 211}, ROLE_STATEMENT, NULL},
    [KEYWORD_CLOSE] = {"CLOSE #", {0, 212}, ROLE_STATEMENT, NULL},
    [KEYWORD_MERGE] = {"MERGE", {0, 213}, ROLE_STATEMENT, NULL},
    [KEYWORD_VERIFY] = {"VERIFY", {0, 214}, ROLE_STATEMENT, NULL},
    [KEYWORD_BEEP] = {"BEEP", {0, 215}, ROLE_STATEMENT, NULL},
    [KEYWORD_CIRCLE] = {"CIRCLE", {0, 216}, ROLE_STATEMENT, NULL},
    [KEYWORD_INK] = {"INK", {0, 217}, ROLE_COLOUR, NULL},
    [KEYWORD_PAPER] = {"PAPER", {0, 218}, ROLE_COLOUR, NULL},
    [KEYWORD_FLASH] = {"FLASH", {0, 219}, ROLE_COLOUR, NULL},
    [KEYWORD_BRIGHT] = {"BRIGHT", {0, 220}, ROLE_COLOUR, NULL},
    [KEYWORD_INVERSE] = {"INVERSE", {0, 221}, ROLE_COLOUR, NULL},
    [KEYWORD_OVER] = {"OVER", {0, 222}, ROLE_COLOUR, NULL},
    [KEYWORD_OUT] = {"OUT", {0, 223}, ROLE_STATEMENT, NULL},
    [KEYWORD_LPRINT] = {"LPRINT", {225, 224}, ROLE_STATEMENT, NULL},
    [KEYWORD_LLIST] = {"LLIST", {226, 225}, ROLE_STATEMENT, NULL},
    [KEYWORD_STOP] = {"STOP", {227, 226}, ROLE_STATEMENT, NULL},
    [KEYWORD_READ] = {"READ", {0, 227}, ROLE_STATEMENT, NULL},
    [KEYWORD_DATA] = {"DATA", {0, 228}, ROLE_STATEMENT, NULL},
    [KEYWORD_RESTORE] = {"RESTORE", {0, 229}, ROLE_STATEMENT, NULL},
    [KEYWORD_NEW] = {"NEW", {230, 230}, ROLE_STATEMENT, NULL},
    [KEYWORD_BORDER] = {"BORDER", {0, 231}, ROLE_STATEMENT, NULL},
    [KEYWORD_CONTINUE] = {"CONTINUE", {232, 232}, ROLE_STATEMENT, "CONT"},
    [KEYWORD_DIM] = {"DIM", {233, 233}, ROLE_STATEMENT, NULL},
    [KEYWORD_REM] = {"REM", {234, 234}, ROLE_STATEMENT, NULL},
    [KEYWORD_FOR] = {"FOR", {235, 235}, ROLE_STATEMENT, NULL},
    [KEYWORD_GOTO] = {"GO TO", {236, 236}, ROLE_STATEMENT, "GOTO"},
    [KEYWORD_GOSUB] = {"GO SUB", {237, 237}, ROLE_STATEMENT, "GOSUB"},
    [KEYWORD_INPUT] = {"INPUT", {238, 238}, ROLE_STATEMENT, NULL},
    [KEYWORD_LOAD] = {"LOAD", {239, 239}, ROLE_STATEMENT, NULL},
    [KEYWORD_LIST] = {"LIST", {240, 240}, ROLE_STATEMENT, NULL},
    [KEYWORD_LET] = {"LET", {241, 241}, ROLE_STATEMENT, NULL},
    [KEYWORD_PAUSE] = {"PAUSE", {242, 242}, ROLE_STATEMENT, NULL},
    [KEYWORD_NEXT] = {"NEXT", {243, 243}, ROLE_STATEMENT, NULL},
    [KEYWORD_POKE] = {"POKE", {244, 244}, ROLE_STATEMENT, NULL},
    [KEYWORD_PRINT] = {"PRINT", {245, 245}, ROLE_STATEMENT, NULL},
    [KEYWORD_PLOT] = {"PLOT", {246, 246}, ROLE_STATEMENT, NULL},
    [KEYWORD_RUN] = {"RUN", {247, 247}, ROLE_STATEMENT, NULL},
    [KEYWORD_SAVE] = {"SAVE", {248, 248}, ROLE_STATEMENT, NULL},
    [KEYWORD_RANDOMIZE] = {"RANDOMIZE", {249, 249}, ROLE_STATEMENT, "RAND"},
    [KEYWORD_IF] = {"IF", {250, 250}, ROLE_STATEMENT, NULL},
    [KEYWORD_CLS] = {"CLS", {251, 251}, ROLE_STATEMENT, NULL},
    [KEYWORD_DRAW] = {"DRAW", {0, 252}, ROLE_STATEMENT, NULL},
    [KEYWORD_CLEAR] = {"CLEAR", {253, 253}, ROLE_STATEMENT, NULL},
    [KEYWORD_RETURN] = {"RETURN", {254, 254}, ROLE_STATEMENT, NULL},
    [KEYWORD_COPY] = {"COPY", {255, 255}, ROLE_STATEMENT, NULL},
    [KEYWORD_SLOW] = {"SLOW", {228, 0}, ROLE_STATEMENT, NULL},
    [KEYWORD_FAST] = {"FAST", {229, 0}, ROLE_STATEMENT, NULL},
    [KEYWORD_SCROLL] = {"SCROLL", {231, 0}, ROLE_STATEMENT, NULL},
    [KEYWORD_UNPLOT] = {"UNPLOT", {252, 0}, ROLE_STATEMENT, NULL},
    [KEYWORD_SPECTRUM] = {"SPECTRUM", {0, 163}, ROLE_STATEMENT, NULL},
    [KEYWORD_PLAY] = {"PLAY", {0, 164}, ROLE_STATEMENT, NULL},
};

enum keyword keyword_of_code(enum family family, uint8_t code) {
    const uint8_t lowest =
        keywords[family == FAMILY_ZX81 ? KEYWORD_RND : KEYWORD_SPECTRUM].codes[family];
    if (!code || code < lowest) return KEYWORD_NONE;
    for (enum keyword keyword = KEYWORD_RND; keyword < KEYWORD_COUNT; keyword++)
        if (keywords[keyword].codes[family] == code) return keyword;
    return KEYWORD_NONE;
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
