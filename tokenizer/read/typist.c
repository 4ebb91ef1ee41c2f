#include "tokenizer/read/typist.h"

#include <string.h>

#include "tokenizer/charset.h"
#include "tokenizer/number/literal.h"

/* The most bytes that a glyph can give: a digit and its hidden number. */
enum { BYTES_PER_GLYPH = 2 + NUMBER_SIZE };

static enum family family_of(const struct typist *typist) {
    return typist->reader.family;
}

static void put(struct typist *typist, const struct glyph *from, unsigned code) {
    const size_t size = typist->size++;
    typist->origins[size] = from->offset;
    typist->codes[size] = (uint8_t)code;
}

static inline void put_character(struct typist *typist, const struct glyph *from,
                                 uint32_t character) {
    const int code = typist->code_of[character];
    if (code >= 0)
        put(typist, from, (unsigned)code);
    else
        reader_report(&typist->reader, SEVERITY_ERROR, from->offset, "the %s has no character %c",
                      machine_of_family(family_of(typist))->title, (int)character);
}

/* Stores a glyph that has no part in the syntax. */
static inline void put_glyph(struct typist *typist, const struct glyph *glyph) {
    if (glyph_is_code(glyph))
        put(typist, glyph, glyph->value - GLYPH_CODE);
    else if (glyph->value == GLYPH_NUMBER)
        put(typist, glyph, charset_of(family_of(typist))->number);
    else if (glyph->value < GLYPH_CODE)
        put_character(typist, glyph, glyph->value == '\t' ? ' ' : glyph->value);
}

static bool small_is_inverse(const struct typist *typist) {
    return family_of(typist) == FAMILY_ZX81 && typist->reader.dialect == DIALECT_ZMAKEBAS;
}

static bool is_label_character(const struct glyph *glyph) {
    return glyph_is_wordlike(glyph) || glyph->value == '_' || glyph->value == '-' ||
           glyph->value == '.';
}

/* The longest label that the glyphs after the `@` spell, since `@top-1` may be a subtraction.
   Leaves the whole run in `typist->ascii`. */
static const uint32_t *find_label(struct typist *typist, const struct glyph **at) {
    const struct glyph *name = *at + 1;
    typist->ascii.size = 0;
    while (is_label_character(name + typist->ascii.size) &&
           typist->ascii.size < VOCABULARY_LONGEST_NAME)
        buffer_add_byte(&typist->ascii, (uint8_t)name[typist->ascii.size].value);
    for (size_t size = typist->ascii.size; size; size--) {
        if (glyph_is_wordlike(name + size) || name[size].value == '_') continue;
        const uint32_t *value =
            name_table_find(&typist->labels.values, (struct bytes){typist->ascii.data, size});
        if (!value) continue;
        *at = name + size;
        return value;
    }
    return NULL;
}

/* Stores the digits, and leaves them in `typist->ascii`. */
static void put_whole_number(struct typist *typist, const struct glyph *from, uint32_t value) {
    typist->ascii.size = 0;
    buffer_format(&typist->ascii, "%u", (unsigned)value);
    for (size_t i = 0; i < typist->ascii.size; i++)
        put_character(typist, from, typist->ascii.data[i]);
}

/* SAVE leaves the last letter of its name inverse, so "NAMe" points to zmakebas. */
static bool ends_saved_name(const struct glyph *at) {
    for (size_t i = 0; i < 3; i++)
        if (!glyph_is_wordlike(at + i) || glyph_is_small(at + i) != (i == 2)) return false;
    return at[3].value == '"';
}

/* One character of a string or a REM. */
static const struct glyph *type_text(struct typist *typist, const struct glyph *at) {
    const enum dialect dialect = typist->reader.dialect;
    if (at->value == '@' && dialect != DIALECT_EIGHTYONE) {
        const struct glyph *end = at;
        const uint32_t *line = find_label(typist, &end);
        if (line && *line < TYPIST_ROUTINE) {
            put_whole_number(typist, at, *line);
            return end;
        }
    }
    if (small_is_inverse(typist) && ends_saved_name(at)) typist->reader.evidence.hints++;
    if (at->value == '\t' && dialect == DIALECT_BAS2TAP)
        put(typist, at, SPECTRUM_COMMA);
    else if (glyph_is_small(at) && small_is_inverse(typist))
        put(typist, at, (unsigned)charset_code(FAMILY_ZX81, at->value) + ZX81_INVERSE);
    else if (at->value != '\t' || dialect != DIALECT_ZMAKEBAS)
        put_glyph(typist, at);
    return at + 1;
}

