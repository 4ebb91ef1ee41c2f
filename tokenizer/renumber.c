#include "tokenizer/renumber.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "base/utf8.h"
#include "tokenizer/directives/variable_text.h"
#include "tokenizer/read/lines.h"
#include "tokenizer/read/source_map.h"
#include "tokenizer/write/piece.h"

/* Text to put in place of a span. */
struct edit {
    struct span span;
    const char *text;
};

struct renumberer {
    const struct listing *listing;
    const struct source *source;
    struct arena *arena;
    struct diag *diag;
    struct numbering numbering;
    VECTOR(struct edit) edits;
    struct typist typist; /* for directives */
    /* Of the program in hand. */
    struct program program;
    struct pieces pieces;
    uint32_t last, new_last;
    struct {
        uint16_t becomes; /* for a missing line, what the next one does */
        bool exists;
    } lines[PROGRAM_LAST_LINE + 1];
};

static bool plan_numbers(struct renumberer *job) {
    const struct program *program = &job->program;
    uint32_t next = job->numbering.start;
    size_t planned = 0;
    size_t offset = 0;
    struct program_line line;
    for (size_t end = 0; program_next_line(program, &end, &line) && line.number >= planned;
         offset = end) {
        job->last = line.number;
        job->new_last = line.number ? next : 0;
        next += line.number ? job->numbering.step : 0;
        for (; planned <= line.number; planned++) {
            job->lines[planned].becomes = (uint16_t)job->new_last;
            job->lines[planned].exists = planned == line.number;
        }
    }
    if (offset < program->lines.size)
        return diag_error(job->diag, location_of_file(program->file),
                          "a program with damaged or disordered lines cannot be renumbered");
    return job->new_last <= PROGRAM_LAST_TYPED_LINE ||
           diag_error(job->diag, location_of_file(program->file),
                      "the last line would be %u, and line numbers stop at %d; use a smaller "
                      "--start or --step",
                      (unsigned)job->new_last, PROGRAM_LAST_TYPED_LINE);
}

/* A number before the first line or past the last stays so. */
static uint32_t new_number(const struct renumberer *job, uint32_t old) {
    if (old > job->last) return old > job->new_last ? old : job->new_last + 1;
    return old ? job->lines[old].becomes : 0;
}

static void replace(struct renumberer *job, struct span span, uint32_t number) {
    VECTOR_PUSH(job->arena, job->edits,
                (struct edit){span, arena_format(job->arena, "%u", (unsigned)number)});
}

static const char *text_at(const struct renumberer *job, uint32_t offset) {
    return (const char *)job->source->text.data + offset;
}

static size_t offset_in_lines(const struct renumberer *job, const uint8_t *code) {
    return (size_t)(code - job->program.lines.data);
}

static uint32_t origin_of(const struct renumberer *job, const uint8_t *code) {
    return source_map_find(job->program.source, offset_in_lines(job, code));
}

/* A line number in the text, and its value. */
struct target {
    struct span span;
    int32_t line;
};

/* Finds the `10` or `VAL "10"` that is all that is left of the statement. A hidden number that the
   text gives is what the machine goes by, so it counts as part of the target. */
static bool find_target(const struct renumberer *job, const struct piece *piece,
                        struct target *target) {
    const enum family family = job->program.machine->family;
    const struct piece *second = piece_next(piece);
    if (!second->kind || !piece_ends_statement(piece_next(second))) return false;
    struct piece literal = *piece;
    struct number number;
    if (piece->keyword == KEYWORD_VAL && second->kind == PIECE_STRING && second->codes.size > 2) {
        literal = (struct piece){.kind = PIECE_LITERAL,
                                 .codes = {second->codes.data + 1, second->codes.size - 2}};
        if (!piece_usual_number(&literal, family, job->arena, &number)) return false;
    } else if (piece->kind == PIECE_LITERAL && second->kind == PIECE_HIDDEN) {
        number = piece_hidden_number(second);
    } else {
        return false;
    }
    size_t end = origin_of(job, literal.codes.data + literal.codes.size - 1);
    if (strchr("\\{[", *text_at(job, (uint32_t)end))) return false; /* digits in escapes */
    utf8_next(job->source->text, &end);
    const uint32_t hidden = origin_of(job, second->codes.data);
    if (*text_at(job, hidden) == '\\') end = hidden + strcspn(text_at(job, hidden), "}") + 1;
    target->span = (struct span){origin_of(job, literal.codes.data), (uint32_t)end};
    return number_round(family, number, &target->line) && target->line >= 0;
}

