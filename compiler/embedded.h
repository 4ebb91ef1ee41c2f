/* embedded.h: the Z80 source under compiler/runtime/ and compiler/routines/, which the build puts
   in the library as text. */
#ifndef COMPILER_EMBEDDED_H
#define COMPILER_EMBEDDED_H
#include "base/machine.h"
#include "compiler/assembler/assembler.h"

struct embedded_file {
    const char *path; /* from the project's root */
    const char *text;
    size_t size;
};

/* In order of path, and ended by a null one. */
const struct embedded_file *embedded_files(void);

/* An assembler whose `include` takes the path of an embedded file. */
struct assembler *embedded_assembler(struct arena *arena);
/* Parses each .asm whose path starts with `prefix`, in order of path, and adds it to `options`. */
bool embedded_add_sources(struct assembler *assembler, const char *prefix, struct arena *arena,
                          struct diag *diag, struct assembly_options *options);
/* Defines ZX81, SPECTRUM and MZ80K as 0 or 1, and sets the character set for `dm` and `dc`. */
void embedded_set_family(enum family family, struct arena *arena, struct assembly_options *options);
#endif
