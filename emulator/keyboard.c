#include "emulator/keyboard.h"

#include "base/arena.h"
#include "base/utf8.h"

#include <string.h>
#include <strings.h>

enum { REST = '~' };

static const struct {
    const char *name;
    const char32_t *key;
} named_keys[] = {{"enter", U"\n"},       {"space", U" "},        {"shift", KEY_SHIFT},
                  {"symbol", KEY_SYMBOL}, {"break", KEY_BREAK},   {"delete", KEY_DELETE},
                  {"left", KEY_LEFT},     {"right", KEY_RIGHT},   {"up", KEY_UP},
                  {"down", KEY_DOWN},     {"insert", KEY_INSERT}, {"home", KEY_HOME},
                  {"clear", KEY_CLEAR}};

/* Pairs of a character and what to press where the keyboard lacks it. */
static const char32_t stand_ins[] = KEY_BREAK U" "
                                              U"#£"
                                              U"`£"
                                              U"↑^";

static bool press_in(const char32_t *const *layer, uint32_t character, struct chord *chord) {
    for (size_t row = 0; row < KEYBOARD_MAX_ROWS && layer[row]; row++)
        for (size_t column = 0; layer[row][column]; column++)
            if (layer[row][column] == character && character != *KEY_NONE) {
                chord->rows[row] |= (uint8_t)(1U << column);
                return true;
            }
    return false;
}

static bool press_exactly(const struct keyboard *keyboard, uint32_t character,
                          struct chord *chord) {
    if (character >= 'A' && character <= 'Z') {
        if (keyboard->shift_gives_capitals) press_in(keyboard->plain, *KEY_SHIFT, chord);
        character += 'a' - 'A';
    }
    if (press_in(keyboard->plain, character, chord)) return true;
    if (press_in(keyboard->shifted, character, chord))
        return press_in(keyboard->plain, *KEY_SHIFT, chord);
    return press_in(keyboard->symbol, character, chord) &&
           press_in(keyboard->plain, *KEY_SYMBOL, chord);
}

static bool press(const struct keyboard *keyboard, uint32_t character, struct chord *chord) {
    if (character == REST || press_exactly(keyboard, character, chord)) return true;
    for (const char32_t *pair = stand_ins; *pair; pair += 2)
        if (pair[0] == character) return press_exactly(keyboard, pair[1], chord);
    return false;
}

/* A letter here names its key, whatever its case. */
static bool press_named(const struct keyboard *keyboard, struct bytes name, struct chord *chord) {
    if (name.size == 1) {
        uint8_t key = name.data[0];
        return press(keyboard, key >= 'A' && key <= 'Z' ? key + ('a' - 'A') : key, chord);
    }
    for (size_t i = 0; i < COUNT_OF(named_keys); i++)
        if (strlen(named_keys[i].name) == name.size &&
            strncasecmp(named_keys[i].name, (const char *)name.data, name.size) == 0)
            return press(keyboard, *named_keys[i].key, chord);
    return false;
}

/* Reads `NAME-NAME}`. */
static bool press_together(const struct keyboard *keyboard, struct bytes text, size_t *at,
                           struct chord *chord) {
    bool known = true;
    for (size_t start = *at; *at < text.size;) {
        uint8_t byte = text.data[(*at)++];
        if (byte != '-' && byte != '}') continue;
        struct bytes name = {text.data + start, *at - 1 - start};
        known = press_named(keyboard, name, chord) && known;
        if (byte == '}') return known;
        start = *at;
    }
    return false;
}

bool keyboard_read_chord(const struct keyboard *keyboard, struct bytes text, size_t *at,
                         struct chord *chord) {
    *chord = (struct chord){0};
    uint32_t character = utf8_next(text, at);
    if (character != '\\' || *at == text.size) return press(keyboard, character, chord);
    switch (utf8_next(text, at)) {
    case 'n': return press(keyboard, '\n', chord);
    case '\\': return press(keyboard, '\\', chord);
    case '{': return press_together(keyboard, text, at, chord);
    default: return false;
    }
}

void keyboard_keep_shift(const struct keyboard *keyboard, struct chord *chord) {
    struct chord shift = {0};
    press_in(keyboard->plain, *KEY_SHIFT, &shift);
    for (size_t row = 0; row < KEYBOARD_MAX_ROWS; row++)
        if (chord->rows[row] & shift.rows[row]) *chord = shift;
}
