/* font.h: the firmware's character shapes. */
#ifndef EMULATOR_FONT_H
#define EMULATOR_FONT_H
#include <stdint.h>

/* Draws printable ASCII, £, ©, a block graphic or a ZX81 grey into eight rows of pixels. Any other
   character is blank. */
void font_draw(uint32_t character, uint8_t *pixels);
#endif
