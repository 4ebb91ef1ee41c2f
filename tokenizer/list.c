#include "tokenizer/list.h"

#include <string.h>

#include "tokenizer/charset.h"
#include "tokenizer/directives/block.h"
#include "tokenizer/directives/variable_text.h"
#include "tokenizer/image.h"
#include "tokenizer/read/detect.h"
#include "tokenizer/write/list_lines.h"
#include "tokenizer/write/spell.h"

struct writer {
    const struct list_request *request;
    enum family family;
    enum dialect dialect;
    struct diag *diag;
    struct buffer *out;
    struct buffer *directives; /* `out`, or a sink if the dialect has no comments */
    bool sensitive;            /* reading some line depends on the dialect */
    bool high_numbers;         /* some line's number cannot be typed */
};

static struct buffer *start_directive(const struct writer *writer, enum entry_kind kind) {
    buffer_format(writer->directives, "#! %s", entry_key(kind));
    return writer->directives;
}

static void warn_of_loss(const struct writer *writer, const char *file, const char *what) {
    if (!dialect_has_comments(writer->dialect))
        diag_warning(writer->diag, location_of_file(file), "the %s dialect has no place for %s",
                     dialect_name(writer->dialect), what);
}

static void write_name_and_start(const struct writer *writer, const struct program *program) {
    const bool comparing = writer->request->for_comparison;
    if (program->name.data && !comparing) {
        buffer_add_byte(start_directive(writer, ENTRY_NAME), ' ');
        spell_string(writer->family, DIALECT_FERRIC, program->name, writer->directives);
        buffer_add_byte(writer->directives, '\n');
    }
    if (program->start_line == PROGRAM_NO_START) {
        if (program->no_start_excess && !comparing)
            buffer_format(start_directive(writer, ENTRY_AUTOSTART), " %u\n",
                          SPECTRUM_NO_PARAMETER + program->no_start_excess);
        return;
    }
    warn_of_loss(writer, program->file, "the start line");
    if (writer->dialect == DIALECT_BASIN)
        buffer_format(writer->out, "Auto %d\n", (int)program->start_line);
    else
        buffer_format(start_directive(writer, ENTRY_AUTOSTART), " %d\n", (int)program->start_line);
}

static void write_variables(const struct writer *writer, const struct program *program) {
    const struct bytes area = program->variables;
    if (area.size) warn_of_loss(writer, program->file, "the saved variables");
    struct variable variable;
    size_t offset = 0;
    while (variables_next(writer->family, area, &offset, writer->out->arena, &variable))
        variable_text_write(writer->family, writer->dialect, &variable, writer->directives);
    if (offset < area.size)
        value_write_bytes(bytes_from(area, offset), 0,
                          start_directive(writer, ENTRY_VARIABLE_BYTES));
}

static void write_display(const struct writer *writer, struct bytes display) {
    const uint8_t newline = charset_of(FAMILY_ZX81)->newline;
    struct buffer *out = start_directive(writer, ENTRY_DISPLAY);
    if (display.size < 2 || display.data[0] != newline ||
        display.data[display.size - 1] != newline) {
        value_write_bytes(display, 0, out);
        return;
    }
    if (display.size == ZX81_COLLAPSED_SIZE &&
        !memcmp(display.data, display.data + 1, display.size - 1)) {
        buffer_add_text(out, " collapsed\n");
        return;
    }
    for (size_t start = 1, end = 1; end < display.size; end++) {
        if (display.data[end] != newline) continue;
        buffer_add_text(out, "\n" OUTLINE_MORE " ");
        spell_string(FAMILY_ZX81, DIALECT_FERRIC, (struct bytes){display.data + start, end - start},
                     out);
        start = end + 1;
    }
    buffer_add_byte(out, '\n');
}

/* The display and the system variables, where they are not what a build would give anyway. */
static void write_zx81_state(const struct writer *writer, const struct program *program) {
    struct arena *arena = writer->out->arena;
    const struct bytes saved = image_write_zx81(program, arena);
    struct program plain = *program;
    plain.display = (struct bytes){0};
    if (!bytes_equal(image_write_zx81(&plain, arena), saved))
        write_display(writer, program->display);
    plain.display = program->display;
    plain.system_variables = (struct bytes){0};
    if (!bytes_equal(image_write_zx81(&plain, arena), saved))
        value_write_bytes((struct bytes){saved.data, ZX81_SYSTEM_SIZE}, ZX81_IMAGE_START,
                          start_directive(writer, ENTRY_SYSTEM));
}

