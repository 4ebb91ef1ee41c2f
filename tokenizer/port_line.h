/* port_line.h: one line of ZX81 BASIC as Spectrum BASIC, or the other way. */
#ifndef TOKENIZER_PORT_LINE_H
#define TOKENIZER_PORT_LINE_H
#include "tokenizer/write/piece.h"

struct port_problem {
    const uint8_t *at;  /* in the original */
    const char *reason; /* null if there is no problem */
};

/* Start with the families and the arena. */
struct port {
    enum family from, to;
    struct arena *arena;
    struct pieces pieces;
    /* The result of the last call. The ZX81 needs a line for each statement. */
    VECTOR(struct bytes) lines;
    struct port_problem obstacle; /* the line could not be ported */
    struct port_problem doubt;    /* it was, but may not do the same */
};

void port_line(struct port *port, struct bytes text);
/* Appends one code for each, `?` where the other machine has none; then sets `doubt`. */
void port_characters(struct port *port, struct bytes codes, struct buffer *out);
#endif
