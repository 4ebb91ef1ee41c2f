#include "tokenizer/directives/variable_text.h"

#include <ctype.h>
#include <string.h>

#include "tokenizer/charset.h"
#include "tokenizer/number/stored_number.h"
#include "tokenizer/write/spell.h"

/* A record's length is a word, which also counts an array's dimensions. */
enum { LARGEST_RECORD = UINT16_MAX, NUMBERS_PER_ROW = 10 };

static const char *const basin_types[] = {[VARIABLE_NUMBER] = "Num",
                                          [VARIABLE_LOOP] = "NumFOR",
                                          [VARIABLE_STRING] = "Str",
                                          [VARIABLE_NUMBER_ARRAY] = "NumArray",
                                          [VARIABLE_STRING_ARRAY] = "StrArray"};

/* What comes before a FOR variable's limit, step, line and statement. BASin has commas. */
static const char *const loop_words[] = {"TO", "STEP", "LINE", ":"};

static enum family family_of(const struct directive_value *value) {
    return value->typist->reader.family;
}

static const char *take_name(struct directive_value *value) {
    struct buffer name = {.arena = value->typist->reader.arena};
    for (; isalnum((unsigned char)*value_peek(value)); value->rest.start++)
        buffer_add_byte(&name, (uint8_t)*value_peek(value));
    return buffer_text(&name);
}

static bool read_number(struct directive_value *value, struct number *number) {
    const size_t size = stored_number_read(family_of(value), value_peek(value), number);
    value->rest.start += (uint32_t)size;
    return size || value_expected(value, "a number that the machine can hold");
}

static bool read_separator(struct directive_value *value, size_t index) {
    return value_take(value, ",") || value_take(value, loop_words[index]) ||
           value_expected(value, loop_words[index]);
}

static bool read_loop(struct directive_value *value, struct variable *variable,
                      struct span *loop_line) {
    uint32_t line = 0;
    uint32_t statement = 0;
    variable->kind = VARIABLE_LOOP;
    if (!read_separator(value, 0) || !read_number(value, &variable->limit) ||
        !read_separator(value, 1) || !read_number(value, &variable->step) ||
        !read_separator(value, 2) || (value_at_end(value) && !value_expected(value, "a line")))
        return false;
    loop_line->start = value->rest.start;
    if (!value_expect_whole(value, UINT16_MAX, &line)) return false;
    loop_line->end = value->rest.start;
    if (family_of(value) != FAMILY_ZX81 &&
        !(read_separator(value, 3) && value_expect_whole(value, UINT8_MAX, &statement)))
        return false;
    variable->loop_line = (uint16_t)line;
    variable->loop_statement = (uint8_t)statement;
    return true;
}

static bool read_dimensions(struct directive_value *value, struct variable *variable) {
    VECTOR(uint16_t) dimensions = {0};
    size_t size = variable->kind == VARIABLE_NUMBER_ARRAY ? NUMBER_SIZE : 1;
    do {
        uint32_t dimension = 0;
        if (!value_expect_whole(value, UINT16_MAX, &dimension)) return false;
        VECTOR_PUSH(value->typist->reader.arena, dimensions, (uint16_t)dimension);
        size *= dimension;
        if (!size || dimensions.count > UINT8_MAX ||
            size + 1 + 2 * dimensions.count > LARGEST_RECORD)
            return value_expected(value, "an array that is not empty and fits in memory");
    } while (value_take(value, ","));
    variable->dimensions = dimensions.items;
    variable->dimension_count = dimensions.count;
    variable->data.size = size;
    return value_take(value, ")") || value_expected(value, "a closing bracket");
}

static uint8_t filler_of(enum family family, const struct variable *variable) {
    return variable->kind == VARIABLE_NUMBER_ARRAY ? 0 : charset_of(family)->space;
}

/* Elements that are left out at the end of an array are as DIM makes them. */
static bool read_elements(struct directive_value *value, struct variable *variable) {
    struct buffer data = {.arena = value->typist->reader.arena};
    const size_t most = variable->dimension_count ? variable->data.size : LARGEST_RECORD;
    while (!value_at_end(value)) {
        struct number number;
        if (variable->kind != VARIABLE_NUMBER_ARRAY) {
            if (!value_expect_string(value, &data)) return false;
        } else if (read_number(value, &number)) {
            buffer_add(&data, number.bytes, NUMBER_SIZE);
        } else {
            return false;
        }
        if (data.size > most) return value_expected(value, "no more than the variable holds");
        value_take(value, ",");
    }
    const size_t missing = variable->dimension_count ? most - data.size : 0;
    memset(buffer_extend(&data, missing), filler_of(family_of(value), variable), missing);
    variable->data = buffer_bytes(&data);
    return true;
}

