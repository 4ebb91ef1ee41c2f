/* The listing reader, with porting and renumbering. What it reads must list and build back. */
#include <stdlib.h>

#include "tests/fuzz/fuzzer.h"
#include "tokenizer/list.h"
#include "tokenizer/port.h"
#include "tokenizer/renumber.h"

static void require_round_trip(const struct program *program, struct arena *arena,
                               struct diag *diag) {
    const struct list_request request = {.machine = program->machine, .program = program};
    struct buffer text = {.arena = arena};
    list_tape(&request, diag, &text);
    struct program again;
    if (!listing_to_program(buffer_bytes(&text), "listed.bas", &(struct listing_options){0}, arena,
                            diag, &again) ||
        !bytes_equal(again.lines, program->lines) ||
        !bytes_equal(again.variables, program->variables))
        abort();
}

static void fuzz(struct bytes input, struct arena *arena, struct diag *diag) {
    struct listing listing;
    if (!listing_read(input, "fuzz.bas", &(struct listing_options){0}, arena, diag, &listing))
        return;
    struct program program;
    struct other_blocks blocks = {0};
    if (!listing_tokenize(&listing, NULL, arena, diag, &program, &blocks) || !listing.has_program ||
        listing.machine->family == FAMILY_MZ80K)
        return;
    require_round_trip(&program, arena, diag);
    struct buffer renumbered = {.arena = arena};
    renumber_listing(&listing, (struct numbering){10, 10}, diag, &renumbered);
    const bool zx81 = listing.machine->family == FAMILY_ZX81;
    port_program(&program, machine_get(zx81 ? MACHINE_SPECTRUM : MACHINE_ZX81), arena, diag);
}
