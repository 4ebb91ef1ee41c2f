/* fault.c: words the first fault in a statement. */
#include "compiler/syntax/parser.h"
#include "tokenizer/charset.h"
#include <string.h>

/* A long name or number is cut short in a message. */
enum { MAX_QUOTED_BYTES = 24 };

void syntax_fail(struct syntax_parser *parser, size_t offset, const char *format, ...) {
    if (parser->statement.error) return;
    va_list arguments;
    va_start(arguments, format);
    const char *message = arena_vformat(parser->arena, format, arguments);
    va_end(arguments);
    parser->statement.error = message;
    parser->statement.error_offset = offset;
}

void syntax_fail_too_deep(struct syntax_parser *parser, size_t offset) {
    if (parser->statement.error) return;
    parser->too_deep = true;
    syntax_fail(parser, offset, "this expression passes the limit of %d levels of nesting",
                SYNTAX_MAX_DEPTH);
}

/* The last token's bytes, without a hidden number or trailing spaces. */
static struct bytes token_text(const struct syntax_parser *parser) {
    const struct charset *charset = charset_of(parser->family);
    const uint8_t *start = parser->text + parser->token_offset;
    size_t size = 1;
    while (size < parser->at - parser->token_offset && size < MAX_QUOTED_BYTES &&
           start[size] != charset->number)
        size++;
    while (size > 1 && start[size - 1] == charset->space)
        size--;
    return (struct bytes){start, size};
}

static void describe_token(const struct syntax_parser *parser, struct buffer *out) {
    if (parser->token_offset == parser->end) {
        buffer_add_text(out, "the end of the line");
        return;
    }
    uint8_t code = parser->text[parser->token_offset];
    enum keyword keyword = keyword_of_code(parser->family, code);
    if (keyword != KEYWORD_NONE) {
        buffer_add_text(out, keyword_name(parser->family, keyword));
    } else if (code == charset_of(parser->family)->quote) {
        buffer_add_text(out, "a string");
    } else if (code == charset_of(parser->family)->number) {
        buffer_add_text(out, "a number");
    } else if (!charset_unicode(parser->family, code)) {
        buffer_format(out, "character code %u", code);
    } else {
        buffer_add_byte(out, '\'');
        charset_decode(parser->family, token_text(parser), out);
        buffer_add_byte(out, '\'');
    }
}

/* A sign needs quotes to stand out from the commas of the list. */
static void add_token_name(struct buffer *out, const char *name) {
    buffer_format(out, strlen(name) == 1 ? "'%s'" : "%s", name);
}

void syntax_fail_expecting(struct syntax_parser *parser, const char *const *names, size_t count) {
    struct buffer message = {.arena = parser->arena};
    for (size_t i = 0; i < count; i++) {
        buffer_add_text(&message, i == 0 ? "" : i + 1 < count ? ", " : " or ");
        add_token_name(&message, names[i]);
    }
    buffer_add_text(&message, ", not ");
    describe_token(parser, &message);
    syntax_fail(parser, parser->token_offset, "expected %s", buffer_text(&message));
}
