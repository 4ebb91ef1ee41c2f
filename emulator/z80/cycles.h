/* cycles.h: the machine cycles from which the core builds instructions. Private to the core. */
#ifndef EMULATOR_Z80_CYCLES_H
#define EMULATOR_Z80_CYCLES_H
#include "emulator/z80/z80.h"

#include <stddef.h>

/* Everything that takes a `struct core` is inlined, so that it can live in host registers. */
#define CORE_INLINE static inline __attribute__((always_inline))
#define RARELY(condition) __builtin_expect((condition) != 0, 0)

enum { FETCH_TSTATES = 4, MEMORY_TSTATES = 3, PORT_TSTATES = 4, REFRESH_COUNTER = 0x7F };

/* The registers that nearly every instruction changes, held apart while the processor runs. */
struct core {
    struct z80 *cpu;
    uint64_t clock;
    uint32_t fetches;
    uint16_t pc;
};

/* The slow paths, for watched addresses. Each advances `cpu->clock` by the whole cycle. */
uint8_t z80_watched_read(struct z80 *cpu, uint16_t address, unsigned tstates);
void z80_watched_write(struct z80 *cpu, uint16_t address, uint8_t value);
void z80_watched_wait(struct z80 *cpu, uint16_t address, unsigned tstates);
uint8_t z80_port_in(struct z80 *cpu, uint16_t port);
void z80_port_out(struct z80 *cpu, uint16_t port, uint8_t value);
/* Runs instructions until `cpu->deadline`. True if it ended at a Z80_WATCH_STOP. */
bool z80_execute(struct z80 *cpu, bool heed_stops);
/* Runs the instruction that follows an EDh prefix. */
void z80_execute_extended(struct z80 *cpu);

CORE_INLINE struct core core_open(struct z80 *cpu) {
    return (struct core){cpu, cpu->clock, cpu->fetches, cpu->pc};
}

/* Brings `cpu` up to date. */
CORE_INLINE void core_sync(const struct core *core) {
    struct z80 *cpu = core->cpu;
    unsigned counter = (cpu->r + core->fetches - cpu->fetches) & REFRESH_COUNTER;
    cpu->r = (uint8_t)((cpu->r & 0x80U) | counter);
    cpu->fetches = core->fetches;
    cpu->clock = core->clock;
    cpu->pc = core->pc;
}

CORE_INLINE uint8_t read_cycle(struct core *core, uint16_t address, unsigned tstates) {
    struct z80 *cpu = core->cpu;
    if (RARELY(cpu->watch[address] & (Z80_WATCH_READ | Z80_WATCH_CONTEND))) {
        cpu->clock = core->clock;
        uint8_t value = z80_watched_read(cpu, address, tstates);
        core->clock = cpu->clock;
        return value;
    }
    core->clock += tstates;
    return cpu->memory[address];
}

CORE_INLINE uint8_t read_byte(struct core *core, uint16_t address) {
    return read_cycle(core, address, MEMORY_TSTATES);
}

CORE_INLINE void write_byte(struct core *core, uint16_t address, uint8_t value) {
    struct z80 *cpu = core->cpu;
    if (RARELY(cpu->watch[address] & (Z80_WATCH_WRITE | Z80_WATCH_CONTEND))) {
        cpu->clock = core->clock;
        z80_watched_write(cpu, address, value);
        core->clock = cpu->clock;
        return;
    }
    core->clock += MEMORY_TSTATES;
    cpu->memory[address] = value;
}

/* Internal work, during which `address` stays on the bus and each T-state can be delayed. */
CORE_INLINE void wait_at(struct core *core, uint16_t address, unsigned tstates) {
    struct z80 *cpu = core->cpu;
    if (RARELY(cpu->watch[address] & Z80_WATCH_CONTEND)) {
        cpu->clock = core->clock;
        z80_watched_wait(cpu, address, tstates);
        core->clock = cpu->clock;
        return;
    }
    core->clock += tstates;
}

/* Internal work straight after a fetch. Only the I half of the refresh address is shown, since
   no machine's contention depends on the other. */
CORE_INLINE void wait_after_fetch(struct core *core, unsigned tstates) {
    wait_at(core, (uint16_t)(core->cpu->i << 8), tstates);
}

CORE_INLINE void wait_after_operand(struct core *core, unsigned tstates) {
    wait_at(core, (uint16_t)(core->pc - 1), tstates);
}

