/* Rather than foresee every text that would read back wrongly (a variable called PI, a keyword in
   an odd place), this reads its own output, and writes in escapes whichever piece went astray. */
#include "tokenizer/write/list_lines.h"

#include <string.h>

#include "tokenizer/charset.h"
#include "tokenizer/read/value.h"
#include "tokenizer/write/line_text.h"
#include "tokenizer/write/spell.h"

/* A line that is still wrong after so many rounds is escaped whole. Escapes change which names are
   set, and so how other lines read; if that goes on, every line is. */
enum { PATIENT_ROUNDS = 12, LAST_ROUND = 16 };

struct written_line {
    struct program_line line;
    struct span text;
};

struct lister {
    const struct program *program;
    struct arena *arena;
    struct line_writer writer;
    bool *escaped;
    VECTOR(struct written_line) lines;
    bool damaged; /* some bytes are not part of any line */
};

/* Writes up to the next newline, where a line may start again. Returns the offset after it. */
static size_t write_damage(struct lister *lister, size_t offset) {
    const struct bytes lines = lister->program->lines;
    const uint8_t *newline = memchr(lines.data + offset, charset_of(lister->writer.family)->newline,
                                    lines.size - offset);
    const size_t end = newline ? (size_t)(newline + 1 - lines.data) : lines.size;
    lister->damaged = true;
    if (!dialect_has_comments(lister->writer.dialect)) return end;
    buffer_format(&lister->writer.out, "#! %s", entry_key(ENTRY_BYTES));
    value_write_bytes((struct bytes){lines.data + offset, end - offset}, 0, &lister->writer.out);
    return end;
}

static void write_lines(struct lister *lister) {
    struct buffer *out = &lister->writer.out;
    out->size = lister->lines.count = 0;
    for (size_t offset = 0; offset < lister->program->lines.size;) {
        struct written_line written;
        if (!program_next_line(lister->program, &offset, &written.line)) {
            offset = write_damage(lister, offset);
            continue;
        }
        written.text.start = (uint32_t)line_text_write(&lister->writer, &written.line);
        written.text.end = (uint32_t)out->size;
        buffer_add_byte(out, '\n');
        VECTOR_PUSH(lister->arena, lister->lines, written);
    }
}

/* The offset in the line's text of the first byte that reads back wrongly, or SIZE_MAX. */
static size_t first_fault(struct typist *typist, const struct written_line *written) {
    const struct bytes stored = {written->line.text.data,
                                 written->line.text.size + !written->line.unended};
    typist_line(typist, written->text);
    const size_t at = typist_first_difference(typist, stored);
    return at == SIZE_MAX && typist->reader.line_errors ? stored.size : at;
}

/* Escapes the last piece up to `fault` that is not escaped yet, or with `whole` every piece. */
static void escape_piece(struct lister *lister, const struct program_line *line, size_t fault,
                         bool whole) {
    bool *escaped = lister->escaped + line->offset + PROGRAM_LINE_HEADER;
    bool *last = NULL;
    const struct piece *piece =
        pieces_cut(&lister->writer.pieces, lister->writer.family, line->text);
    for (; piece->kind; piece++) {
        const size_t offset = (size_t)(piece->codes.data - line->text.data);
        if (offset <= fault && piece->codes.size && !escaped[offset]) last = escaped + offset;
    }
    if (whole || !last)
        memset(escaped, true, line->text.size);
    else
        *last = true;
}

/* Returns whether every line read back. Those that did not are mended, or reported to `diag`. */
static bool read_back(struct lister *lister, size_t round, struct diag *diag) {
    struct arena scratch = {.on_exhausted = lister->arena->on_exhausted};
    const struct source source = {.text = bytes_of_text(buffer_text(&lister->writer.out))};
    struct typist typist;
    typist_start(&typist, (struct reader){&source, lister->writer.family, lister->writer.dialect,
                                          .arena = &scratch});
    for (size_t i = 0; i < lister->lines.count; i++)
        typist_line(&typist, lister->lines.items[i].text);
    bool same = true;
    for (size_t i = 0; i < lister->lines.count; i++) {
        const struct program_line *line = &lister->lines.items[i].line;
        const size_t fault = first_fault(&typist, &lister->lines.items[i]);
        if (fault == SIZE_MAX) continue;
        same = false;
        if (!diag) {
            escape_piece(lister, line, fault, round >= PATIENT_ROUNDS);
            continue;
        }
        diag_warning(diag, location_of_file(lister->program->file),
                     "line %u cannot be written exactly in the %s dialect", line->number,
                     dialect_name(lister->writer.dialect));
    }
    arena_release(&scratch);
    return same;
}

static bool is_in_order(const struct lister *lister) {
    for (size_t i = 1; i < lister->lines.count; i++)
        if (lister->lines.items[i].line.number <= lister->lines.items[i - 1].line.number)
            return false;
    return true;
}

void list_lines(const struct program *program, enum dialect dialect, struct diag *diag,
                struct buffer *out) {
    struct lister lister = {program, out->arena,
                            .escaped = ARENA_ARRAY(out->arena, bool, program->lines.size + 1)};
    lister.writer = (struct line_writer){program->machine->family,
                                         dialect,
                                         {.arena = out->arena},
                                         lister.escaped,
                                         .wraps = dialect == DIALECT_FERRIC};
    for (size_t round = 0;; round++) {
        const bool last = round == LAST_ROUND || !spell_has_bytes(dialect);
        if (round == LAST_ROUND && dialect == DIALECT_FERRIC)
            memset(lister.escaped, true, program->lines.size);
        write_lines(&lister);
        if (read_back(&lister, round, last ? diag : NULL) || last) break;
    }
    const bool ordered = is_in_order(&lister);
    if (!ordered && dialect_has_comments(dialect))
        buffer_format(out, "#! %s kept\n", entry_key(ENTRY_ORDER));
    if ((!ordered || lister.damaged) && dialect != DIALECT_FERRIC)
        diag_warning(diag, location_of_file(program->file),
                     "%s cannot keep damaged lines or lines out of order", dialect_name(dialect));
    buffer_add(out, lister.writer.out.data, lister.writer.out.size);
}
