/* state.h: where a compiled program keeps its variables. variables.asm describes the order. */
#ifndef COMPILER_Z80_STATE_H
#define COMPILER_Z80_STATE_H
#include "compiler/ir/ir.h"

enum { STATE_DESCRIPTOR_SIZE = 5 };

struct state_place {
    const char *symbol; /* of the scalar, or of the descriptor */
    uint32_t offset;
    uint32_t elements; /* the offset of an array of fixed shape */
};

/* Offsets count from `state_start`. */
struct state {
    struct state_place *places; /* by variable index */
    uint32_t checked_integers, checked_numbers, descriptors, heap_descriptors, heap_top, heap_start;
    bool heap_arrays;
    bool on_tape; /* some string or array starts with what the source tape saved */
};

/* These are for arrays of fixed shape. A row of a numeric array is one element. */
uint32_t state_array_size(const struct ir_variable *variable);
uint32_t state_row_size(const struct ir_variable *variable);
/* The byte that DIM fills an array with. */
uint8_t state_fill(const struct ir_program *program, const struct ir_variable *variable);

struct state state_lay_out(const struct ir_program *program);
/* Appends an `equ` for each variable and each area. */
void state_write_symbols(const struct ir_program *program, const struct state *state,
                         struct buffer *out);
/* The state as the tape's first statement should find it, with the heap. */
struct bytes state_image(const struct ir_program *program, const struct state *state,
                         uint32_t address, struct arena *arena);
#endif