/* Types up to the closing quote and returns it, or the end of the line if there is none. */
static const struct glyph *type_quoted(struct typist *typist, const struct glyph *at,
                                       struct bytes doubled_quote) {
    while (at->value && (at->value != '"' || at[1].value == '"')) {
        if (at->value != '"') {
            at = type_text(typist, at);
            continue;
        }
        for (size_t i = 0; i < doubled_quote.size; i++)
            put(typist, at, doubled_quote.data[i]);
        at += 2;
    }
    return at;
}

static const struct glyph *type_string(struct typist *typist, const struct glyph *at) {
    static const uint8_t image[] = {ZX81_QUOTE_IMAGE};
    const bool zx81 = family_of(typist) == FAMILY_ZX81;
    put_glyph(typist, at);
    at = type_quoted(typist, at + 1, zx81 ? (struct bytes){image, 1} : bytes_of_text("\"\""));
    context_after_sign(&typist->context, '"');
    if (at->value) put_glyph(typist, at++);
    return at;
}

/* The ROM looks past stored spaces and control codes before it makes room for the number. */
static const struct glyph *type_skipped_codes(struct typist *typist, const struct glyph *at) {
    const enum family family = family_of(typist);
    while (glyph_is_code(glyph_skip_blanks(at))) {
        at = glyph_skip_blanks(at);
        const uint8_t code = (uint8_t)at->value;
        if (!charset_is_skipped(family, code)) break;
        put_glyph(typist, at++);
        for (size_t left = charset_operands(family, code); left && glyph_is_code(at); left--)
            put_glyph(typist, at++);
    }
    return at;
}

static bool gives_own_number(const struct glyph *at) {
    return at->value == GLYPH_NUMBER || at->value == GLYPH_NO_NUMBER;
}

/* Hides the value of the digits in `typist->ascii`, unless the text gives its own. */
static const struct glyph *type_hidden_number(struct typist *typist, const struct glyph *literal,
                                              const struct glyph *at, bool after_bin) {
    at = type_skipped_codes(typist, at);
    typist->context.expect = EXPECT_OPERATOR;
    if (gives_own_number(glyph_skip_blanks(at))) return at;
    struct number number = {0};
    if (!literal_hidden_number(family_of(typist), buffer_text(&typist->ascii), after_bin, &number))
        reader_report(&typist->reader, SEVERITY_ERROR, literal->offset,
                      "this number is too big: the largest is %s",
                      after_bin ? "65535" : "about 1.7E38");
    put(typist, literal, charset_of(family_of(typist))->number);
    for (size_t i = 0; i < NUMBER_SIZE; i++)
        put(typist, literal, number.bytes[i]);
    return at;
}

/* Copies what could be part of a literal into `typist->ascii`, and measures the literal. */
static size_t measure_literal(struct typist *typist, const struct glyph *at) {
    typist->ascii.size = 0;
    for (unsigned others = 0; at->value < GLYPH_CODE && at->value && others <= strlen(".E+");
         at++) {
        if (!glyph_is_digit(at) && !strchr(".Ee+-", (int)at->value)) break;
        others += !glyph_is_digit(at);
        buffer_add_byte(&typist->ascii, (uint8_t)at->value);
    }
    return typist->ascii.size = literal_length(buffer_text(&typist->ascii));
}

static const struct glyph *type_literal(struct typist *typist, const struct glyph *at,
                                        size_t size) {
    for (size_t i = 0; i < size; i++)
        put_glyph(typist, at + i);
    return type_hidden_number(typist, at, at + size, false);
}

static const struct glyph *type_binary(struct typist *typist, const struct glyph *at) {
    const struct glyph *first = at = glyph_skip_blanks(type_skipped_codes(typist, at));
    const bool hexadecimal = at->value == '0' && glyph_capital(at + 1) == 'X';
    const char *digits = hexadecimal ? "0123456789ABCDEF" : "01";
    typist->ascii.size = 0;
    while (at->value && at->value < GLYPH_CODE &&
           (strchr(digits, (int)glyph_capital(at)) || (hexadecimal && at == first + 1))) {
        buffer_add_byte(&typist->ascii, (uint8_t)at->value);
        put_glyph(typist, at++);
        if (!hexadecimal) at = glyph_skip_blanks(at);
    }
    return type_hidden_number(typist, first, at, true);
}

