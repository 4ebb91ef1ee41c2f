#include "base/machine.h"

#include <stddef.h>
#include <strings.h>

static const struct machine machines[MACHINE_COUNT] = {
    {.id = MACHINE_ZX81,
     .family = FAMILY_ZX81,
     .name = "zx81",
     .title = "ZX81",
     .extension = "p",
     .rom_file = "zx81.rom",
     .clock_hz = 3250000,
     .frames_per_second = 50,
     .ram_start = 16384,
     .program_start = 16509,
     .ram_sizes_kb = {1, 2, 4, 8, 16},
     .default_ram_kb = 16},
    {.id = MACHINE_TS1000,
     .family = FAMILY_ZX81,
     .name = "ts1000",
     .title = "TS1000",
     .extension = "p",
     .rom_file = "zx81.rom",
     .clock_hz = 3250000,
     .frames_per_second = 60,
     .ram_start = 16384,
     .program_start = 16509,
     .ram_sizes_kb = {2, 4, 8, 16},
     .default_ram_kb = 16},
    {.id = MACHINE_SPECTRUM,
     .family = FAMILY_SPECTRUM,
     .name = "spectrum",
     .title = "ZX Spectrum",
     .extension = "tap",
     .rom_file = "48.rom",
     .clock_hz = 3500000,
     .frames_per_second = 50,
     .ram_start = 16384,
     .program_start = 23755,
     .ram_sizes_kb = {16, 48},
     .default_ram_kb = 48},
    {.id = MACHINE_MZ80K,
     .family = FAMILY_MZ80K,
     .name = "mz80k",
     .title = "MZ-80K",
     .extension = "mzf",
     .rom_file = "sp1002.rom",
     .clock_hz = 2000000,
     .frames_per_second = 60,
     .ram_start = 0x1000,
     .program_start = 0x1200,
     .ram_sizes_kb = {48},
     .default_ram_kb = 48},
};

const struct machine *machine_get(enum machine_id id) {
    return &machines[id];
}

const struct machine *machine_named(const char *name) {
    for (size_t i = 0; i < MACHINE_COUNT; i++)
        if (!strcasecmp(name, machines[i].name)) return &machines[i];
    return NULL;
}

const struct machine *machine_of_family(enum family family) {
    static const enum machine_id first[FAMILY_COUNT] = {MACHINE_ZX81, MACHINE_SPECTRUM,
                                                        MACHINE_MZ80K};
    return &machines[first[family]];
}

bool machine_takes_ram(const struct machine *machine, uint32_t ram_kb) {
    for (const uint8_t *size = machine->ram_sizes_kb; *size; size++)
        if (*size == ram_kb) return true;
    return false;
}
