/* keyword.h: the keywords of both BASICs, and their one-byte codes. */
#ifndef TOKENIZER_KEYWORD_H
#define TOKENIZER_KEYWORD_H
#include "base/machine.h"

/* KEYWORD_POWER is the ZX81's `**`; the Spectrum's `^` is a character. SPECTRUM and PLAY are
   statements of the 128K machines: anywhere else their codes are the graphics T and U. */
enum keyword {
    KEYWORD_NONE,
    KEYWORD_RND,
    KEYWORD_INKEY,
    KEYWORD_PI,
    KEYWORD_FN,
    KEYWORD_POINT,
    KEYWORD_SCREEN,
    KEYWORD_ATTR,
    KEYWORD_AT,
    KEYWORD_TAB,
    KEYWORD_VAL_STRING,
    KEYWORD_CODE,
    KEYWORD_VAL,
    KEYWORD_LEN,
    KEYWORD_SIN,
    KEYWORD_COS,
    KEYWORD_TAN,
    KEYWORD_ASN,
    KEYWORD_ACS,
    KEYWORD_ATN,
    KEYWORD_LN,
    KEYWORD_EXP,
    KEYWORD_INT,
    KEYWORD_SQR,
    KEYWORD_SGN,
    KEYWORD_ABS,
    KEYWORD_PEEK,
    KEYWORD_IN,
    KEYWORD_USR,
    KEYWORD_STR,
    KEYWORD_CHR,
    KEYWORD_NOT,
    KEYWORD_BIN,
    KEYWORD_POWER,
    KEYWORD_OR,
    KEYWORD_AND,
    KEYWORD_LESS_EQUAL,
    KEYWORD_GREATER_EQUAL,
    KEYWORD_NOT_EQUAL,
    KEYWORD_LINE,
    KEYWORD_THEN,
    KEYWORD_TO,
    KEYWORD_STEP,
    KEYWORD_DEF_FN,
    KEYWORD_CAT,
    KEYWORD_FORMAT,
    KEYWORD_MOVE,
    KEYWORD_ERASE,
    KEYWORD_OPEN,
    KEYWORD_CLOSE,
    KEYWORD_MERGE,
    KEYWORD_VERIFY,
    KEYWORD_BEEP,
    KEYWORD_CIRCLE,
    KEYWORD_INK,
    KEYWORD_PAPER,
    KEYWORD_FLASH,
    KEYWORD_BRIGHT,
    KEYWORD_INVERSE,
    KEYWORD_OVER,
    KEYWORD_OUT,
    KEYWORD_LPRINT,
    KEYWORD_LLIST,
    KEYWORD_STOP,
    KEYWORD_READ,
    KEYWORD_DATA,
    KEYWORD_RESTORE,
    KEYWORD_NEW,
    KEYWORD_BORDER,
    KEYWORD_CONTINUE,
    KEYWORD_DIM,
    KEYWORD_REM,
    KEYWORD_FOR,
    KEYWORD_GOTO,
    KEYWORD_GOSUB,
    KEYWORD_INPUT,
    KEYWORD_LOAD,
    KEYWORD_LIST,
    KEYWORD_LET,
    KEYWORD_PAUSE,
    KEYWORD_NEXT,
    KEYWORD_POKE,
    KEYWORD_PRINT,
    KEYWORD_PLOT,
    KEYWORD_RUN,
    KEYWORD_SAVE,
    KEYWORD_RANDOMIZE,
    KEYWORD_IF,
    KEYWORD_CLS,
    KEYWORD_DRAW,
    KEYWORD_CLEAR,
    KEYWORD_RETURN,
    KEYWORD_COPY,
    KEYWORD_SLOW,
    KEYWORD_FAST,
    KEYWORD_SCROLL,
    KEYWORD_UNPLOT,
    KEYWORD_SPECTRUM,
    KEYWORD_PLAY,
    KEYWORD_COUNT
};

/* Where a keyword can stand. */
enum keyword_role {
    ROLE_CONSTANT, /* a whole operand: PI */
    ROLE_FUNCTION, /* before an operand: SIN, NOT */
    ROLE_ITEM,     /* starts an item of PRINT or INPUT: AT */
    ROLE_SIGN,     /* between operands, and listed with no spaces: <= */
    ROLE_JOINER,   /* between operands, and listed with spaces: AND, THEN */
    ROLE_COLOUR,   /* a statement, or an item in one: INK */
    ROLE_STATEMENT
};

/* KEYWORD_NONE if the code is not a keyword of that family. */
enum keyword keyword_of_code(enum family family, uint8_t code);
/* 0 if the family lacks the keyword. */
uint8_t keyword_code(enum family family, enum keyword keyword);
/* As the family lists it, with no space before or after: "GOTO" or "GO TO". */
const char *keyword_name(enum family family, enum keyword keyword) __attribute__((returns_nonnull));
enum keyword_role keyword_role(enum keyword keyword);
/* The keyword that has the effect of a Spectrum control code, from SPECTRUM_INK to SPECTRUM_TAB. */
enum keyword keyword_of_control(uint8_t code);
#endif
