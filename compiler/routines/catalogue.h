/* catalogue.h: the routines that can be linked, and their settings. */
#ifndef COMPILER_ROUTINES_CATALOGUE_H
#define COMPILER_ROUTINES_CATALOGUE_H
#include <stddef.h>

#include "base/machine.h"

enum link_setting_id {
    SETTING_NONE,
    SETTING_ROOM,
    SETTING_PRINT,
    SETTING_WPM,
    SETTING_MORSE_PITCH,
    SETTING_TONE_PITCH,
    SETTING_MARK,
    SETTING_SPACE,
    SETTING_RTTY_BAUD,
    SETTING_FIGURES,
    SETTING_UNSHIFT,
    SETTING_CHIP,
    SETTING_CODE,
    SETTING_CHIP_BAUD,
    SETTING_DATA,
    SETTING_CONTROL,
    SETTING_LINE_LENGTH,
    SETTING_LINE_FEED,
    SETTING_WRAP,
    SETTING_KEY_DELAY,
    SETTING_SWITCHING,
    SETTING_PRINTER,
    SETTING_COUNT
};

enum { LINK_MAX_CHOICES = 5, LINK_MAX_SETTINGS = 14, LINK_MAX_ENTRIES = 6 };

enum link_value_kind { LINK_WHOLE, LINK_HUNDREDTHS, LINK_PORT, LINK_CHOICE };

struct link_setting {
    const char *key;
    const char *symbol; /* by which the Z80 source knows it */
    enum link_value_kind kind;
    int32_t initial, lowest, highest;
    struct link_choice {
        const char *word;
        int32_t value;
    } choices[LINK_MAX_CHOICES];
};

enum link_device { LINK_NO_DEVICE, LINK_SERIAL_CHIP, LINK_FSK_PORT, LINK_CW_PORT };

struct link_routine {
    const char *name;
    unsigned families; /* a bit for each */
    bool timed;        /* it counts T-states, so on a Spectrum it needs uncontended RAM */
    bool prints;       /* with `print=yes` it needs a ZX81's full display file */
    enum link_device device;
    uint16_t origin; /* of a whole program, for a machine with no BASIC */
    struct link_entry {
        const char *name;
        uint16_t address; /* 0 for anywhere */
    } entries[LINK_MAX_ENTRIES];
    enum link_setting_id settings[LINK_MAX_SETTINGS];
    struct link_preset {
        enum link_setting_id setting;
        int32_t value;
    } presets[2];
};

/* The values of SETTING_CHIP. */
enum link_chip_id { LINK_SIO, LINK_8251 };

struct link_chip {
    const char *name;
    uint8_t data, control; /* its usual ports */
};

const struct link_routine *link_catalogue(size_t *count);
const struct link_setting *link_setting_get(enum link_setting_id id);
const struct link_chip *link_chip_get(enum link_chip_id id);
#endif
