#include "emulator/firmware/firmware.h"

#include "base/buffer.h"
#include "emulator/firmware/mz80k.inc"
#include "emulator/firmware/spectrum.inc"
#include "emulator/firmware/zx81.inc"
#include "emulator/z80/z80.h"

/* What the sources put between entry points. They never use it as an opcode. */
enum { GAP = 0xFF };

static uint8_t byte_at(enum family family, uint16_t address) {
    static const struct bytes images[FAMILY_COUNT] = {
        [FAMILY_ZX81] = {asm_zx81_bytes, sizeof asm_zx81_bytes},
        [FAMILY_SPECTRUM] = {asm_spectrum_bytes, sizeof asm_spectrum_bytes},
        [FAMILY_MZ80K] = {asm_mz80k_bytes, sizeof asm_mz80k_bytes}};
    return address < images[family].size ? images[family].data[address] : GAP;
}

bool firmware_has_code_at(enum family family, uint16_t address) {
    return byte_at(family, address) != GAP;
}

void firmware_install(struct z80 *cpu, enum family family, size_t rom_size) {
    for (size_t address = 0; address < rom_size; address++) {
        cpu->memory[address] = byte_at(family, (uint16_t)address);
        if (cpu->memory[address] == GAP) cpu->watch[address] |= Z80_WATCH_STOP;
    }
}
