#include "tokenizer/read/lines.h"

#include <stdlib.h>

#include "tokenizer/read/source_map.h"
#include "tokenizer/read/value.h"

struct builder {
    const struct listing *listing;
    const struct source *source;
    struct arena *arena;
    struct diag *diag;
    VECTOR(const struct entry *) lines;
    size_t text_size;
    bool numbered; /* some line has a number of its own */
    struct typist *typist;
    struct buffer bytes;
    struct source_map *map;
};

struct labels lines_labels(const struct listing *listing, struct section section,
                           const struct listing_links *links, struct arena *arena,
                           struct diag *diag) {
    const struct source *source = &listing->outline->source;
    struct labels labels = {0};
    for (const struct entry *entry = section.first; entry < section.end; entry++) {
        if (span_is_empty(entry->label)) continue;
        const struct bytes name = source_text(source, entry->label);
        if (name_table_find(&labels.values, name))
            diag_error(diag, source_locate(source, entry->label.start),
                       "an earlier line has this label");
        *name_table_add(&labels.values, name, arena) = entry->number % TYPIST_ROUTINE;
    }
    for (size_t i = 0; links && i < links->symbol_count; i++) {
        const struct bytes name = bytes_of_text(links->symbols[i].name);
        if (!name_table_find(&labels.values, name))
            *name_table_add(&labels.values, name, arena) = TYPIST_ROUTINE + links->symbols[i].value;
    }
    return labels;
}

static struct location locate(const struct builder *builder, const struct entry *entry) {
    return source_locate(builder->source, entry->head.start);
}

static bool check_number(const struct builder *builder, const struct entry *entry) {
    const struct listing *listing = builder->listing;
    const bool lenient = listing->unchecked || listing->dialect == DIALECT_EIGHTYONE;
    const unsigned last = lenient ? PROGRAM_LAST_LINE : PROGRAM_LAST_TYPED_LINE;
    if (entry->number > last)
        return diag_error(builder->diag, locate(builder, entry), "line numbers stop at %u", last);
    const bool expected = !builder->numbered || listing->outline->labels || lenient;
    if (span_is_empty(entry->head) && !expected)
        diag_warning(builder->diag, locate(builder, entry),
                     "this line has no number, so it becomes line %u", (unsigned)entry->number);
    return true;
}

/* Returns whether the lines are to stay as they are written. */
static bool collect(struct builder *builder, struct section section) {
    bool kept = false;
    for (const struct entry *entry = section.first; entry < section.end; entry++) {
        kept |= entry->kind == ENTRY_ORDER || entry->kind == ENTRY_BYTES;
        builder->numbered |= entry->kind == ENTRY_BASIC && !span_is_empty(entry->head);
    }
    for (const struct entry *entry = section.first; entry < section.end; entry++) {
        const bool basic = entry->kind == ENTRY_BASIC && !entry->placeholder;
        if (entry->kind != ENTRY_BYTES && !(basic && check_number(builder, entry))) continue;
        builder->text_size += entry->text.end - entry->head.start + 1;
        if (builder->text_size > LINES_MAX_TEXT) {
            builder->lines.count = 0;
            return diag_error(builder->diag, location_of_file(builder->source->file),
                              "the program's text is over the limit of %d MB",
                              LINES_MAX_TEXT >> 20);
        }
        VECTOR_PUSH(builder->arena, builder->lines, entry);
    }
    return kept;
}

static int by_number(const void *left, const void *right) {
    const struct entry *first = *(const struct entry *const *)left;
    const struct entry *second = *(const struct entry *const *)right;
    if (first->number != second->number) return first->number < second->number ? -1 : 1;
    return (first > second) - (first < second);
}

static void report_repeat(const struct builder *builder, const struct entry *old,
                          const struct entry *entry) {
    /* Nobody means an automatic number to replace a line. */
    const bool automatic = span_is_empty(old->head) || span_is_empty(entry->head);
    diag_report(builder->diag, automatic ? SEVERITY_ERROR : SEVERITY_WARNING,
                locate(builder, entry),
                automatic ? "automatic numbering gives a second line %u; the first is on line %u "
                            "of the file"
                          : "line %u is repeated, and replaces the one on line %u of the file",
                (unsigned)entry->number, (unsigned)locate(builder, old).line);
}

