/* The second step of listing.h: each section of the outline to its program and blocks. */
#include <string.h>

#include "tokenizer/charset.h"
#include "tokenizer/directives/block.h"
#include "tokenizer/directives/variable_text.h"
#include "tokenizer/image.h"
#include "tokenizer/read/lines.h"

struct tokenizer {
    const struct listing *listing;
    struct arena *arena;
    struct diag *diag;
    struct typist own, basin; /* a directive's strings are in our spelling whatever the dialect */
};

static struct directive_value value_of(struct tokenizer *tokenizer, const struct entry *entry) {
    return (struct directive_value){entry->basin ? &tokenizer->basin : &tokenizer->own,
                                    entry->text};
}

static struct buffer new_buffer(const struct directive_value *value) {
    return (struct buffer){.arena = value->typist->reader.arena};
}

static void read_name(struct directive_value *value, struct program *program) {
    struct buffer name = new_buffer(value);
    struct directive_value start = *value;
    if (*value_peek(value) != '"') {
        const uint8_t *text = value->typist->reader.source->text.data;
        while (!span_is_empty(value->rest) && text[value->rest.end - 1] <= ' ')
            value->rest.end--;
        typist_text(value->typist, value->rest);
        buffer_add(&name, value->typist->codes, value->typist->size);
    } else if (!value_expect_string(value, &name) || !value_expect_end(value)) {
        return;
    }
    if (program->machine->family == FAMILY_SPECTRUM && name.size > SPECTRUM_NAME_SIZE)
        value_expected(&start, "a name of at most 10 characters");
    program->name = (struct bytes){(const uint8_t *)buffer_text(&name), name.size};
}

static void read_start(struct directive_value *value, const struct labels *labels,
                       struct program *program) {
    uint32_t line = 0;
    if (value_take(value, "@")) {
        const char *name = value_peek(value);
        const size_t size = strcspn(name, " \t\n");
        const uint32_t *found =
            name_table_find(&labels->values, (struct bytes){(const uint8_t *)name, size});
        if (found && *found < TYPIST_ROUTINE)
            program->start_line = (int32_t)*found;
        else
            value_expected(value, "the label of a line");
    } else if (value_expect_whole(value, UINT16_MAX, &line) && value_expect_end(value)) {
        const bool starts = line < SPECTRUM_NO_PARAMETER;
        program->start_line = starts ? (int32_t)line : PROGRAM_NO_START;
        program->no_start_excess = (uint16_t)(starts ? 0 : line - SPECTRUM_NO_PARAMETER);
    }
}

static void read_display(struct directive_value *value, struct program *program) {
    const uint8_t newline = charset_of(FAMILY_ZX81)->newline;
    struct buffer display = new_buffer(value);
    if (value_take(value, "collapsed")) {
        memset(buffer_extend(&display, ZX81_COLLAPSED_SIZE), newline, ZX81_COLLAPSED_SIZE);
    } else if (*value_peek(value) == '"') {
        do
            buffer_add_byte(&display, newline);
        while (!value_at_end(value) && value_expect_string(value, &display));
    } else {
        value_expect_bytes(value, &display);
    }
    program->display = (struct bytes){(const uint8_t *)buffer_text(&display), display.size};
}

static void read_system_variables(struct directive_value *value, struct program *program) {
    struct buffer bytes = new_buffer(value);
    if (value_expect_bytes(value, &bytes) &&
        (bytes.size == ZX81_SYSTEM_SIZE || value_expected(value, "the 116 bytes from 4009h")))
        program->system_variables = buffer_bytes(&bytes);
}

static void read_variable(struct directive_value *value, struct buffer *area) {
    struct variable variable;
    struct span loop_line;
    /* Arrays are short to write and large to hold, so stop once the area is hopeless. */
    if (area->size <= LINES_MAX_TEXT && variable_text_read(value, &variable, &loop_line))
        variables_add(value->typist->reader.family, &variable, area);
}

static void read_settings(struct tokenizer *tokenizer, struct section section,
                          const struct labels *labels, struct program *program) {
    struct buffer variables = {.arena = tokenizer->arena};
    for (const struct entry *entry = section.first; entry < section.end; entry++) {
        struct directive_value value = value_of(tokenizer, entry);
        switch (entry->kind) {
        case ENTRY_NAME: read_name(&value, program); break;
        case ENTRY_AUTOSTART: read_start(&value, labels, program); break;
        case ENTRY_VARIABLE: read_variable(&value, &variables); break;
        case ENTRY_VARIABLE_BYTES: value_expect_bytes(&value, &variables); break;
        case ENTRY_SYSTEM: read_system_variables(&value, program); break;
        case ENTRY_DISPLAY: read_display(&value, program); break;
        case ENTRY_ORDER:
            if (!value_take(&value, "kept")) value_expected(&value, "`kept`");
            break;
        default: break;
        }
    }
    program->variables = buffer_bytes(&variables);
}

static struct program tokenize_section(struct tokenizer *tokenizer, struct section section,
                                       const struct listing_links *links) {
    const struct listing *listing = tokenizer->listing;
    struct program program = {listing->machine, listing->ram_kb, listing->file,
                              .start_line = PROGRAM_NO_START};
    const struct labels labels =
        lines_labels(listing, section, links, tokenizer->arena, tokenizer->diag);
    lines_tokenize(listing, section, &labels, tokenizer->arena, tokenizer->diag, &program);
    read_settings(tokenizer, section, &labels, &program);
    if (links && links->rem.size)
        program_insert_rem(&program, links->rem, tokenizer->arena, tokenizer->diag);
    /* Otherwise the caller's check against the RAM covers this, and says more. */
    if (listing->unchecked) image_check_size(&program, tokenizer->diag);
    return program;
}

static void read_blocks(struct tokenizer *tokenizer, struct section section,
                        struct block_list *blocks) {
    for (const struct entry *entry = section.first; entry < section.end; entry++) {
        struct directive_value value = value_of(tokenizer, entry);
        if (entry_is_block(entry)) block_read(entry->kind, &value, blocks);
    }
}

bool listing_tokenize(const struct listing *listing, const struct listing_links *links,
                      struct arena *arena, struct diag *diag, struct program *program,
                      struct other_blocks *blocks) {
    const size_t errors = diag->errors;
    struct tokenizer tokenizer = {.listing = listing, .arena = arena, .diag = diag};
    struct reader reader = {&listing->outline->source, listing->machine->family, DIALECT_FERRIC,
                            .arena = arena, .diag = diag};
    typist_start(&tokenizer.own, reader);
    reader.dialect = DIALECT_BASIN;
    typist_start(&tokenizer.basin, reader);
    struct other_blocks others = {0};
    size_t programs = 0;
    struct section section = {0};
    while (outline_next_section(listing->outline, &section)) {
        const bool has_program = section_has_program(section);
        programs += has_program;
        if (!listing->has_program || (has_program && programs == 1)) {
            *program = tokenize_section(&tokenizer, section, links);
        } else if (has_program) {
            const struct program later = tokenize_section(&tokenizer, section, NULL);
            if (listing->unchecked || image_check_size(&later, diag))
                block_add_program(&later, arena, &others.after);
        }
        read_blocks(&tokenizer, section, programs ? &others.after : &others.before);
    }
    if (blocks) *blocks = others;
    return diag->errors == errors;
}
