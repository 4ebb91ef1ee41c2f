/* assembler.h: the Z80 assembler and linker. docs/assembly.md describes the language.
   A source is parsed once and can then be linked any number of times, with any other sources of
   the same assembler and with different symbols. */
#ifndef COMPILER_ASSEMBLER_ASSEMBLER_H
#define COMPILER_ASSEMBLER_ASSEMBLER_H
#include "base/diag.h"

struct assembler;
struct assembly_source;

/* Finds the text that `include "path"` names. The text must outlive the assembler. */
struct assembler_includes {
    bool (*find)(void *context, const char *path, struct bytes *text);
    void *context;
};

struct assembly_symbol {
    const char *name;
    int64_t value;
};

/* Zeroed is an empty link at address 0. */
struct assembly_options {
    VECTOR(const struct assembly_source *) sources;
    VECTOR(struct assembly_symbol) defines;
    /* Units are linked if a root or a pin reaches them. Code outside any unit always is. */
    VECTOR(const char *) roots;
    /* Labels that must lie at these addresses. Other units fill the room below them, and zeros
       the rest. A pinned bss unit lies outside bss_start to bss_end. */
    VECTOR(struct assembly_symbol) pins;
    const uint8_t *charset; /* for `dm` and `dc`: the code for each of 256 bytes; null for ASCII */
    uint16_t origin;
    uint16_t bss_origin;   /* 0 for directly after the code */
    bool first_root_first; /* else all units are in source order */
    bool keep_all;         /* link every unit, reached or not */
    bool want_text;        /* fill in the map and the listing */
};

struct assembly_unit {
    const char *name; /* the file's path, for code outside any unit */
    uint32_t address, size;
    bool bss;
};

struct assembly {
    struct bytes code;
    /* Sources see the last three as symbols. `origin` differs from the option only after a
       leading `org`. They are also set when the link fails for passing the top of memory. */
    uint32_t origin, code_end, bss_start, bss_end;
    VECTOR(struct assembly_unit) units; /* in the order placed: code, then bss */
    struct bytes map, listing;
    struct linker *linker; /* for the look-ups below */
};

/* It and its sources belong to `arena`. `includes` may be zeroed. */
struct assembler *assembler_new(struct arena *arena, struct assembler_includes includes);
/* Null after errors. `path` and `text` must outlive the assembler. Macros stay defined for the
   sources parsed later. */
const struct assembly_source *assembler_parse(struct assembler *assembler, const char *path,
                                              struct bytes text, struct diag *diag);
/* The size of one instruction, such as "ld a,(ix+count)"; 3 for a `jmp`; 0 if it is not one. */
size_t assembler_instruction_size(struct assembler *assembler, const char *text);

/* The result belongs to `arena`, which may be shorter-lived than the assembler's. */
bool assembler_link(const struct assembler *assembler, const struct assembly_options *options,
                    struct arena *arena, struct diag *diag, struct assembly *result);
/* False if the symbol is not defined or not linked. A local label is named "unit.label". */
bool assembly_lookup(const struct assembly *assembly, const char *name, int64_t *value);
/* Every global label and `equ` of the sources that has a value, ordered by value. */
struct assembly_symbol *assembly_symbols(const struct assembly *assembly, size_t *count);
#endif
