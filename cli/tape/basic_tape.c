#include "cli/tape/basic_tape.h"

#include "cli/tape/blocks.h"
#include "tokenizer/image.h"
#include "tokenizer/listing.h"

enum { START_LINE = 10 };

bool basic_tape_add(const struct invocation *call, const char *file, const struct basic_text *text,
                    struct tape *tape) {
    struct program program;
    if (!listing_to_program(bytes_of_text(text->lines), file,
                            &(struct listing_options){.machine = text->machine}, call->arena,
                            call->diag, &program) ||
        (text->code.size && !program_insert_rem(&program, text->code, call->arena, call->diag)) ||
        !image_check_fit(&program, call->diag))
        return false;
    program.name = text->name;
    program.start_line = START_LINE;
    if (text->machine->family == FAMILY_ZX81) {
        /* With the least RAM its display is collapsed, so it loads into any machine it fits. */
        program.ram_kb = text->machine->ram_sizes_kb[0];
        if (image_spare_bytes(&program) < 0) program.ram_kb = text->machine->default_ram_kb;
    }
    blocks_add_program(tape, &program);
    return true;
}
