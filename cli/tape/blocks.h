/* blocks.h: between the tokenizer's programs and the tape writer's blocks, which know nothing of
   each other. */
#ifndef CLI_TAPE_BLOCKS_H
#define CLI_TAPE_BLOCKS_H
#include "tapewriter/catalogue.h"
#include "tokenizer/program.h"

void blocks_add_program(struct tape *tape, const struct program *program);
/* The entry must be an ENTRY_PROGRAM. */
bool blocks_read_program(const struct tape_entry *entry, const char *file, struct diag *diag,
                         struct program *program);

/* A block as one run of bytes, as struct other_blocks has it. Empty if it is only a signal. */
struct bytes blocks_whole(const struct tape_block *block, struct arena *arena);
void blocks_add_whole(struct tape *tape, enum family family, struct bytes whole);
#endif
