#include "compiler/assembler/macro.h"

void macro_read_words(struct assembly_scanner *scanner, struct macro_words *words) {
    while (scanner->token.kind != LEXEME_END) {
        const size_t start = scanner->token.start;
        size_t end = start;
        for (; scanner->token.kind != LEXEME_END && !scanner_sees(scanner, ',');
             scanner_advance(scanner))
            end = scanner->at;
        if (words->count == MACRO_MAX_NAMES) {
            scanner_fail(scanner, start, "a macro has at most %d names", MACRO_MAX_NAMES);
            return;
        }
        words->items[words->count++] =
            (struct bytes){scanner->line->text.data + start, end - start};
        scanner_accept(scanner, ',');
    }
}

/* The size of the word, string, comment or single character that `text` starts with. */
static size_t piece_size(struct bytes text) {
    const uint8_t first = text.data[0];
    size_t size = 1;
    if (scanner_is_name_character(first)) {
        while (size < text.size && scanner_is_name_character(text.data[size]))
            size++;
    } else if (first == ';' || first == '"' || first == '\'') {
        for (bool escaped = false; size < text.size && text.data[size] != '\n';) {
            const uint8_t character = text.data[size++];
            if (character == first && first != ';' && !escaped) break;
            escaped = !escaped && first == '"' && character == '\\';
        }
    }
    return size;
}

static void add_piece(const struct assembler_macro *macro, const struct macro_words *arguments,
                      struct bytes piece, size_t serial, struct buffer *out) {
    size_t name = 0;
    while (name < macro->names.count && !bytes_equal(piece, macro->names.items[name]))
        name++;
    if (name < macro->parameter_count) piece = arguments->items[name];
    buffer_add(out, piece.data, piece.size);
    if (name >= macro->parameter_count && name < macro->names.count)
        buffer_format(out, ".%zu", serial);
}

bool macro_expand(const struct assembler_macro *macro, const struct macro_words *arguments,
                  size_t serial, size_t limit, struct buffer *out) {
    for (struct bytes rest = macro->body; rest.size && out->size <= limit;) {
        const bool joins = bytes_start_with(rest, "##");
        const size_t size = joins ? 2 : piece_size(rest);
        if (!joins) add_piece(macro, arguments, (struct bytes){rest.data, size}, serial, out);
        rest = bytes_from(rest, size);
    }
    return out->size <= limit;
}
