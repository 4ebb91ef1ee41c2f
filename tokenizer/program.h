/* program.h: tokenized BASIC, as the machine stores it. */
#ifndef TOKENIZER_PROGRAM_H
#define TOKENIZER_PROGRAM_H
#include "base/buffer.h"
#include "base/diag.h"
#include "base/machine.h"

struct source_map;

enum {
    PROGRAM_NO_START = -1,
    PROGRAM_LINE_HEADER = 4, /* a line's number and length */
    PROGRAM_REM_OFFSET = PROGRAM_LINE_HEADER + 1,
    PROGRAM_LAST_TYPED_LINE = 9999,
    PROGRAM_LAST_LINE = 16383 /* the ROMs take a higher number for the end of the program */
};

struct program {
    const struct machine *machine;
    uint32_t ram_kb;
    const char *file;       /* where it came from, for messages */
    struct bytes name;      /* on tape, in the machine's own codes, with no padding or end mark */
    struct bytes lines;     /* each: number (high byte first), length, text, newline */
    struct bytes variables; /* without the 80h that ends them */
    int32_t start_line;     /* or PROGRAM_NO_START */
    /* A Spectrum header says "no start line" with 32768 plus whatever SAVE left there. */
    uint16_t no_start_excess;
    /* A ZX81 tape also carries these. If null, the image gets those of a fresh machine. */
    struct bytes system_variables; /* 4009h to 407Ch; the pointers among them are recomputed */
    struct bytes display;
    const struct source_map *source; /* null unless it was tokenized from text */
};

struct program_line {
    uint16_t number;
    size_t offset;     /* of the line's number within `lines` */
    struct bytes text; /* after the length, without the final newline */
    bool unended;      /* damaged: its last byte is not a newline, and is part of `text` */
};

/* Reads the line at `*offset` and steps past it. False at the end, or where what remains is not a
   whole line. */
bool program_next_line(const struct program *program, size_t *offset, struct program_line *line);
/* Where the byte at `offset` in `lines` came from. With no source text, the location shows that
   line as it would be listed, and its `line` is the BASIC line's number. */
struct location program_locate(const struct program *program, size_t offset, struct arena *arena);
/* Appends a line's number and length, which counts its newline. */
void program_add_line_header(uint16_t number, uint16_t length, struct buffer *lines);
/* Appends a whole line to `lines`: its number, its length, `text` and a newline. */
void program_add_line(enum family family, uint16_t number, struct bytes text, struct buffer *lines);
/* Puts `code` in the first line if that is an empty REM, or else in a new first line, so that it
   starts PROGRAM_REM_OFFSET bytes into the program. False if the first line is line 0. */
bool program_insert_rem(struct program *program, struct bytes code, struct arena *arena,
                        struct diag *diag);
#endif
