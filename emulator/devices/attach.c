/* attach.c: makes a device from a description such as "sio baud=50". */
#include "base/text.h"
#include "emulator/state.h"

#include <math.h>
#include <string.h>

#define SEPARATORS " ,\t"
#define TAKES(name) (1U << DEVICE_##name)

static const struct {
    const char *name;
    double least, most;
    bool whole;
} ranges[DEVICE_SETTING_COUNT] = {
    [DEVICE_DATA] = {"data", 0, 255, true},        [DEVICE_CONTROL] = {"control", 0, 255, true},
    [DEVICE_PORT] = {"port", 0, 255, true},        [DEVICE_BIT] = {"bit", 0, 7, true},
    [DEVICE_ACTIVE] = {"active", 0, 1, true},      [DEVICE_BAUD] = {"baud", 10, 9600, false},
    [DEVICE_CLOCK] = {"clock", 10, 614400, false}, [DEVICE_MARK] = {"mark", 100, 10000, false},
    [DEVICE_SPACE] = {"space", 100, 10000, false}, [DEVICE_TONE] = {"tone", 100, 10000, false}};

enum {
    TONE_SETTINGS = TAKES(BAUD) | TAKES(MARK) | TAKES(SPACE),
    CHIP_SETTINGS = TONE_SETTINGS | TAKES(DATA) | TAKES(CONTROL) | TAKES(CLOCK),
    BIT_SETTINGS = TAKES(PORT) | TAKES(BIT)
};

#define AMATEUR_TONES [DEVICE_MARK] = 2125, [DEVICE_SPACE] = 2295

static const struct kind {
    const char *name;
    struct device (*create)(struct emulator *emulator, const double *settings);
    unsigned takes;
    double defaults[DEVICE_SETTING_COUNT];
} kinds[] = {
    {"sio",
     sio_create,
     CHIP_SETTINGS,
     {[DEVICE_DATA] = 67, [DEVICE_CONTROL] = 75, [DEVICE_BAUD] = 45.45, AMATEUR_TONES}},
    {"8251",
     usart_create,
     CHIP_SETTINGS,
     {[DEVICE_DATA] = 115, [DEVICE_CONTROL] = 119, [DEVICE_BAUD] = 45.45, AMATEUR_TONES}},
    {"fsk", fsk_port_create, BIT_SETTINGS | TONE_SETTINGS, {[DEVICE_BAUD] = 75, AMATEUR_TONES}},
    {"cw", cw_port_create, BIT_SETTINGS | TAKES(ACTIVE) | TAKES(TONE), {[DEVICE_TONE] = 800}},
    {"printer", printer_create, 0, {0}}};

static const struct kind *kind_named(const char *name) {
    for (size_t i = 0; name && i < COUNT_OF(kinds); i++)
        if (strcmp(name, kinds[i].name) == 0) return &kinds[i];
    return NULL;
}

static bool read_setting(const struct kind *kind, char *word, double *settings,
                         struct location where, struct diag *diag) {
    const char *value = text_cut(word, "=");
    for (size_t i = 0; i < DEVICE_SETTING_COUNT; i++) {
        if (!(kind->takes >> i & 1) || strcmp(word, ranges[i].name) != 0) continue;
        if (text_to_real(value, ranges[i].least, ranges[i].most, &settings[i]) &&
            (!ranges[i].whole || settings[i] == floor(settings[i])))
            return true;
        return diag_error(diag, where, "a device's %s must be a %snumber from %g to %g", word,
                          ranges[i].whole ? "whole " : "", ranges[i].least, ranges[i].most);
    }
    return diag_error(diag, where, "the device %s has no setting \"%s\"", kind->name, word);
}

/* A second device of one kind takes the place of the first. */
static void plug_in(struct emulator *emulator, struct device device) {
    for (size_t i = 0; i < emulator->devices.count; i++)
        if (emulator->devices.items[i].kind == device.kind) {
            emulator->devices.items[i] = device;
            return;
        }
    VECTOR_PUSH(emulator->arena, emulator->devices, device);
}

bool emulator_attach(struct emulator *emulator, const char *device, struct location where,
                     struct diag *diag) {
    char *words = bytes_printable(bytes_of_text(device), emulator->arena);
    char *rest;
    const char *name = strtok_r(words, SEPARATORS, &rest);
    const struct kind *kind = kind_named(name);
    if (!kind)
        return diag_error(diag, where,
                          "there is no device \"%s\"; try sio, 8251, fsk, cw or printer",
                          name ? name : "");
    if (kind->create == printer_create && !emulator->model->recognise)
        return diag_error(diag, where, "the ZX Printer does not fit the %s",
                          emulator->machine->title);
    double settings[DEVICE_SETTING_COUNT];
    memcpy(settings, kind->defaults, sizeof settings);
    for (char *word; (word = strtok_r(NULL, SEPARATORS, &rest));)
        if (!read_setting(kind, word, settings, where, diag)) return false;
    struct device made = kind->create(emulator, settings);
    made.kind = kind->name;
    plug_in(emulator, made);
    return true;
}
