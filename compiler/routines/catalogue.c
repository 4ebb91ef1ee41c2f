#include "compiler/routines/catalogue.h"

#include "base/arena.h"

enum { ZX81 = 1 << FAMILY_ZX81, SINCLAIR = ZX81 | 1 << FAMILY_SPECTRUM, MZ80K = 1 << FAMILY_MZ80K };

// clang-format off
#define YES_OR_NO(initial) LINK_CHOICE, initial, 0, 0, {{"no", 0}, {"yes", 1}}

static const struct link_setting settings[SETTING_COUNT] = {
    [SETTING_ROOM] = {"room", "TEXT_ROOM", LINK_WHOLE, 80, 1, 255, {{0}}},
    [SETTING_PRINT] = {"print", "RECEIVER_PRINTS", YES_OR_NO(1)},
    [SETTING_WPM] = {"wpm", "MORSE_WPM", LINK_WHOLE, 12, 4, 60, {{0}}},
    [SETTING_MORSE_PITCH] = {"pitch", "MORSE_PITCH", LINK_WHOLE, 750, 500, 1000, {{0}}},
    [SETTING_TONE_PITCH] = {"pitch", "TONE_PITCH", LINK_WHOLE, 1000, 550, 3000, {{0}}},
    [SETTING_MARK] = {"mark", "MARK_HZ", LINK_WHOLE, 2125, 1000, 3000, {{0}}},
    [SETTING_SPACE] = {"space", "SPACE_HZ", LINK_WHOLE, 2295, 1000, 3000, {{0}}},
    [SETTING_RTTY_BAUD] = {"baud", "RTTY_BAUD", LINK_CHOICE, 45, 0, 0,
                           {{"45", 45}, {"45.45", 45}, {"45.5", 45}, {"50", 50}, {"75", 75}}},
    [SETTING_FIGURES] = {"figures", "BAUDOT_ITA2", LINK_CHOICE, 0, 0, 0, {{"us", 0}, {"ita2", 1}}},
    [SETTING_UNSHIFT] = {"unshift", "BAUDOT_UNSHIFTS", YES_OR_NO(1)},
    [SETTING_CHIP] = {"chip", "SERIAL_8251", LINK_CHOICE, LINK_SIO, 0, 0,
                      {{"sio", LINK_SIO}, {"8251", LINK_8251}}},
    [SETTING_CODE] = {"code", "SERIAL_ASCII", LINK_CHOICE, 0, 0, 0, {{"baudot", 0}, {"ascii", 1}}},
    [SETTING_CHIP_BAUD] = {"baud", "SERIAL_BAUD", LINK_HUNDREDTHS, 4545, 4000, 30000, {{0}}},
    [SETTING_DATA] = {"data", "SERIAL_DATA", LINK_PORT, 0, 3, 255, {{0}}},
    [SETTING_CONTROL] = {"control", "SERIAL_CONTROL", LINK_PORT, 0, 3, 255, {{0}}},
    [SETTING_LINE_LENGTH] = {"line-length", "TERMINAL_LINE_LENGTH", LINK_WHOLE, 63, 0, 250, {{0}}},
    [SETTING_LINE_FEED] = {"line-feed", "TERMINAL_LINE_FEED", LINK_CHOICE, 2, 0, 0,
                           {{"ignore", 0}, {"space", 1}, {"scroll", 2}}},
    [SETTING_WRAP] = {"wrap", "TERMINAL_WRAP", LINK_WHOLE, 21, 1, 32, {{0}}},
    [SETTING_KEY_DELAY] = {"key-delay", "TERMINAL_KEY_DELAY", LINK_WHOLE, 3, 1, 15, {{0}}},
    [SETTING_SWITCHING] = {"switching", "TERMINAL_SWITCHES", YES_OR_NO(0)},
    [SETTING_PRINTER] = {"printer", "TERMINAL_PRINTS", YES_OR_NO(0)},
};

#define TONES SETTING_MARK, SETTING_SPACE
#define CHIP_SETTINGS SETTING_CHIP_BAUD, SETTING_DATA, SETTING_CONTROL, TONES
#define CHIP_ENTRIES {{"serial_start", 0}, {"serial_get", 0}, {"serial_put", 0}, {"character", 0}}
#define TERMINAL_SETTINGS SETTING_CHIP, CHIP_SETTINGS, SETTING_LINE_LENGTH, SETTING_LINE_FEED, \
    SETTING_WRAP, SETTING_KEY_DELAY, SETTING_SWITCHING