static void update_jump(struct renumberer *job, const struct program_line *line,
                        const struct piece *keyword) {
    const struct piece *operand = piece_next(keyword);
    if (piece_ends_statement(operand) || operand->sign == '#') return;
    const size_t offset = offset_in_lines(job, operand->codes.data);
    const unsigned becomes = job->lines[line->number].becomes;
    struct target target;
    if (!find_target(job, operand, &target)) {
        diag_warning(job->diag, program_locate(&job->program, offset, job->arena),
                     "line %u, now %u, has a computed %s, which is not updated", line->number,
                     becomes, keyword_name(job->program.machine->family, keyword->keyword));
        return;
    }
    if (*text_at(job, target.span.start) == '@') return;
    const uint32_t old = (uint32_t)target.line;
    if (old && old <= job->last && !job->lines[old].exists)
        diag_warning(job->diag, program_locate(&job->program, offset, job->arena),
                     "line %u, now %u, names line %u, which is missing; it now names the next, %u",
                     line->number, becomes, (unsigned)old, (unsigned)new_number(job, old));
    replace(job, target.span, new_number(job, old));
}

static bool takes_line_number(enum keyword keyword, enum keyword statement) {
    return keyword == KEYWORD_GOTO || keyword == KEYWORD_GOSUB || keyword == KEYWORD_RUN ||
           keyword == KEYWORD_RESTORE || keyword == KEYWORD_LIST || keyword == KEYWORD_LLIST ||
           (keyword == KEYWORD_LINE && statement == KEYWORD_SAVE);
}

static void update_jumps(struct renumberer *job) {
    struct program_line line;
    for (size_t offset = 0; program_next_line(&job->program, &offset, &line);) {
        enum keyword statement = KEYWORD_NONE;
        for (const struct piece *piece =
                 pieces_cut(&job->pieces, job->program.machine->family, line.text);
             piece->kind; piece++) {
            if (keyword_role(piece->keyword) == ROLE_STATEMENT) statement = piece->keyword;
            if (takes_line_number(piece->keyword, statement)) update_jump(job, &line, piece);
        }
    }
}

/* `width` lines the numbers up on the right, as they were. */
static void update_line(struct renumberer *job, const struct entry *entry, int width) {
    struct span span = entry->head;
    const bool automatic = span_is_empty(span);
    if (automatic && entry->placeholder) return;
    while ((width || automatic) && span.start &&
           isblank((unsigned char)text_at(job, span.start)[-1]))
        span.start--;
    const unsigned number = new_number(job, entry->number);
    const char *indent = automatic && span_is_empty(span) ? " " : "";
    if (automatic) span.end = span.start;
    VECTOR_PUSH(job->arena, job->edits,
                (struct edit){span, arena_format(job->arena, "%*u%s", width, number, indent)});
}

/* The column at which all the numbers end, if some are indented to make it so; or 0. */
static int common_width(const struct renumberer *job, struct section section) {
    uint32_t width = 0;
    bool indented = false;
    for (const struct entry *entry = section.first; entry < section.end; entry++) {
        if (entry->kind != ENTRY_BASIC || span_is_empty(entry->head)) continue;
        const uint32_t column = source_locate(job->source, entry->head.end).column - 1;
        if (width && column != width) return 0;
        width = column;
        indented |= entry->head.start && text_at(job, entry->head.start)[-1] == ' ';
    }
    return indented ? (int)width : 0;
}

