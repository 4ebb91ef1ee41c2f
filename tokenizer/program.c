#include "tokenizer/program.h"

#include "base/utf8.h"
#include "tokenizer/charset.h"
#include "tokenizer/read/source_map.h"
#include "tokenizer/write/line_text.h"

bool program_next_line(const struct program *program, size_t *offset, struct program_line *line) {
    if (*offset + PROGRAM_LINE_HEADER > program->lines.size) return false;
    const uint8_t *header = program->lines.data + *offset;
    const uint16_t number = (uint16_t)(header[0] << 8 | header[1]);
    const size_t size = word_at(header + 2);
    const size_t end = *offset + PROGRAM_LINE_HEADER + size;
    if (number > PROGRAM_LAST_LINE || end > program->lines.size) return false;
    const bool ended =
        size && program->lines.data[end - 1] == charset_of(program->machine->family)->newline;
    *line = (struct program_line){
        number, *offset, {header + PROGRAM_LINE_HEADER, size - ended}, !ended};
    *offset = end;
    return true;
}

static struct location locate_in_line(const struct program *program,
                                      const struct program_line *line, size_t offset,
                                      struct arena *arena) {
    struct line_writer writer = {program->machine->family, DIALECT_FERRIC, .out = {.arena = arena},
                                 .watched = offset};
    line_text_write(&writer, line);
    struct location where = {program->file, line->number, 1, buffer_bytes(&writer.out)};
    for (size_t at = 0; at < writer.watched_at && at < where.text.size; where.column++)
        utf8_next(where.text, &at);
    return where;
}

struct location program_locate(const struct program *program, size_t offset, struct arena *arena) {
    const struct source_map *map = program->source;
    if (map && offset < program->lines.size)
        return source_locate(map->typist->reader.source, source_map_find(map, offset));
    struct program_line line;
    for (size_t next = 0; program_next_line(program, &next, &line);)
        if (offset < next) return locate_in_line(program, &line, offset, arena);
    return location_of_file(program->file);
}

void program_add_line_header(uint16_t number, uint16_t length, struct buffer *lines) {
    buffer_add_byte(lines, (uint8_t)(number >> 8));
    buffer_add_byte(lines, (uint8_t)number);
    buffer_add_word(lines, length);
}

void program_add_line(enum family family, uint16_t number, struct bytes text,
                      struct buffer *lines) {
    program_add_line_header(number, (uint16_t)(text.size + 1), lines);
    buffer_add(lines, text.data, text.size);
    buffer_add_byte(lines, charset_of(family)->newline);
}

static bool is_empty_rem(enum family family, struct bytes text) {
    while (text.size > 1 && text.data[text.size - 1] == charset_of(family)->space)
        text.size--;
    return text.size == 1 && keyword_of_code(family, *text.data) == KEYWORD_REM;
}

bool program_insert_rem(struct program *program, struct bytes code, struct arena *arena,
                        struct diag *diag) {
    const enum family family = program->machine->family;
    struct program_line first = {.number = 2};
    size_t removed = 0;
    const bool fills =
        program_next_line(program, &removed, &first) && is_empty_rem(family, first.text);
    if (!fills && !first.number)
        return diag_error(diag, program_locate(program, 0, arena),
                          "machine code needs a line before this one, or an empty REM here");
    if (!fills) removed = 0;
    struct buffer text = {.arena = arena};
    buffer_add_byte(&text, keyword_code(family, KEYWORD_REM));
    buffer_add(&text, code.data, code.size);
    struct buffer lines = {.arena = arena};
    program_add_line(family, fills ? first.number : first.number > 1, buffer_bytes(&text), &lines);
    if (program->source)
        program->source = source_map_shift(program->source, removed, lines.size, arena);
    if (program->lines.size)
        buffer_add(&lines, program->lines.data + removed, program->lines.size - removed);
    program->lines = buffer_bytes(&lines);
    return true;
}
