/* block.h: whole tape blocks, as a listing carries them beside its program. */
#ifndef TOKENIZER_DIRECTIVES_BLOCK_H
#define TOKENIZER_DIRECTIVES_BLOCK_H
#include "tokenizer/listing.h"
#include "tokenizer/read/value.h"

/* Appends the blocks that SAVE makes of the program. */
void block_add_program(const struct program *program, struct arena *arena,
                       struct block_list *blocks);
/* Appends the blocks that a `#! code`, `#! block` or `#! raw-block` directive describes. */
void block_read(enum entry_kind kind, struct directive_value *value, struct block_list *blocks);

/* Each of these looks at the blocks from `index` on, and returns how many it took. */

/* 0 unless they start with a program that block_add_program would give back. */
size_t block_take_program(const struct block_list *blocks, size_t index,
                          const struct machine *machine, struct arena *arena,
                          struct program *program);
/* Appends one directive. */
size_t block_write(const struct block_list *blocks, size_t index, enum family family,
                   struct buffer *out);
#endif