CORE_INLINE uint8_t fetch_opcode(struct core *core) {
    core->fetches++;
    return read_cycle(core, core->pc++, FETCH_TSTATES);
}

CORE_INLINE uint8_t next_byte(struct core *core) {
    return read_byte(core, core->pc++);
}

CORE_INLINE uint16_t next_word(struct core *core) {
    uint8_t low = next_byte(core);
    return (uint16_t)(low | next_byte(core) << 8);
}

/* LD rr,(nn) */
CORE_INLINE uint16_t load_word(struct core *core) {
    uint16_t address = next_word(core);
    uint8_t low = read_byte(core, address++);
    core->cpu->memptr = address;
    return (uint16_t)(low | read_byte(core, address) << 8);
}

/* LD (nn),rr */
CORE_INLINE void store_word(struct core *core, uint16_t value) {
    uint16_t address = next_word(core);
    write_byte(core, address++, (uint8_t)value);
    core->cpu->memptr = address;
    write_byte(core, address, (uint8_t)(value >> 8));
}

CORE_INLINE void push_word(struct core *core, uint16_t value) {
    write_byte(core, --core->cpu->sp, (uint8_t)(value >> 8));
    write_byte(core, --core->cpu->sp, (uint8_t)value);
}

CORE_INLINE uint16_t pop_word(struct core *core) {
    uint8_t low = read_byte(core, core->cpu->sp++);
    return (uint16_t)(low | read_byte(core, core->cpu->sp++) << 8);
}

CORE_INLINE void jump_to(struct core *core, uint16_t address) {
    core->pc = core->cpu->memptr = address;
}

CORE_INLINE uint8_t port_in(struct core *core, uint16_t port) {
    core->cpu->clock = core->clock;
    uint8_t value = z80_port_in(core->cpu, port);
    core->clock = core->cpu->clock;
    return value;
}

CORE_INLINE void port_out(struct core *core, uint16_t port, uint8_t value) {
    core->cpu->clock = core->clock;
    z80_port_out(core->cpu, port, value);
    core->clock = core->cpu->clock;
}

/* What stands for HL in an instruction: a DDh or FDh prefix changes it. */
enum index { INDEX_HL, INDEX_IX, INDEX_IY };
/* In an opcode's register field, the value that means (HL). */
enum { FIELD_MEMORY = 6 };

#define AT(name) offsetof(struct z80, name)

/* The register that the low three bits of `field` name; F for FIELD_MEMORY. */
CORE_INLINE uint8_t *register_named(struct z80 *cpu, enum index index, unsigned field) {
    static const uint8_t offsets[][8] = {
        {AT(b), AT(c), AT(d), AT(e), AT(h), AT(l), AT(f), AT(a)},
        {AT(b), AT(c), AT(d), AT(e), AT(ixh), AT(ixl), AT(f), AT(a)},
        {AT(b), AT(c), AT(d), AT(e), AT(iyh), AT(iyl), AT(f), AT(a)}};
    return (uint8_t *)cpu + offsets[index][field & 7];
}

/* BC, DE, HL or SP, as bits 5 and 4 of `opcode` say. */
CORE_INLINE uint16_t *pair_named(struct z80 *cpu, enum index index, unsigned opcode) {
    static const uint8_t offsets[][4] = {{AT(bc), AT(de), AT(hl), AT(sp)},
                                         {AT(bc), AT(de), AT(ix), AT(sp)},
                                         {AT(bc), AT(de), AT(iy), AT(sp)}};
    return (uint16_t *)((uint8_t *)cpu + offsets[index][opcode >> 4 & 3]);
}
#undef AT

/* Case labels for the opcodes that differ from `first` only in one field. */
/* clang-format off */
#define EACH_SOURCE(first) (first): case (first) + 1: case (first) + 2: case (first) + 3: \
    case (first) + 4: case (first) + 5: case (first) + 7
#define EACH_TARGET(first) (first): case (first) + 0x08: case (first) + 0x10: case (first) + 0x18: \
    case (first) + 0x20: case (first) + 0x28: case (first) + 0x38
#define EACH_OF_EIGHT(first) EACH_TARGET(first): case (first) + 0x30
#define EACH_PAIR(first) (first): case (first) + 0x10: case (first) + 0x20: case (first) + 0x30
/* clang-format on */
#endif
