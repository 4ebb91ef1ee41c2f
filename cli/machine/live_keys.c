#include "cli/machine/live_keys.h"

#include "base/arena.h"
#include "base/utf8.h"

#include <ctype.h>

enum { CONTROL_C = 3, CONTROL_Q = 17, ESCAPE = 27, RUBOUT = 127 };

#define COMMON_HELP "Ctrl-Q     quit", "Esc        BREAK", "Backspace  delete"

static const struct {
    const char *alt, *tab; /* what those keys stand for */
    const char *help[6];
} mappings[FAMILY_COUNT] = {
    [FAMILY_ZX81] = {"shift",
                     "\\{shift-enter}",
                     {COMMON_HELP, "Alt-key    SHIFT and the key", "Tab        FUNCTION"}},
    [FAMILY_SPECTRUM] = {"symbol",
                         "\\{shift-symbol}",
                         {COMMON_HELP, "Alt-key    SYMBOL SHIFT and key", "Tab        E mode"}},
    [FAMILY_MZ80K] = {
        "shift", "\\{clear}", {COMMON_HELP, "Alt-key    SHIFT and the key", "Tab        CLR"}}};

/* The sequences that begin ESC [ or ESC O, by what follows. */
static const struct {
    const char *ending, *key;
} sequences[] = {{"A", "up"},   {"B", "down"},    {"C", "right"},  {"D", "left"},
                 {"H", "home"}, {"2~", "insert"}, {"3~", "delete"}};

const char *const *live_keys_help(enum family family) {
    return mappings[family].help;
}

static void read_sequence(struct bytes sent, size_t *at, struct buffer *text) {
    struct bytes ending = {sent.data + *at, 0};
    for (bool ended = false; !ended && *at < sent.size; ending.size++)
        ended = sent.data[(*at)++] >= '@';
    for (size_t i = 0; i < COUNT_OF(sequences); i++)
        if (bytes_equal(ending, bytes_of_text(sequences[i].ending)))
            buffer_format(text, "\\{%s}", sequences[i].key);
}

static void read_escape(struct bytes sent, size_t *at, enum family family, struct buffer *text) {
    uint8_t next = *at < sent.size ? sent.data[*at] : 0;
    if ((next == '[' || next == 'O') && *at + 1 < sent.size) {
        (*at)++;
        read_sequence(sent, at, text);
    } else if (isalnum(next)) {
        (*at)++;
        buffer_format(text, "\\{%s-%c}", mappings[family].alt, next);
    } else {
        buffer_add_text(text, "\\{break}");
    }
}

bool live_keys_read(struct bytes sent, size_t *at, enum family family, struct buffer *text) {
    uint32_t character = utf8_next(sent, at);
    switch (character) {
    case CONTROL_C:
    case CONTROL_Q: return false;
    case ESCAPE: read_escape(sent, at, family, text); break;
    case '\r':
    case '\n': buffer_add_text(text, "\n"); break;
    case '\t': buffer_add_text(text, mappings[family].tab); break;
    case '\b':
    case RUBOUT: buffer_add_text(text, "\\{delete}"); break;
    case '\\': buffer_add_text(text, "\\\\"); break;
    default:
        if (character >= ' ' && character != UTF8_INVALID) utf8_add(text, character);
        break;
    }
    return true;
}
