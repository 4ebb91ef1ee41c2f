/* The reader of each tape file, and what is then done with its blocks. */
#include "tapewriter/catalogue.h"
#include "tapewriter/format.h"
#include "tapewriter/player.h"
#include "tests/fuzz/fuzzer.h"
#include "tokenizer/image.h"
#include "tokenizer/list.h"

enum { PULSES_PLAYED = 2000 };

static void list_entry(const struct tape_entry *entry, struct arena *arena, struct diag *diag) {
    struct program program;
    const struct spectrum_image image = {entry->header, entry->contents};
    if (entry->family == FAMILY_ZX81 ? !image_read_zx81(entry->contents, "fuzz", diag, &program)
                                     : !image_read_spectrum(image, "fuzz", diag, &program))
        return;
    struct buffer text = {.arena = arena};
    list_tape(&(struct list_request){.machine = program.machine, .program = &program}, diag, &text);
}

static void fuzz(struct bytes input, struct arena *arena, struct diag *diag) {
    /* Where the content does not decide, the name does; the size picks one. */
    static const char *const names[] = {"f.p", "f.p81", "f.tap", "f.tzx", "f.csw", "f.mzf", "f"};
    struct tape_input read;
    if (!tape_parse(input, names[input.size % COUNT_OF(names)], arena, diag, &read)) return;
    struct tape_entry entry;
    for (size_t at = 0; tape_next_entry(&read.tape, &at, &entry);)
        if (entry.kind == ENTRY_PROGRAM) list_entry(&entry, arena, diag);
    struct tape_player player = {.tape = &read.tape};
    struct pulse pulse;
    for (size_t played = 0; played < PULSES_PLAYED && tape_player_next(&player, &pulse);)
        played++;
}