static const struct glyph *type_label(struct typist *typist, const struct glyph *at) {
    const struct glyph *end = at;
    const uint32_t *value = find_label(typist, &end);
    if (!value) {
        end = at + 1 + typist->ascii.size;
        if (!typist->labels.incomplete)
            reader_report(&typist->reader, SEVERITY_ERROR, at->offset,
                          "@%s is neither a label nor a name in a linked routine",
                          buffer_text(&typist->ascii));
    }
    put_whole_number(typist, at, value ? *value % TYPIST_ROUTINE : 0);
    return type_hidden_number(typist, at, end, false);
}

/* `end` is where the keyword's glyphs end. */
static const struct glyph *type_keyword(struct typist *typist, const struct glyph *at,
                                        enum keyword keyword, const struct glyph *end) {
    if (typist->context.expect == EXPECT_STATEMENT)
        typist->context.small_statement = glyph_is_small(at);
    put(typist, at, keyword_code(family_of(typist), keyword));
    context_after_keyword(&typist->context, keyword);
    if (keyword == KEYWORD_BIN && glyph_is_letter(at)) return type_binary(typist, end);
    if (keyword != KEYWORD_REM) return end;
    if (glyph_is_blank(end)) end++; /* the one that LIST shows after any keyword */
    while (end->value)
        end = type_text(typist, end);
    return end;
}

/* DEF FN keeps each argument in a hidden number after the parameter. */
static const struct glyph *type_parameter_room(struct typist *typist, const struct glyph *name,
                                               const struct glyph *at) {
    if (glyph_skip_blanks(at)->value == '$') {
        at = glyph_skip_blanks(at);
        put_glyph(typist, at++);
    }
    typist->ascii.size = 0;
    buffer_add_byte(&typist->ascii, '0');
    return type_hidden_number(typist, name, at, false);
}

/* What is read as a name here may be a keyword of the other machine, or spelt in another dialect.
 */
static bool is_unlikely_name(const struct typist *typist, const struct glyph *at,
                             const struct glyph *end) {
    const enum expectation expect = typist->context.expect;
    const struct glyph *next = glyph_skip_blanks(end);
    if (expect == EXPECT_STATEMENT || expect >= EXPECT_OPERATOR) return true;
    if (end > at + 1 && (next->value == '(' || next->value == '$' || glyph_is_digit(next)))
        return true;
    return small_is_inverse(typist) && glyph_is_small(at);
}

static const struct glyph *type_name(struct typist *typist, const struct glyph *at,
                                     const struct glyph *end) {
    const struct glyph *name = at;
    struct context *context = &typist->context;
    typist->reader.evidence.faults += is_unlikely_name(typist, at, end);
    if (context->expect == EXPECT_MORE_NAME && glyph_is_blank(at - 1)) put_glyph(typist, at - 1);
    for (; at < end; at++)
        put_glyph(typist, at);
    context->expect = EXPECT_MORE_NAME;
    const bool parameter = context->statement == KEYWORD_DEF_FN && context->depth;
    return parameter ? type_parameter_room(typist, name, end) : end;
}

static const struct glyph *type_word(struct typist *typist, const struct glyph *at) {
    const struct word_reading reading = word_read(&typist->vocabulary, &typist->context, at);
    const struct word word = reading.word;
    if (reading.doubtful && !typist->run_together) {
        reader_report(&typist->reader, SEVERITY_WARNING, word.end->offset,
                      "read as if there were a space here, since no variable has the whole name");
        typist->run_together = true;
    }
    if (!word.keyword) return type_name(typist, at, word.end);
    if (typist->context.expect == EXPECT_STATEMENT) {
        typist->run_together = !glyph_is_blank(word.end);
        const size_t native_size = strlen(keyword_name(family_of(typist), word.keyword));
        typist->reader.evidence.hints -= (size_t)(word.end - at) != native_size;
    }
    return type_keyword(typist, at, word.keyword, word.end);
}

static enum keyword keyword_of_signs(uint32_t first, uint32_t second) {
    if (first == '<' && second == '>') return KEYWORD_NOT_EQUAL;
    if (first == '<' && second == '=') return KEYWORD_LESS_EQUAL;
    if (first == '>' && second == '=') return KEYWORD_GREATER_EQUAL;
    return first == '*' && second == '*' ? KEYWORD_POWER : KEYWORD_NONE;
}

static const struct glyph *type_sign(struct typist *typist, const struct glyph *at) {
    const enum family family = family_of(typist);
    const struct glyph *second = glyph_skip_blanks(at + 1);
    const enum keyword pair = keyword_of_signs(at->value, second->value);
    const enum keyword keyword = at->value == '^' ? KEYWORD_POWER : pair;
    if (keyword_code(family, keyword))
        put(typist, at, keyword_code(family, keyword));
    else
        put_character(typist, at, keyword ? '^' : at->value);
    if (family == FAMILY_ZX81 && at->value == ':') typist->reader.evidence.faults++;
    /* What follows DEF FN's `=` is an ordinary expression. */
    if (at->value == '=' && typist->context.statement == KEYWORD_DEF_FN)
        typist->context.statement = KEYWORD_FN;
    context_after_sign(&typist->context, at->value);
    return pair ? second + 1 : at + 1;
}

