#include "emulator/firmware/firmware.h"

#include "base/buffer.h"
#include "emulator/firmware/mz80k.inc"
#include "emulator/firmware/spectrum.inc"
#include "emulator/firmware/zx81.inc"

#include <string.h>

void firmware_install(uint8_t *memory, enum family family) {
    static const struct bytes images[FAMILY_COUNT] = {
        [FAMILY_ZX81] = {asm_zx81_bytes, sizeof asm_zx81_bytes},
        [FAMILY_SPECTRUM] = {asm_spectrum_bytes, sizeof asm_spectrum_bytes},
        [FAMILY_MZ80K] = {asm_mz80k_bytes, sizeof asm_mz80k_bytes}};
    memcpy(memory, images[family].data, images[family].size);
}
