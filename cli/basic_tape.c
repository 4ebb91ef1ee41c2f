#include "cli/basic_tape.h"

#include "tapewriter/spectrum.h"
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
    if (text->machine->family == FAMILY_SPECTRUM) {
        const struct spectrum_image image = image_write_spectrum(&program, call->arena);
        tape_add_spectrum(tape, SPECTRUM_FLAG_HEADER, image.header);
        tape_add_spectrum(tape, SPECTRUM_FLAG_DATA, image.data);
        return true;
    }
    /* With the least RAM its display is collapsed, so that it loads into any machine that it fits.
     */
    program.ram_kb = text->machine->ram_sizes_kb[0];
    if (image_spare_bytes(&program) < 0) program.ram_kb = text->machine->default_ram_kb;
    tape_add_zx81(tape, program.name, image_write_zx81(&program, call->arena));
    return true;
}