bool variable_text_read(struct directive_value *value, struct variable *variable,
                        struct span *loop_line) {
    *variable = (struct variable){.name = take_name(value)};
    if (!isalpha((unsigned char)*variable->name)) return value_expected(value, "a name");
    const bool string = value_take(value, "$");
    if (value_take(value, ":")) take_name(value); /* BASin's type adds nothing to the rest */
    if (value_take(value, "(")) {
        variable->kind = string ? VARIABLE_STRING_ARRAY : VARIABLE_NUMBER_ARRAY;
        if (!read_dimensions(value, variable)) return false;
    } else if (string) {
        variable->kind = VARIABLE_STRING;
    }
    if (!value_at_end(value) && !value_take(value, "=")) return value_expected(value, "=");
    const bool read = variable->kind == VARIABLE_NUMBER
                          ? read_number(value, &variable->value) &&
                                (value_at_end(value) || read_loop(value, variable, loop_line))
                          : read_elements(value, variable);
    if (read && variable->kind != VARIABLE_NUMBER && variable->name[1])
        return value_expected(value, "a name of one letter for a string, an array or a loop");
    return read && value_expect_end(value);
}

static void write_loop(enum family family, bool basin, const struct variable *variable,
                       struct buffer *out) {
    const struct number *numbers[] = {&variable->limit, &variable->step};
    for (size_t i = 0; i <= COUNT_OF(numbers); i++) {
        if (basin)
            buffer_add_text(out, ", ");
        else
            buffer_format(out, " %s ", loop_words[i]);
        if (i < COUNT_OF(numbers)) stored_number_write(family, *numbers[i], out);
    }
    buffer_format(out, "%u", variable->loop_line);
    if (family != FAMILY_ZX81)
        buffer_format(out, "%s%u", basin ? ", " : loop_words[3], variable->loop_statement);
}

/* The size of the array's data up to the last `unit` that differs from what DIM makes. */
static size_t used_size(enum family family, const struct variable *variable, size_t unit) {
    size_t size = variable->data.size;
    while (size && variable->data.data[size - 1] == filler_of(family, variable))
        size--;
    return size ? (size + unit - 1) / unit * unit : unit;
}

static void write_numbers(enum family family, bool basin, const struct variable *variable,
                          struct buffer *out) {
    const size_t size = basin ? variable->data.size : used_size(family, variable, NUMBER_SIZE);
    for (size_t i = 0; i < size / NUMBER_SIZE; i++) {
        struct number number;
        memcpy(number.bytes, variable->data.data + i * NUMBER_SIZE, NUMBER_SIZE);
        if (i) buffer_add_text(out, basin || i % NUMBERS_PER_ROW ? ", " : ",\n" OUTLINE_MORE " ");
        stored_number_write(family, number, out);
    }
}

static void write_strings(enum family family, bool basin, const struct variable *variable,
                          struct buffer *out) {
    if (basin || variable->dimension_count < 2) {
        spell_string(family, basin ? DIALECT_BASIN : DIALECT_FERRIC, variable->data, out);
        return;
    }
    const size_t width = variable->dimensions[variable->dimension_count - 1];
    const size_t size = used_size(family, variable, width);
    for (size_t at = 0; at < size; at += width) {
        if (at) buffer_add_text(out, ",\n" OUTLINE_MORE " ");
        spell_string(family, DIALECT_FERRIC, (struct bytes){variable->data.data + at, width}, out);
    }
}

void variable_text_write(enum family family, enum dialect dialect, const struct variable *variable,
                         struct buffer *out) {
    const bool basin = dialect == DIALECT_BASIN;
    const bool string =
        variable->kind == VARIABLE_STRING || variable->kind == VARIABLE_STRING_ARRAY;
    buffer_format(out, "%s %s%s", basin ? "Var" : "#! var", variable->name, string ? "$" : "");
    if (basin) buffer_format(out, ": %s", basin_types[variable->kind]);
    for (size_t i = 0; i < variable->dimension_count; i++)
        buffer_format(out, "%s%u", i ? ", " : "(", variable->dimensions[i]);
    buffer_add_text(out, variable->dimension_count ? ") = " : " = ");
    if (string)
        write_strings(family, basin, variable, out);
    else if (variable->kind == VARIABLE_NUMBER_ARRAY)
        write_numbers(family, basin, variable, out);
    else
        stored_number_write(family, variable->value, out);
    if (variable->kind == VARIABLE_LOOP) write_loop(family, basin, variable, out);
    buffer_add_byte(out, '\n');
}
