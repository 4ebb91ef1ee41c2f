#include "tokenizer/image.h"

/* What must stay free after the variables for the ROM to load a program and take the RUN command.
   Measured on the original ROMs: with one byte less, a REM and a STOP do not run. */
enum { ZX81_RESERVE = 68, SPECTRUM_RESERVE = 304 };

static int32_t end_address(const struct program *program) {
    const size_t display =
        program->machine->family == FAMILY_ZX81 ? image_zx81_display_size(program) : 0;
    return (int32_t)(program->machine->program_start + program->lines.size + display +
                     program->variables.size + 1);
}

int32_t image_spare_bytes(const struct program *program) {
    const struct machine *machine = program->machine;
    const int32_t top = machine->ram_start + (int32_t)program->ram_kb * 1024;
    const int32_t reserve = machine->family == FAMILY_ZX81 ? ZX81_RESERVE : SPECTRUM_RESERVE;
    return top - reserve - end_address(program);
}

bool image_check_fit(const struct program *program, struct diag *diag) {
    const int32_t spare = image_spare_bytes(program);
    return spare >= 0 ||
           diag_error(diag, location_of_file(program->file),
                      "the program does not fit the %uK %s by %d byte%s", (unsigned)program->ram_kb,
                      program->machine->title, (int)-spare, spare == -1 ? "" : "s");
}

bool image_check_size(const struct program *program, struct diag *diag) {
    /* The ZX81 saves its end as an address, the Spectrum as a length. */
    const size_t end = program->machine->family == FAMILY_ZX81
                           ? (size_t)end_address(program)
                           : program->lines.size + program->variables.size;
    return end <= UINT16_MAX ||
           diag_error(diag, location_of_file(program->file),
                      "the program does not fit a tape by %zu bytes", end - UINT16_MAX);
}
