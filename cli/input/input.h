/* input.h: any file that a command is given (a listing, a tape or a recording), as a tape and the
   BASIC programs on it, with its routines linked and the command's options applied. */
#ifndef CLI_INPUT_INPUT_H
#define CLI_INPUT_INPUT_H
#include "cli/command.h"
#include "compiler/compile.h"
#include "tapewriter/format.h"
#include "tokenizer/listing.h"

/* --machine, --ram and --link. */
extern const struct option machine_options[];
/* --dialect, as the spelling of the input. */
extern const struct option dialect_options[];
/* --name and --autostart. */
extern const struct option header_options[];
/* --compile and what modifies it. */
extern const struct option compile_options[];
/* The same without --compile. */
#define TUNING_OPTIONS (compile_options + 1)

/* Zeroed asks for nothing special. */
struct input_request {
    const struct machine *machine; /* implied by the output; --machine overrides it */
    const struct machine *likely;  /* for a listing that would suit either family */
    const char *name;              /* in place of --name */
    bool unchecked;                /* leave a listing's syntax and size to the caller */
    bool strict_directives;        /* an unknown directive is an error, and not just a warning */
    bool dialect_is_output;        /* the command's --dialect and --machine describe its output */
};

struct input_program {
    struct program program;
    size_t first_block, block_count; /* where it is on the tape */
};

struct input {
    const char *file;              /* for messages */
    enum tape_format format;       /* FORMAT_NONE for a listing */
    struct bytes text;             /* a listing as it was saved */
    struct listing listing;        /* zeroed for a tape */
    const struct machine *machine; /* null for a tape that shows no sign of one */
    uint32_t ram_kb;
    struct tape tape;
    /* The options change, and the compiler takes, the first of these. */
    VECTOR(struct input_program) programs;
    VECTOR(const char *) devices;        /* that its routines need, as emulator_attach takes them */
    struct bytes link_map, link_listing; /* of its routines: their symbols and their assembly */
    bool compiled;
    struct compilation compilation;
};

/* Reports every problem to `call->diag`; false if any was an error. Options that the command lacks
   count as not given. Even after an error, `programs` has what could be read of a listing. */
bool input_load(const struct invocation *call, const char *path,
                const struct input_request *request, struct input *input);
/* Puts the compiled form of the first program in its place. That has at least 16K unless --ram was
   given. A tape with no BASIC is an error, unless it is for a machine that has none. */
bool input_compile(const struct invocation *call, struct input *input);
/* The same for a given RAM. A copy of `input` made before is unaffected. */
bool input_compile_for(const struct invocation *call, uint32_t ram_kb, struct input *input);
/* Its RAM, or 16K if that is more. */
uint32_t input_compiled_ram_kb(const struct input *input);
/* Loads, and compiles if --compile was given. */
bool input_prepare(const struct invocation *call, const char *path,
                   const struct input_request *request, struct input *input);

/* Changes the tape for another, of the same machine, and finds the programs on that. */
bool input_set_tape(const struct invocation *call, const struct tape *tape, struct input *input);
/* Gives the first program its file's name, if it has no other. */
void input_name_after_file(const struct invocation *call, struct input *input);
/* The blocks before and after one of the programs. */
struct other_blocks input_other_blocks(const struct input *input, size_t program);
#endif
