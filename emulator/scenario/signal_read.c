/* signal_read.c: a signal from its description. */
#include <stddef.h>
#include <stdlib.h>
#include <string.h>

#include "base/text.h"
#include "emulator/scenario/codes.h"
#include "emulator/scenario/signal.h"

enum { MOST_CHARACTERS = 2000 };

static const char *const code_names[SIGNAL_CODE_COUNT] = {"morse", "baudot", "ascii"};

static const struct setting {
    const char *prefix;
    size_t offset;
    double usual, least, most;
} settings[] = {{"wpm=", offsetof(struct signal, wpm), 12, 1, 500},
                {"tone=", offsetof(struct signal, tone_hz), 800, 0, 5000},
                {"jitter=", offsetof(struct signal, jitter), 0, 0, 50},
                {"baud=", offsetof(struct signal, baud), 45.45, 10, 1200},
                {"mark=", offsetof(struct signal, mark_hz), 2125, 300, 5000},
                {"space=", offsetof(struct signal, space_hz), 2295, 300, 5000}};

static double *field(struct signal *signal, const struct setting *setting) {
    return (double *)((char *)signal + setting->offset);
}

static const struct setting *setting_at(const char *text) {
    for (size_t i = 0; i < COUNT_OF(settings); i++)
        if (text_starts_with(text, settings[i].prefix)) return &settings[i];
    return NULL;
}

static const char *next_word(const char *text) {
    text += strcspn(text, " ");
    return text + strspn(text, " ");
}

static bool can_send(enum signal_code code, char character) {
    switch (code) {
    case SIGNAL_MORSE: return character == ' ' || codes_morse_of(character);
    case SIGNAL_BAUDOT:
        return codes_baudot_of(character, false) >= 0 || codes_baudot_of(character, true) >= 0;
    default: return (unsigned char)character < 1 << ASCII_BITS;
    }
}

static bool read_text(const char *text, struct location where, struct arena *arena,
                      struct diag *diag, struct signal *signal) {
    if (strlen(text) > MOST_CHARACTERS)
        return diag_error(diag, where, "the text is over the limit of %d characters",
                          MOST_CHARACTERS);
    struct buffer plain = {.arena = arena};
    for (; *text; text++) {
        if (text[0] == '\\' && text[1] == 'n') {
            buffer_add_text(&plain, signal->code == SIGNAL_MORSE ? " " : "\r\n");
            text++;
        } else if (can_send(signal->code, *text)) {
            buffer_add_byte(&plain, (uint8_t)*text);
        } else {
            return diag_error(diag, where, "%s has no code for the start of \"%s\"",
                              code_names[signal->code], text);
        }
    }
    signal->text = buffer_text(&plain);
    return true;
}

bool signal_read(const char *description, struct location where, struct arena *arena,
                 struct diag *diag, struct signal *signal) {
    const char *name = arena_copy(arena, description, strcspn(description, " "));
    size_t code = 0;
    while (code < SIGNAL_CODE_COUNT && strcmp(name, code_names[code]) != 0)
        code++;
    if (code == SIGNAL_CODE_COUNT)
        return diag_error(diag, where, "expected morse, baudot or ascii");
    *signal = (struct signal){.code = (enum signal_code)code};
    for (size_t i = 0; i < COUNT_OF(settings); i++)
        *field(signal, &settings[i]) = settings[i].usual;
    const char *rest = next_word(description);
    for (const struct setting *setting; (setting = setting_at(rest)); rest = next_word(rest)) {
        const char *digits = rest + strlen(setting->prefix);
        char *end = NULL;
        const double value = strtod(digits, &end);
        if (end == digits || (*end && *end != ' ') ||
            !(value >= setting->least && value <= setting->most))
            return diag_error(diag, where, "%s needs a number from %g to %g", setting->prefix,
                              setting->least, setting->most);
        *field(signal, setting) = value;
    }
    return read_text(rest, where, arena, diag, signal);
}