/* `after` is added to the line to give the number that the text holds. */
static void update_digits(struct renumberer *job, const char *digits, uint32_t after) {
    char *end = NULL;
    const unsigned long old = isdigit((unsigned char)*digits) ? strtoul(digits, &end, 10) : 0;
    if (!old || old > PROGRAM_LAST_LINE) return;
    const uint32_t start = (uint32_t)(digits - text_at(job, 0));
    replace(job, (struct span){start, start + (uint32_t)(end - digits)},
            new_number(job, (uint32_t)old - after) + after);
}

static void update_directive(struct renumberer *job, const struct entry *entry) {
    const char *text = text_at(job, entry->text.start);
    struct variable variable;
    struct span loop = {0};
    if (entry->kind == ENTRY_AUTOSTART) {
        update_digits(job, text, 0);
    } else if (entry->kind == ENTRY_VARIABLE) {
        if (variable_text_read(&(struct directive_value){&job->typist, entry->text}, &variable,
                               &loop) &&
            variable.kind == VARIABLE_LOOP)
            update_digits(job, text_at(job, loop.start), job->typist.reader.family == FAMILY_ZX81);
    } else if (bytes_equal(source_text(job->source, entry->head), bytes_of_text("report"))) {
        const char *slash = text + strcspn(text, "/\n");
        if (*slash == '/') update_digits(job, slash + 1, 0);
    }
}

static void renumber_section(struct renumberer *job, struct section section) {
    const size_t errors = job->diag->errors;
    job->program = (struct program){.machine = job->listing->machine, .file = job->listing->file};
    job->last = job->new_last = 0;
    struct labels labels = lines_labels(job->listing, section, NULL, job->arena, job->diag);
    labels.incomplete = true;
    lines_tokenize(job->listing, section, &labels, job->arena, job->diag, &job->program);
    if (job->diag->errors > errors || !plan_numbers(job)) return;
    update_jumps(job);
    const int width = common_width(job, section);
    for (const struct entry *entry = section.first; entry < section.end; entry++)
        if (entry->kind == ENTRY_BASIC)
            update_line(job, entry, width);
        else
            update_directive(job, entry);
}

static int by_place(const void *left, const void *right) {
    const uint32_t first = ((const struct edit *)left)->span.start;
    const uint32_t second = ((const struct edit *)right)->span.start;
    return (first > second) - (first < second);
}

static void copy_text(const struct source *source, struct span span, struct buffer *out) {
    for (uint32_t at = span.start; at < span.end; at++)
        if (source->text.data[at] == '\n')
            buffer_add_text(out, source->line_end);
        else
            buffer_add_byte(out, source->text.data[at]);
}

bool renumber_listing(const struct listing *listing, struct numbering numbering, struct diag *diag,
                      struct buffer *out) {
    const size_t errors = diag->errors;
    const struct source *source = &listing->outline->source;
    struct renumberer *job = ARENA_NEW(out->arena, struct renumberer);
    *job = (struct renumberer){listing, source,    out->arena,
                               diag,    numbering, .pieces.ascii.arena = out->arena};
    typist_start(&job->typist, (struct reader){source, listing->machine->family, DIALECT_FERRIC,
                                               .arena = out->arena});
    for (struct section section = {0}; outline_next_section(listing->outline, &section);)
        renumber_section(job, section);
    if (job->edits.count) qsort(job->edits.items, job->edits.count, sizeof(struct edit), by_place);
    uint32_t at = 0;
    for (size_t i = 0; i < job->edits.count; i++) {
        copy_text(source, (struct span){at, job->edits.items[i].span.start}, out);
        buffer_add_text(out, job->edits.items[i].text);
        at = job->edits.items[i].span.end;
    }
    copy_text(source, (struct span){at, (uint32_t)source->text.size}, out);
    return diag->errors == errors;
}