/* Looks past damage too, since the lines after it are listed. */
static bool has_high_number(struct bytes text) {
    size_t digits = 0;
    for (size_t i = 0, row = 0; i < text.size && digits < strlen("10000"); i++) {
        if (text.data[i] == '\n') row = i + 1;
        digits = i == row + digits && text.data[i] >= '0' && text.data[i] <= '9' ? digits + 1 : 0;
    }
    return digits;
}

static void write_program(struct writer *writer, const struct program *program, bool marked) {
    struct buffer *out = writer->out;
    if (marked || !program->lines.size)
        buffer_add_byte(start_directive(writer, ENTRY_PROGRAM), '\n');
    write_name_and_start(writer, program);
    if (writer->dialect == DIALECT_BASIN) write_variables(writer, program);
    const size_t start = out->size;
    list_lines(program, writer->dialect, writer->diag, out);
    const struct bytes lines = bytes_of_text(buffer_text(out) + start);
    writer->sensitive |= detect_is_sensitive(writer->family, lines);
    writer->high_numbers |= has_high_number(lines);
    if (writer->dialect != DIALECT_BASIN) write_variables(writer, program);
    if (writer->family == FAMILY_ZX81 && writer->dialect == DIALECT_FERRIC &&
        !writer->request->for_comparison)
        write_zx81_state(writer, program);
}

/* The tools that build take one program to a file, so in their dialects the rest stay blocks. */
static void write_blocks(struct writer *writer, const struct block_list *blocks,
                         size_t most_programs) {
    for (size_t index = 0; index < blocks->count;) {
        struct program program;
        const size_t taken = most_programs
                                 ? block_take_program(blocks, index, writer->request->machine,
                                                      writer->out->arena, &program)
                                 : 0;
        if (taken) write_program(writer, &program, true);
        most_programs -= taken > 0;
        index += taken ? taken : block_write(blocks, index, writer->family, writer->directives);
    }
}

static void write_settings(const struct writer *writer) {
    const struct list_request *request = writer->request;
    const struct machine *machine = request->machine;
    if (request->for_comparison) machine = machine_of_family(machine->family);
    buffer_format(start_directive(writer, ENTRY_MACHINE), " %s\n", machine->name);
    if (request->for_comparison) return;
    if (request->program && request->program->ram_kb != machine->default_ram_kb)
        buffer_format(start_directive(writer, ENTRY_RAM), " %u\n",
                      (unsigned)request->program->ram_kb);
    if (writer->sensitive)
        buffer_format(start_directive(writer, ENTRY_DIALECT), " %s\n",
                      dialect_name(writer->dialect));
    if (request->unchecked || writer->high_numbers)
        buffer_add_text(start_directive(writer, ENTRY_CHECK), " off\n");
}

void list_tape(const struct list_request *request, struct diag *diag, struct buffer *out) {
    const enum dialect dialect = request->dialect ? request->dialect : DIALECT_FERRIC;
    const struct other_blocks *blocks = &request->blocks;
    struct buffer body = {.arena = out->arena};
    struct buffer sink = {.arena = out->arena};
    const bool comments = dialect_has_comments(dialect);
    struct writer writer = {request,      request->machine->family,
                            dialect,      diag,
                            .out = &body, .directives = comments ? &body : &sink};
    if (blocks->before.count || blocks->after.count)
        warn_of_loss(&writer, request->program ? request->program->file : NULL,
                     "the tape's other blocks");
    write_blocks(&writer, &blocks->before, 0);
    if (request->program) write_program(&writer, request->program, blocks->before.count);
    const bool many = dialect == DIALECT_FERRIC || dialect == DIALECT_LISTBASIC;
    write_blocks(&writer, &blocks->after, request->program && many ? LISTING_MAX_PROGRAMS - 1 : 0);
    writer.directives = comments ? out : &sink;
    write_settings(&writer);
    buffer_add(out, body.data, body.size);
}
