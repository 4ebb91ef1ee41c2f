#include "tokenizer/read/value.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "base/text.h"

enum { BYTES_PER_ROW = 16 };

const char *value_peek(struct directive_value *value) {
    const struct source *source = value->typist->reader.source;
    for (;;) {
        value->rest.start = source_skip_blanks(source, value->rest.start);
        const char *text = (const char *)source->text.data + value->rest.start;
        if (*text != '\n' || value->rest.start >= value->rest.end) return text;
        value->rest.start += (uint32_t)strlen("\n" OUTLINE_MORE);
    }
}

bool value_at_end(struct directive_value *value) {
    return *value_peek(value) == '\n';
}

bool value_take(struct directive_value *value, const char *text) {
    const bool found = !strncasecmp(value_peek(value), text, strlen(text));
    if (found) value->rest.start += (uint32_t)strlen(text);
    return found;
}

bool value_expected(struct directive_value *value, const char *what) {
    struct reader *reader = &value->typist->reader;
    reader->line_errors = 0;
    reader_report(reader, SEVERITY_ERROR, value->rest.start, "expected %s", what);
    return false;
}

bool value_expect_end(struct directive_value *value) {
    return value_at_end(value) || value_expected(value, "the end of the line");
}

bool value_expect_whole(struct directive_value *value, uint32_t most, uint32_t *number) {
    const char *text = value_peek(value);
    char *end = NULL;
    const unsigned long read = isdigit((unsigned char)*text) ? strtoul(text, &end, 10) : 0;
    if (!end || read > most)
        return value_expected(value, arena_format(value->typist->reader.arena,
                                                  "a number from 0 to %u", (unsigned)most));
    *number = (uint32_t)read;
    value->rest.start += (uint32_t)(end - text);
    return true;
}

bool value_expect_string(struct directive_value *value, struct buffer *codes) {
    if (value_at_end(value)) return value_expected(value, "a string in quotes");
    const uint32_t end = typist_string(value->typist, value->rest.start);
    if (!end) return false;
    buffer_add(codes, value->typist->codes, value->typist->size);
    value->rest.start = end;
    return true;
}

bool value_expect_bytes(struct directive_value *value, struct buffer *bytes) {
    while (!value_at_end(value)) {
        const char *word = value_peek(value);
        const size_t size = strspn(word, TEXT_HEX_DIGITS);
        const bool address = word[size] == ':';
        if (!address && (!size || size % 2))
            return value_expected(value, "bytes of two hexadecimal digits each");
        for (size_t i = 0; i < size && !address; i += 2)
            buffer_add_byte(bytes, (uint8_t)strtoul((char[]){word[i], word[i + 1], 0}, NULL, 16));
        value->rest.start += (uint32_t)size + address;
    }
    return true;
}

void value_write_bytes(struct bytes bytes, size_t address, struct buffer *out) {
    static const char digits[] = "0123456789ABCDEF";
    for (size_t i = 0; i < bytes.size; i++) {
        if (i % BYTES_PER_ROW == 0) buffer_format(out, "\n" OUTLINE_MORE " %04zX:", address + i);
        buffer_add(out, (char[]){' ', digits[bytes.data[i] >> 4], digits[bytes.data[i] & 15]}, 3);
    }
    buffer_add_byte(out, '\n');
}