/* As on the machine, lines go where their numbers say and the later of two wins. */
static void put_in_order(struct builder *builder) {
    const struct entry **lines = builder->lines.items;
    bool sorted = true;
    for (size_t i = 1; i < builder->lines.count; i++) {
        if (lines[i]->number >= lines[i - 1]->number) continue;
        sorted = diag_warning(builder->diag, locate(builder, lines[i]),
                              "line %u is out of order: it comes after line %u",
                              (unsigned)lines[i]->number, (unsigned)lines[i - 1]->number);
    }
    if (!sorted) qsort((void *)lines, builder->lines.count, sizeof *lines, by_number);
    size_t kept = 0;
    for (size_t i = 0; i < builder->lines.count; i++) {
        if (kept && lines[kept - 1]->number == lines[i]->number)
            report_repeat(builder, lines[--kept], lines[i]);
        lines[kept++] = lines[i];
    }
    builder->lines.count = kept;
}

/* A backslash at the end of a picture in a REM is easily taken for something else. */
static void check_continuations(struct builder *builder, const struct entry *entry) {
    const char *text = (const char *)builder->source->text.data;
    for (uint32_t at = entry->text.start; builder->numbered; at++) {
        at = source_row_end(builder->source, at);
        if (at >= entry->text.end) return;
        char *after = NULL;
        const char *row = text + source_skip_blanks(builder->source, at + 1);
        const bool numbered = *row > '0' && *row <= '9' && strtoul(row, &after, 10) > entry->number;
        if (numbered && after[0] == ' ' && after[1] >= 'A')
            reader_report(&builder->typist->reader, SEVERITY_WARNING, at - 1,
                          "this backslash joins the next line to this one; write \\\\ to keep it");
    }
}

/* Returns whether the bytes are the text's, and not a REM in its place. */
static bool add_line(struct builder *builder, const struct entry *entry) {
    struct typist *typist = builder->typist;
    const enum family family = typist->reader.family;
    typist_line(typist, entry->text);
    check_continuations(builder, entry);
    if (typist->size > UINT16_MAX)
        reader_report(&typist->reader, SEVERITY_ERROR, entry->head.start,
                      "the line is over the limit of %d bytes", UINT16_MAX);
    if (typist->reader.line_errors) {
        const uint8_t rem = keyword_code(family, KEYWORD_REM);
        program_add_line(family, (uint16_t)entry->number, (struct bytes){&rem, 1}, &builder->bytes);
        return false;
    }
    program_add_line_header((uint16_t)entry->number, (uint16_t)typist->size, &builder->bytes);
    buffer_add(&builder->bytes, typist->codes, typist->size);
    return true;
}

static void add_lines(struct builder *builder, struct diag *diag) {
    builder->typist->reader.diag = diag;
    builder->typist->vocabulary.stale = false;
    builder->bytes.size = builder->map->lines.count = 0;
    for (size_t i = 0; i < builder->lines.count; i++) {
        const struct entry *entry = builder->lines.items[i];
        struct mapped_line mapped = {.start = builder->bytes.size, .head = entry->head.start};
        if (entry->kind == ENTRY_BYTES)
            value_expect_bytes(&(struct directive_value){builder->typist, entry->text},
                               &builder->bytes);
        else if (add_line(builder, entry))
            mapped.text = entry->text;
        VECTOR_PUSH(builder->arena, builder->map->lines, mapped);
    }
    builder->typist->reader.diag = NULL;
}

void lines_tokenize(const struct listing *listing, struct section section,
                    const struct labels *labels, struct arena *arena, struct diag *diag,
                    struct program *program) {
    const struct source *source = &listing->outline->source;
    struct builder builder = {listing, source, arena, diag, .bytes = {.arena = arena}};
    if (!collect(&builder, section)) put_in_order(&builder);
    if (!builder.lines.count) return;
    builder.map = ARENA_NEW(arena, struct source_map);
    builder.map->typist = builder.typist = ARENA_NEW(arena, struct typist);
    typist_start(builder.typist, (struct reader){source, listing->machine->family, listing->dialect,
                                                 .arena = arena});
    builder.typist->labels = *labels;
    /* A program is about as long as its text, and growing to that by steps is slow. */
    buffer_extend(&builder.bytes, builder.text_size);
    /* The first pass learns the names. It stands if it was clean and never wanted one too soon. */
    add_lines(&builder, NULL);
    if (builder.typist->reader.evidence.faults || builder.typist->vocabulary.stale)
        add_lines(&builder, diag);
    program->lines = buffer_bytes(&builder.bytes);
    program->source = builder.map;
}