/* An escape outside a string. One for a keyword acts as that keyword. */
static const struct glyph *type_escape(struct typist *typist, const struct glyph *at) {
    const enum family family = family_of(typist);
    if (at->value == GLYPH_NUMBER ||
        at->value == GLYPH_CODE + (uint32_t)charset_of(family)->number) {
        put_glyph(typist, at++);
        for (size_t i = 0; i < NUMBER_SIZE && glyph_is_code(at); i++)
            put_glyph(typist, at++);
        typist->context.expect = EXPECT_OPERATOR;
        return at;
    }
    if (!glyph_is_code(at)) return at + 1;
    const uint8_t code = (uint8_t)at->value;
    const enum keyword keyword = keyword_of_code(family, code);
    if (keyword) return type_keyword(typist, at, keyword, at + 1);
    if (charset_is_skipped(family, code)) return type_skipped_codes(typist, at);
    put_glyph(typist, at);
    typist->context.expect = EXPECT_OPERATOR;
    return at + 1;
}

static const struct glyph *type_next(struct typist *typist, const struct glyph *at) {
    if (glyph_is_letter(at)) return type_word(typist, at);
    if (at->value >= GLYPH_CODE) return type_escape(typist, at);
    if (at->value == '"') return type_string(typist, at);
    if (at->value == '@' && is_label_character(at + 1)) return type_label(typist, at);
    const size_t size = glyph_is_digit(at) || at->value == '.' ? measure_literal(typist, at) : 0;
    return size ? type_literal(typist, at, size) : type_sign(typist, at);
}

void typist_start(struct typist *typist, struct reader reader) {
    *typist = (struct typist){
        .reader = reader, .labels.incomplete = true, .ascii = {.arena = reader.arena}};
    vocabulary_start(&typist->vocabulary, reader.family, reader.arena);
    for (uint32_t character = 0; character < TYPIST_ASCII_SIZE; character++)
        typist->code_of[character] = (int16_t)charset_code(reader.family, character);
}

static const struct glyph *begin(struct typist *typist, struct span span) {
    const size_t needed = (size_t)(span.end - span.start + 1) * BYTES_PER_GLYPH;
    if (needed > typist->capacity) {
        typist->capacity = 2 * needed;
        typist->codes = ARENA_ARRAY(typist->reader.arena, uint8_t, typist->capacity);
        typist->origins = ARENA_ARRAY(typist->reader.arena, uint32_t, typist->capacity);
    }
    typist->size = 0;
    typist->context = (struct context){0};
    typist->run_together = false;
    typist->after_string = NULL;
    typist->span = span;
    return glyph_scan(&typist->reader, span);
}

void typist_line(struct typist *typist, struct span span) {
    const struct glyph *first = begin(typist, span);
    const struct glyph *at = glyph_skip_blanks(first);
    while (at->value)
        at = glyph_skip_blanks(type_next(typist, at));
    if (at == first || at[-1].value != GLYPH_NO_NEWLINE)
        put(typist, at, charset_of(family_of(typist))->newline);
}

uint32_t typist_string(struct typist *typist, uint32_t offset) {
    const struct bytes quote = {&charset_of(family_of(typist))->quote, 1};
    const struct glyph *first = typist->after_string;
    while (first && first->value && first->offset < offset)
        first++;
    if (!first || first->offset != offset)
        first = begin(typist, (struct span){offset, source_row_end(typist->reader.source, offset)});
    typist->size = 0;
    const struct glyph *last = first->value == '"' ? type_quoted(typist, first + 1, quote) : NULL;
    if (last && last->value) {
        typist->after_string = last + 1;
        return last[1].offset;
    }
    reader_report(&typist->reader, SEVERITY_ERROR, offset, "expected a string in quotes");
    return 0;
}

void typist_text(struct typist *typist, struct span span) {
    for (const struct glyph *at = begin(typist, span); at->value;)
        at = type_text(typist, at);
}

size_t typist_first_difference(const struct typist *typist, struct bytes codes) {
    size_t at = 0;
    while (at < typist->size && at < codes.size && typist->codes[at] == codes.data[at])
        at++;
    return at == typist->size && at == codes.size ? SIZE_MAX : at;
}
