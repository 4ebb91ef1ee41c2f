/* source_lines.c: the copy of the source that LIST prints; list.asm gives its form. */
#include "compiler/z80/generator.h"
#include "tokenizer/charset.h"

enum { HIGHEST_FOUR_DIGITS = 9999 };

/* The ROM skips a hidden number and stops at a newline, even within a string or a REM. */
static void add_listed_text(enum family family, struct bytes text, struct buffer *out) {
    const struct charset *charset = charset_of(family);
    for (size_t at = 0; at < text.size && text.data[at] != charset->newline; at++) {
        const uint8_t code = text.data[at];
        if (code == charset->number)
            at += NUMBER_SIZE;
        else if (family == FAMILY_ZX81 && code == ZX81_QUOTE_IMAGE)
            buffer_add(out, (const uint8_t[]){charset->quote, charset->quote}, 2);
        else
            buffer_add_byte(out, code);
    }
}

void write_source_lines(const struct generator *generator, struct buffer *out) {
    const struct ir_program *program = generator->program;
    struct program_line line;
    buffer_add_text(out, "unit source_lines\n");
    for (size_t offset = 0;
         generator->request->with_source && program_next_line(program->source, &offset, &line);) {
        struct buffer text = {.arena = generator->arena};
        const char *number =
            arena_format(generator->arena, "%4u", line.number % (HIGHEST_FOUR_DIGITS + 1U));
        charset_encode(program->family, bytes_of_text(number), &text);
        add_listed_text(program->family, line.text, &text);
        buffer_format(out, "        dw %u,%zu\n", line.number, text.size);
        code_append_bytes(out, buffer_bytes(&text));
    }
    buffer_add_text(out, "        dw 65535\n");
}
