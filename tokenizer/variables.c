#include "tokenizer/variables.h"

#include <ctype.h>
#include <string.h>

#include "tokenizer/charset.h"

/* The top three bits of a record's first byte; the other five are those of its first letter. */
enum {
    TAG_MASK = 0xE0,
    TAG_STRING = 0x40,
    TAG_NUMBER = 0x60,
    TAG_NUMBER_ARRAY = 0x80,
    TAG_LONG_NAME = 0xA0,
    TAG_STRING_ARRAY = 0xC0,
    TAG_LOOP = 0xE0,
    LAST_OF_NAME = 0x80
};

/* Removes `size` bytes from the front of `rest`. Null if it is too short. */
static const uint8_t *take(struct bytes *rest, size_t size) {
    if (size > rest->size) return NULL;
    const uint8_t *taken = rest->data;
    *rest = bytes_from(*rest, size);
    return taken;
}

static bool take_number(struct bytes *rest, struct number *number) {
    const uint8_t *taken = take(rest, NUMBER_SIZE);
    if (taken) memcpy(number->bytes, taken, NUMBER_SIZE);
    return taken;
}

static bool take_counted(struct bytes *rest, struct bytes *contents) {
    const uint8_t *count = take(rest, 2);
    if (!count) return false;
    *contents = (struct bytes){take(rest, word_at(count)), word_at(count)};
    return contents->data;
}

/* 0 unless the code can be part of a stored name. */
static uint8_t name_character(enum family family, uint8_t code) {
    const uint32_t unicode = charset_unicode(family, code);
    if (unicode > 'z' || !isalnum((int)unicode)) return 0;
    return family == FAMILY_SPECTRUM && isupper((int)unicode) ? 0 : (uint8_t)unicode;
}

static bool take_name(enum family family, uint8_t first, struct bytes *rest, struct buffer *name) {
    const int letter_bits = charset_code(family, 'a') & TAG_MASK;
    const uint8_t letter = name_character(family, (uint8_t)(letter_bits | (first & ~TAG_MASK)));
    if (!isalpha(letter)) return false;
    buffer_add_byte(name, letter);
    for (bool more = (first & TAG_MASK) == TAG_LONG_NAME; more;) {
        const uint8_t *code = take(rest, 1);
        const uint8_t character = code ? name_character(family, *code & (LAST_OF_NAME - 1)) : 0;
        if (!character) return false;
        buffer_add_byte(name, character);
        more = !(*code & LAST_OF_NAME);
    }
    return true;
}

static bool take_loop(enum family family, struct bytes *rest, struct variable *variable) {
    if (!take_number(rest, &variable->value) || !take_number(rest, &variable->limit) ||
        !take_number(rest, &variable->step))
        return false;
    const uint8_t *place = take(rest, family == FAMILY_ZX81 ? 2 : 3);
    if (!place) return false;
    variable->loop_line = word_at(place);
    variable->loop_statement = family == FAMILY_ZX81 ? 0 : place[2];
    return true;
}

static bool take_array(struct bytes *rest, struct arena *arena, struct variable *variable) {
    if (!take_counted(rest, &variable->data)) return false;
    const uint8_t *count = take(&variable->data, 1);
    const uint8_t *stored = count && *count ? take(&variable->data, 2 * (size_t)*count) : NULL;
    if (!stored) return false;
    uint16_t *dimensions = ARENA_ARRAY(arena, uint16_t, *count);
    size_t size = variable->kind == VARIABLE_NUMBER_ARRAY ? NUMBER_SIZE : 1;
    for (size_t i = 0; i < *count; i++) {
        dimensions[i] = word_at(stored + 2 * i);
        size *= dimensions[i];
        if (!size || size > variable->data.size) return false;
    }
    variable->dimensions = dimensions;
    variable->dimension_count = *count;
    return size == variable->data.size;
}

static const uint8_t tags[] = {[VARIABLE_NUMBER] = TAG_NUMBER,
                               [VARIABLE_LOOP] = TAG_LOOP,
                               [VARIABLE_STRING] = TAG_STRING,
                               [VARIABLE_NUMBER_ARRAY] = TAG_NUMBER_ARRAY,
                               [VARIABLE_STRING_ARRAY] = TAG_STRING_ARRAY};

static bool take_contents(enum family family, struct bytes *rest, struct arena *arena,
                          struct variable *variable) {
    switch (variable->kind) {
    case VARIABLE_NUMBER: return take_number(rest, &variable->value);
    case VARIABLE_LOOP: return take_loop(family, rest, variable);
    case VARIABLE_STRING: return take_counted(rest, &variable->data);
    default: return take_array(rest, arena, variable);
    }
}

bool variables_next(enum family family, struct bytes area, size_t *offset, struct arena *arena,
                    struct variable *variable) {
    if (*offset >= area.size || area.data[*offset] < TAG_STRING) return false;
    const uint8_t first = area.data[*offset];
    struct bytes rest = {area.data + *offset + 1, area.size - *offset - 1};
    struct buffer name = {.arena = arena};
    if (!take_name(family, first, &rest, &name)) return false;
    *variable = (struct variable){.kind = VARIABLE_NUMBER, .name = buffer_text(&name)};
    for (size_t kind = 0; kind < COUNT_OF(tags); kind++)
        if (tags[kind] == (first & TAG_MASK)) variable->kind = (enum variable_kind)kind;
    if (!take_contents(family, &rest, arena, variable)) return false;
    *offset = area.size - rest.size;
    return true;
}

static void add_name(enum family family, const struct variable *variable, struct buffer *area) {
    const char *name = variable->name;
    for (size_t i = 0; name[i]; i++) {
        int code = charset_code(family, (uint32_t)tolower((unsigned char)name[i]));
        if (!i)
            code = (code & ~TAG_MASK) | (name[1] ? TAG_LONG_NAME : tags[variable->kind]);
        else if (!name[i + 1])
            code |= LAST_OF_NAME;
        buffer_add_byte(area, (uint8_t)code);
    }
}

void variables_add(enum family family, const struct variable *variable, struct buffer *area) {
    add_name(family, variable, area);
    if (variable->kind == VARIABLE_NUMBER || variable->kind == VARIABLE_LOOP) {
        buffer_add(area, variable->value.bytes, NUMBER_SIZE);
        if (variable->kind == VARIABLE_NUMBER) return;
        buffer_add(area, variable->limit.bytes, NUMBER_SIZE);
        buffer_add(area, variable->step.bytes, NUMBER_SIZE);
        buffer_add_word(area, variable->loop_line);
        if (family != FAMILY_ZX81) buffer_add_byte(area, variable->loop_statement);
        return;
    }
    const size_t count = variable->dimension_count;
    buffer_add_word(area, (uint16_t)(variable->data.size + (count ? 1 + 2 * count : 0)));
    if (count) buffer_add_byte(area, (uint8_t)count);
    for (size_t i = 0; i < count; i++)
        buffer_add_word(area, variable->dimensions[i]);
    buffer_add(area, variable->data.data, variable->data.size);
}
