/* code.h: a list of Z80 instructions, between the generator and the assembler. */
#ifndef COMPILER_Z80_CODE_H
#define COMPILER_Z80_CODE_H
#include <string.h>

#include "base/arena.h"
#include "base/buffer.h"
#include "base/text.h"

struct assembler;

/* Each condition differs from its opposite in bit 0. Only the first four exist in packed code. */
enum condition { IF_NZ, IF_Z, IF_NC, IF_C, IF_PO, IF_PE, IF_P, IF_M, IF_ALWAYS };

enum instruction_kind {
    CODE_NOTHING, /* removed */
    CODE_PLAIN,   /* `text`: one instruction */
    CODE_TOKENS,  /* `text`: directives of `size` bytes, made by the packer */
    CODE_STRING,  /* loads HL and BC with `string`, which is kept in line */
    CODE_LABEL,
    CODE_JUMP,
    CODE_GOSUB,
    CODE_POSITION, /* what follows belongs to statement `number` of line `line` */
    CODE_COMMENT
};

/* The position that follows the last one that a computed jump may find. */
enum { CODE_LAST_LINE = 0xFFFF };

enum { CODE_CALL_SIZE = 3 };

struct instruction {
    enum instruction_kind kind;
    enum condition condition;
    uint32_t label;
    uint16_t size, line;
    uint8_t number;
    bool packed;
    bool hot;  /* a jump that should be quick rather than short */
    bool tail; /* a call that takes its return address off the stack */
    bool ends; /* nothing runs on from it */
    const char *text;
    struct bytes string;
};

struct code {
    struct arena *arena;
    VECTOR(struct instruction) list;
    uint32_t labels; /* how many have been handed out */
    /* Labels whose address native code takes, or that a computed jump finds by their position. */
    VECTOR(uint32_t) addressed, landings;
};

static inline enum condition condition_opposite(enum condition condition) {
    return condition ^ 1;
}
const char *condition_name(enum condition condition);
void code_append_bytes(struct buffer *out, struct bytes bytes);

/* Removes needless jumps, labels and loads. */
void code_peephole(struct code *code);
/* Gives each instruction its size, which for a jump is that of its long form. */
void code_measure(struct code *code, struct assembler *assembler);
/* Turns the instructions marked as packed into tokens, and appends their table and routines to
   `units`. Needs sizes. */
void code_pack(struct code *code, struct buffer *units);

/* The code of one line, as offsets from `statements_start`. */
struct code_span {
    uint16_t line;
    uint32_t start, end;
};

struct code_spans {
    struct code_span *items;
    size_t count, capacity;
};

/* Appends the units `statements_start` and `positions`. Needs sizes. */
struct code_spans code_render(struct code *code, struct buffer *out);
#endif
