/* listing.h: text to a program, in two steps so that routines can be linked between them. */
#ifndef TOKENIZER_LISTING_H
#define TOKENIZER_LISTING_H
#include "tokenizer/dialect.h"
#include "tokenizer/program.h"

struct outline;

enum { LISTING_MAX_ROWS = 500000, LISTING_MAX_ROW_SIZE = 1 << 20, LISTING_MAX_PROGRAMS = 256 };

/* A line `#! KEY VALUE`. A line `#> ROW` has the key ">", and keeps the row's indentation. */
struct directive {
    const char *key, *value;
    struct location where; /* of the value */
};

/* Each block is whole: on the Spectrum with its flag and checksum, on the ZX81 a name and an image.
 */
struct block_list {
    struct bytes *items;
    size_t count, capacity;
};

/* The rest of a program's tape. */
struct other_blocks {
    struct block_list before, after;
};

struct listing_options {
    /* For a listing with no `#! machine`. If null, the machine is worked out from the text. */
    const struct machine *machine;
    enum dialect dialect;         /* overrides `#! dialect` */
    const struct machine *likely; /* taken where working it out leaves a guess; may be null */
};

struct listing {
    const char *file;
    const struct machine *machine;
    uint32_t ram_kb; /* from `#! ram`, or the machine's default */
    enum dialect dialect;
    bool machine_guessed; /* nothing named it, and the text would do for either family */
    bool has_program;     /* false if it holds only other blocks */
    /* From `#! check off`: it lists a tape that breaks the editor's rules or overflows the RAM,
       and those faults must not stop it from building. */
    bool unchecked;
    VECTOR(struct directive) links;      /* each value is `NAME [setting=value ...]` */
    VECTOR(struct directive) directives; /* those that are not the tokenizer's, in order */
    const struct outline *outline;       /* the text, for listing_tokenize */
};

/* Decodes a file as it was saved, collects its directives and settles its machine and dialect. */
bool listing_read(struct bytes contents, const char *file, const struct listing_options *options,
                  struct arena *arena, struct diag *diag, struct listing *listing);

/* What `@name` stands for, where the listing has no such label. */
struct listing_symbol {
    const char *name;
    uint16_t value;
};

struct listing_links {
    const struct listing_symbol *symbols;
    size_t symbol_count;
    /* Fills a first line that is an empty REM, or else becomes a new first line. Either way it
       starts 5 bytes after the machine's `program_start`. */
    struct bytes rem;
};

/* Gives the bytes that typing the text would. `links` and `blocks` may be null. The program has a
   null name unless the listing gives one. Neither its syntax nor its size is checked. After errors
   the program is still fit to parse, with a REM in place of each bad line. */
bool listing_tokenize(const struct listing *listing, const struct listing_links *links,
                      struct arena *arena, struct diag *diag, struct program *program,
                      struct other_blocks *blocks);

/* Both steps, with nothing linked. */
bool listing_to_program(struct bytes contents, const char *file,
                        const struct listing_options *options, struct arena *arena,
                        struct diag *diag, struct program *program);
#endif
