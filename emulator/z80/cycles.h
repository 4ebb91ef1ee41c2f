/* cycles.h: the machine cycles from which the core builds instructions. Private to the core. */
#ifndef EMULATOR_Z80_CYCLES_H
#define EMULATOR_Z80_CYCLES_H
#include "emulator/z80/z80.h"

#include <stddef.h>

/* Everything that takes a `struct core` is inlined, so that it can live in host registers. Under a
   sanitizer that would take minutes to compile, and gain nothing. */
#ifdef __has_feature
#if __has_feature(address_sanitizer)
#define CORE_SANITIZED
#endif
#endif
#if defined(__OPTIMIZE__) && !defined(__SANITIZE_ADDRESS__) && !defined(CORE_SANITIZED)
#define CORE_INLINE static inline __attribute__((always_inline))
#else
#define CORE_INLINE static inline
#endif
#define RARELY(condition) __builtin_expect((condition) != 0, 0)

enum { FETCH_TSTATES = 4, MEMORY_TSTATES = 3, PORT_TSTATES = 4, REFRESH_COUNTER = 0x7F };

/* The registers that nearly every instruction changes, held apart while the processor runs. */
struct core {
    struct z80 *cpu;
    uint64_t clock;
    uint32_t fetches;
    uint16_t pc;
};

/* The slow path, for watched addresses: gives the clock after `count` cycles of that length. */
uint64_t z80_spend_cycles(const struct z80 *cpu, uint16_t address, uint64_t clock, unsigned tstates,
                          unsigned count);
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
        cpu->clock = core->clock = z80_spend_cycles(cpu, address, core->clock, tstates, 1);
        return z80_peek(cpu, address);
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
        cpu->clock = core->clock = z80_spend_cycles(cpu, address, core->clock, MEMORY_TSTATES, 1);
        z80_poke(cpu, address, value);
        return;
    }
    core->clock += MEMORY_TSTATES;
    cpu->memory[address] = value;
}

/* Internal work, during which `address` stays on the bus and each T-state can be delayed. */
CORE_INLINE void wait_at(struct core *core, uint16_t address, unsigned tstates) {
    struct z80 *cpu = core->cpu;
    if (RARELY(cpu->watch[address] & Z80_WATCH_CONTEND)) {
        core->clock = z80_spend_cycles(cpu, address, core->clock, 1, tstates);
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

CORE_INLINE uint8_t fetch_unwatched(struct core *core) {
    core->fetches++;
    core->clock += FETCH_TSTATES;
    return core->cpu->memory[core->pc++];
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

#define AT(name) offsetof(struct z80, name)

/* What stands for HL in an instruction, by its distance from HL. A DDh or FDh prefix changes it. */
enum index { INDEX_HL, INDEX_IX = AT(ix) - AT(hl), INDEX_IY = AT(iy) - AT(hl) };
/* Values of an opcode's register field, and of its field for a pair. */
enum { FIELD_H = 4, FIELD_L = 5, FIELD_MEMORY = 6, FIELD_HL = 2 };

/* The register that the low three bits of `field` name; F for FIELD_MEMORY. */
CORE_INLINE uint8_t *register_named(struct z80 *cpu, enum index index, unsigned field) {
    static const uint8_t offsets[] = {AT(b), AT(c), AT(d), AT(e), AT(h), AT(l), AT(f), AT(a)};
    field &= 7;
    return (uint8_t *)cpu + offsets[field] + (field == FIELD_H || field == FIELD_L ? index : 0);
}

/* BC, DE, HL or SP, as bits 5 and 4 of `opcode` say. */
CORE_INLINE uint16_t *pair_named(struct z80 *cpu, enum index index, unsigned opcode) {
    static const uint8_t offsets[] = {AT(bc), AT(de), AT(hl), AT(sp)};
    unsigned field = opcode >> 4 & 3;
    return (uint16_t *)((uint8_t *)cpu + offsets[field] + (field == FIELD_HL ? index : 0));
}
#undef AT
#endif
