/* firmware.h: our own ROMs, assembled from the sources beside this file. */
#ifndef EMULATOR_FIRMWARE_FIRMWARE_H
#define EMULATOR_FIRMWARE_FIRMWARE_H
#include "base/machine.h"

/* Copies the family's code, which leaves room for a font, to the start of `memory`. */
void firmware_install(uint8_t *memory, enum family family);
#endif
