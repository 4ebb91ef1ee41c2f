/* catalogue.h: a tape's blocks, grouped into the files that LOAD sees. */
#ifndef TAPEWRITER_CATALOGUE_H
#define TAPEWRITER_CATALOGUE_H
#include "tapewriter/tape.h"

enum entry_kind {
    ENTRY_PROGRAM, /* BASIC, for the ZX81 or the Spectrum */
    ENTRY_CODE,    /* a Spectrum CODE or SCREEN$ file, or any MZ-80K file */
    ENTRY_NUMBERS,
    ENTRY_CHARACTERS,
    ENTRY_HEADERLESS, /* bytes that only some program's own code can load */
    ENTRY_SIGNAL
};

struct tape_entry {
    enum entry_kind kind;
    enum family family;  /* FAMILY_COUNT if it cannot be told */
    size_t first, count; /* its blocks */
    struct bytes name;   /* in the machine's own codes, with no padding or end mark */
    /* A Spectrum file's 17 bytes or an MZ-80K file's 128; else empty. */
    struct bytes header;
    /* A .p image, a Spectrum block without its flag and checksum, or an MZ-80K body. */
    struct bytes contents;
    double start, end;
    bool damaged, turbo;
};

/* Reads the entry at block `*at` (start at 0) and steps past it. False at the end. */
bool tape_next_entry(const struct tape *tape, size_t *at, struct tape_entry *entry);
/* Whether a user would load it with a plain LOAD: BASIC, or an MZ-80K file. */
bool tape_entry_is_program(const struct tape_entry *entry);
/* The family of the first entry that has one, else FAMILY_COUNT. */
enum family tape_family(const struct tape *tape);
#endif
