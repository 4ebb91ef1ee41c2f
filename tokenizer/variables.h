/* variables.h: the variables that were saved with a program. */
#ifndef TOKENIZER_VARIABLES_H
#define TOKENIZER_VARIABLES_H
#include "base/arena.h"
#include "tokenizer/number.h"

enum variable_kind {
    VARIABLE_NUMBER,
    VARIABLE_LOOP, /* the control variable of a FOR */
    VARIABLE_STRING,
    VARIABLE_NUMBER_ARRAY,
    VARIABLE_STRING_ARRAY
};

struct variable {
    enum variable_kind kind;
    const char *name; /* ASCII with no `$`: capitals on the ZX81, small letters on the Spectrum */
    /* A string's characters, or an array's elements with the last subscript changing fastest. */
    struct bytes data;
    const uint16_t *dimensions;
    size_t dimension_count;
    struct number value, limit, step; /* a plain number has only `value` */
    /* Where NEXT goes back to. The ZX81 keeps the FOR's line plus 1, and no statement. */
    uint16_t loop_line;
    uint8_t loop_statement;
};

/* Reads the variable at `*offset` in `area` and steps past it. False at the end, or where what
   remains is not a variable that BASIC could have made; `*offset` is then unchanged. */
bool variables_next(enum family family, struct bytes area, size_t *offset, struct arena *arena,
                    struct variable *variable);
/* Appends the record that variables_next reads. The name must be valid for the kind, and an
   array's data must match its dimensions. */
void variables_add(enum family family, const struct variable *variable, struct buffer *area);
#endif