static const struct link_routine routines[] = {
    {.name = "morse-send", .families = SINCLAIR, .timed = true,
     .entries = {{"morse_send", 0}, {"morse_gap", 0}, {"morse_dot", 0}, {"text", 0}},
     .settings = {SETTING_WPM, SETTING_ROOM}},
    {.name = "morse-receive", .families = SINCLAIR, .timed = true, .prints = true,
     .entries = {{"morse_receive", 0}, {"morse_speed", 0}, {"text", 0}},
     .settings = {SETTING_MORSE_PITCH, SETTING_PRINT, SETTING_ROOM}},
    {.name = "rtty-send", .families = SINCLAIR, .timed = true,
     .entries = {{"rtty_send", 0}, {"rtty_baud", 0}, {"text", 0}},
     .settings = {SETTING_RTTY_BAUD, TONES, SETTING_FIGURES, SETTING_ROOM}},
    {.name = "rtty-receive", .families = SINCLAIR, .timed = true, .prints = true,
     .entries = {{"rtty_receive", 0}, {"rtty_baud", 0}, {"text", 0}},
     .settings = {SETTING_RTTY_BAUD, TONES, SETTING_FIGURES, SETTING_UNSHIFT, SETTING_PRINT,
                  SETTING_ROOM}},
    {.name = "tone", .families = SINCLAIR, .timed = true,
     .entries = {{"tone_play", 0}, {"tone_length", 0}, {"tone_detect", 0}},
     .settings = {SETTING_TONE_PITCH}},
    {.name = "baudot-code", .families = SINCLAIR,
     .entries = {{"to_baudot", 0}, {"from_baudot", 0}, {"character", 0}},
     .settings = {SETTING_FIGURES, SETTING_UNSHIFT}},
    {.name = "ascii-code", .families = SINCLAIR,
     .entries = {{"to_ascii", 0}, {"from_ascii", 0}, {"character", 0}}},
    {.name = "sio", .families = SINCLAIR, .device = LINK_SERIAL_CHIP,
     .entries = CHIP_ENTRIES, .settings = {SETTING_CODE, CHIP_SETTINGS},
     .presets = {{SETTING_CHIP, LINK_SIO}}},
    {.name = "8251", .families = SINCLAIR, .device = LINK_SERIAL_CHIP,
     .entries = CHIP_ENTRIES, .settings = {SETTING_CODE, CHIP_SETTINGS},
     .presets = {{SETTING_CHIP, LINK_8251}}},
    /* The addresses are those that the drivers printed in QEX call and POKE. */
    {.name = "baudot-terminal", .families = ZX81, .device = LINK_SERIAL_CHIP,
     .entries = {{"terminal_start", 16514}, {"terminal_receive", 16517},
                 {"terminal_transmit", 16592}, {"terminal_load", 17111},
                 {"terminal_character", 17118}},
     .settings = {TERMINAL_SETTINGS, SETTING_PRINTER, SETTING_FIGURES, SETTING_UNSHIFT},
     .presets = {{SETTING_CODE, 0}}},
    {.name = "ascii-terminal", .families = ZX81, .device = LINK_SERIAL_CHIP,
     .entries = {{"terminal_start", 16514}, {"terminal_receive", 16517},
                 {"terminal_transmit", 16580}, {"terminal_load", 17123},
                 {"terminal_character", 17130}, {"terminal_key_delay", 16625}},
     .settings = {TERMINAL_SETTINGS},
     .presets = {{SETTING_CODE, 1}, {SETTING_CHIP_BAUD, 11000}}},
    {.name = "mz80k-morse", .families = MZ80K, .device = LINK_CW_PORT, .origin = 0x3000,
     .entries = {{"mz80k_morse", 0x3000}}},
    {.name = "mz80k-rtty", .families = MZ80K, .device = LINK_FSK_PORT, .origin = 0x2000,
     .entries = {{"mz80k_rtty", 0x2000}},
     .settings = {SETTING_RTTY_BAUD, TONES, SETTING_FIGURES, SETTING_UNSHIFT}},
};
// clang-format on

const struct link_routine *link_catalogue(size_t *count) {
    *count = COUNT_OF(routines);
    return routines;
}

const struct link_setting *link_setting_get(enum link_setting_id id) {
    return &settings[id];
}

const struct link_chip *link_chip_get(enum link_chip_id id) {
    static const struct link_chip chips[] = {
        [LINK_SIO] = {"sio", 67, 75}, [LINK_8251] = {"8251", 115, 119}};
    return &chips[id];
}
