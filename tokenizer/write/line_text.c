#include "tokenizer/write/line_text.h"

#include "tokenizer/charset.h"
#include "tokenizer/number/stored_number.h"
#include "tokenizer/write/spell.h"

enum { CODES_PER_ROW = 16, SHORTEST_MACHINE_CODE = 16 };

/* One line on its way out. */
struct job {
    struct line_writer *writer;
    const struct program_line *line;
    const struct piece *first;
    const struct piece *implied; /* a hidden number that reading will put back by itself */
};

static bool is_ours(const struct job *job) {
    return job->writer->dialect == DIALECT_FERRIC;
}

static size_t offset_of(const struct job *job, const struct piece *piece) {
    return job->line->offset + PROGRAM_LINE_HEADER +
           (size_t)(piece->codes.data - job->line->text.data);
}

static bool is_escaped(const struct job *job, const struct piece *piece) {
    return job->writer->escaped && job->writer->escaped[offset_of(job, piece)];
}

static void write_bytes(const struct job *job, struct bytes codes) {
    struct line_writer *writer = job->writer;
    const bool wraps = writer->wraps && codes.size > 2 * (size_t)CODES_PER_ROW;
    for (size_t i = 0; i < codes.size; i++) {
        if (wraps && i % CODES_PER_ROW == 0) buffer_add_text(&writer->out, "\\\n");
        spell_byte(writer->dialect, codes.data[i], &writer->out);
    }
}

static void write_text(const struct job *job, struct bytes codes, bool quoted) {
    spell_text(job->writer->family, job->writer->dialect, codes, quoted, &job->writer->out);
}

/* Machine code reads better as numbers alone than as a jumble of characters and keywords. */
static bool is_machine_code(enum family family, struct bytes codes) {
    size_t strange = 0;
    for (size_t i = 0; i < codes.size; i += 1 + charset_operands(family, codes.data[i])) {
        const uint8_t code = codes.data[i];
        strange += family == FAMILY_ZX81
                       ? !charset_unicode(family, code & (ZX81_INVERSE - 1))
                       : !charset_operands(family, code) &&
                             (code < ' ' || code >= keyword_code(family, KEYWORD_RND));
    }
    return codes.size >= SHORTEST_MACHINE_CODE && strange > codes.size / 6;
}

/* For text that runs to the end of the line, where editors would trim a final space. */
static void write_last_text(const struct job *job, struct bytes codes, bool quoted) {
    const uint8_t last = codes.data[codes.size - 1];
    struct buffer *out = &job->writer->out;
    write_text(job, codes, quoted);
    if (!is_ours(job) || out->data[out->size - 1] != ' ') return;
    if (last == charset_of(job->writer->family)->space) {
        out->size--;
        buffer_add_text(out, "␣");
    } else {
        out->size -= sizeof "\\  " - 1;
        spell_byte(DIALECT_FERRIC, last, out);
    }
}

static void write_hidden(const struct job *job, const struct piece *piece) {
    struct buffer *out = &job->writer->out;
    if (piece == job->implied) return;
    if (!is_ours(job)) {
        write_bytes(job, piece->codes);
        return;
    }
    buffer_add_text(out, "\\{NUMBER ");
    stored_number_write(job->writer->family, piece_hidden_number(piece), out);
    buffer_add_byte(out, '}');
}

/* A literal or a parameter. Other tools always add a number of their own to plain digits. */
static void write_number_owner(struct job *job, const struct piece *piece) {
    struct line_writer *writer = job->writer;
    const struct piece *next = piece_next(piece);
    const bool usual = piece_hides_usual_number(piece, writer->family, writer->out.arena) &&
                       !is_escaped(job, next);
    if (usual) job->implied = next;
    if (usual || is_ours(job) || !spell_has_bytes(writer->dialect))
        write_text(job, piece->codes, false);
    else
        write_bytes(job, piece->codes);
    if (is_ours(job) && next->kind != PIECE_HIDDEN) buffer_add_text(&writer->out, "\\{NO NUMBER}");
}

static void write_skipped(const struct job *job, const struct piece *piece) {
    struct line_writer *writer = job->writer;
    const bool in_name =
        piece > job->first && piece[-1].kind == PIECE_NAME && piece[1].kind == PIECE_NAME;
    if (*piece->codes.data != charset_of(writer->family)->space ||
        !spell_has_bytes(writer->dialect) || (in_name && is_ours(job)))
        write_text(job, piece->codes, false);
    else if (is_ours(job))
        buffer_add_text(&writer->out, "␣");
    else
        write_bytes(job, piece->codes);
}

static void write_piece(struct job *job, const struct piece *piece) {
    struct line_writer *writer = job->writer;
    const bool has_bytes = spell_has_bytes(writer->dialect);
    const bool escaped = is_escaped(job, piece);
    if (piece->kind == PIECE_HIDDEN)
        write_hidden(job, piece);
    else if (piece->kind == PIECE_KEYWORD && escaped)
        write_text(job, piece->codes, false);
    else if (escaped || (has_bytes && piece->sign == '@') ||
             (has_bytes && piece->kind == PIECE_REMARK &&
              is_machine_code(writer->family, piece->codes)))
        write_bytes(job, piece->codes);
    else if (piece->kind == PIECE_KEYWORD)
        spell_keyword(writer->family, *piece->codes.data, &writer->out);
    else if (piece->hides_number)
        write_number_owner(job, piece);
    else if (piece->kind == PIECE_SKIPPED)
        write_skipped(job, piece);
    else if (piece[1].kind == PIECE_END)
        write_last_text(job, piece->codes, piece->kind == PIECE_STRING);
    else
        write_text(job, piece->codes, piece->kind == PIECE_STRING);
}

static int number_width(enum dialect dialect) {
    return dialect == DIALECT_LISTBASIC ? 5 : dialect == DIALECT_FERRIC ? 0 : 4;
}

size_t line_text_write(struct line_writer *writer, const struct program_line *line) {
    struct buffer *out = &writer->out;
    writer->pieces.ascii.arena = out->arena;
    struct job job = {writer, line, pieces_cut(&writer->pieces, writer->family, line->text), NULL};
    buffer_format(out, "%*u ", number_width(writer->dialect), line->number);
    const size_t start = out->size - 1;
    const struct piece *piece = job.first;
    for (;; piece++) {
        const size_t place = out->size;
        if (piece->kind) write_piece(&job, piece);
        if (offset_of(&job, piece) <= writer->watched && piece->kind != PIECE_HIDDEN)
            writer->watched_at = place + (place < out->size && out->data[place] == ' ');
        if (!piece->kind) break;
    }
    const bool spaced = piece == job.first || piece[-1].kind == PIECE_KEYWORD;
    out->size -= spaced && out->data[out->size - 1] == ' ' && writer->dialect != DIALECT_LISTBASIC;
    if (line->unended && is_ours(&job)) buffer_add_text(out, "\\{NO NEWLINE}");
    return start;
}
