/* firmware.h: our own ROMs, assembled from the sources beside this file. */
#ifndef EMULATOR_FIRMWARE_FIRMWARE_H
#define EMULATOR_FIRMWARE_FIRMWARE_H
#include "base/machine.h"

#include <stddef.h>

struct z80;

/* Fills the ROM's place with the family's code, and puts a Z80_WATCH_STOP wherever it has none. */
void firmware_install(struct z80 *cpu, enum family family, size_t rom_size);
/* Whether there is code at an address in the ROM's place. */
bool firmware_has_code_at(enum family family, uint16_t address);
#endif
