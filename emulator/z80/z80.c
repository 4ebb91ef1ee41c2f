/* z80.c: the processor as its machine sees it: running, interrupts and the bus. */
#include "emulator/z80/cycles.h"

enum { FLOATING_BUS = 0xFF, NMI_ADDRESS = 0x66, MODE_1_ADDRESS = 0x38, CALL_RETURN = 0xFFFF };

uint8_t z80_peek(const struct z80 *cpu, uint16_t address) {
    if (!(cpu->watch[address] & Z80_WATCH_READ)) return cpu->memory[address];
    return cpu->bus.read ? cpu->bus.read(cpu->bus.context, address) : FLOATING_BUS;
}

uint16_t z80_peek_word(const struct z80 *cpu, uint16_t address) {
    return (uint16_t)(z80_peek(cpu, address) | z80_peek(cpu, (uint16_t)(address + 1)) << 8);
}

void z80_poke(struct z80 *cpu, uint16_t address, uint8_t value) {
    if (!(cpu->watch[address] & Z80_WATCH_WRITE)) {
        cpu->memory[address] = value;
    } else if (cpu->bus.write) {
        cpu->bus.write(cpu->bus.context, address, value);
    }
}

void z80_poke_word(struct z80 *cpu, uint16_t address, uint16_t value) {
    z80_poke(cpu, address, (uint8_t)value);
    z80_poke(cpu, (uint16_t)(address + 1), (uint8_t)(value >> 8));
}

void z80_push(struct z80 *cpu, uint16_t value) {
    cpu->sp = (uint16_t)(cpu->sp - 2);
    z80_poke_word(cpu, cpu->sp, value);
}

uint16_t z80_pop(struct z80 *cpu) {
    uint16_t value = z80_peek_word(cpu, cpu->sp);
    cpu->sp = (uint16_t)(cpu->sp + 2);
    return value;
}

void z80_watch(struct z80 *cpu, uint32_t start, uint32_t end, unsigned watch) {
    for (uint32_t address = start; address < end; address++)
        cpu->watch[address] |= (uint8_t)watch;
}

uint64_t z80_spend_cycles(const struct z80 *cpu, uint16_t address, uint64_t clock, unsigned tstates,
                          unsigned count) {
    if (!(cpu->watch[address] & Z80_WATCH_CONTEND)) return clock + tstates * count;
    while (count-- > 0)
        clock += z80_delay_at(&cpu->contention, clock) + tstates;
    return clock;
}

uint8_t z80_port_in(struct z80 *cpu, uint16_t port) {
    uint8_t value = cpu->bus.in ? cpu->bus.in(cpu->bus.context, port) : FLOATING_BUS;
    cpu->clock += PORT_TSTATES;
    return value;
}

void z80_port_out(struct z80 *cpu, uint16_t port, uint8_t value) {
    if (cpu->bus.out) cpu->bus.out(cpu->bus.context, port, value);
    cpu->clock += PORT_TSTATES;
}

void z80_idle(struct z80 *cpu, uint64_t count) {
    struct core core = core_open(cpu);
    core.fetches += (uint32_t)count;
    core.clock += count * FETCH_TSTATES;
    core_sync(&core);
}

static void stay_halted(struct z80 *cpu) {
    struct core core = core_open(cpu);
    while ((cpu->watch[core.pc] & Z80_WATCH_CONTEND) && core.clock < cpu->deadline) {
        fetch_opcode(&core);
        core.pc--;
    }
    core_sync(&core);
    if (cpu->clock < cpu->deadline)
        z80_idle(cpu, (cpu->deadline - cpu->clock + FETCH_TSTATES - 1) / FETCH_TSTATES);
}

static bool run(struct z80 *cpu, uint64_t deadline, bool heed_stops) {
    cpu->deadline = deadline;
    if (!cpu->halted) return z80_execute(cpu, heed_stops);
    stay_halted(cpu);
    return false;
}

bool z80_run(struct z80 *cpu, uint64_t deadline) {
    return run(cpu, deadline, true);
}

void z80_step(struct z80 *cpu) {
    run(cpu, cpu->clock + 1, false);
}

uint64_t z80_call(struct z80 *cpu, uint16_t address, uint64_t limit) {
    uint64_t start = cpu->clock;
    uint8_t watch = cpu->watch[CALL_RETURN];
    cpu->watch[CALL_RETURN] |= Z80_WATCH_STOP;
    z80_push(cpu, CALL_RETURN);
    cpu->pc = address;
    cpu->halted = false;
    while (cpu->clock - start < limit && !z80_run(cpu, start + limit)) {
    }
    cpu->watch[CALL_RETURN] = watch;
    return cpu->pc == CALL_RETURN ? cpu->clock - start : 0;
}

/* An interrupt begins with a lengthened opcode fetch and a push of the program counter. */
static struct core acknowledge(struct z80 *cpu, unsigned tstates) {
    struct core core = core_open(cpu);
    cpu->halted = cpu->iff1 = false;
    core.fetches++;
    core.clock += tstates;
    push_word(&core, core.pc);
    return core;
}

bool z80_interrupt(struct z80 *cpu) {
    if (!cpu->iff1 || cpu->clock < cpu->interrupts_from) return false;
    struct core core = acknowledge(cpu, 7);
    uint16_t target = MODE_1_ADDRESS; /* mode 0 finds RST 38h on the bus */
    if (cpu->interrupt_mode == 2) {
        uint16_t vector = (uint16_t)(cpu->i << 8 | FLOATING_BUS);
        uint8_t low = read_byte(&core, vector++);
        target = (uint16_t)(low | read_byte(&core, vector) << 8);
    }
    cpu->iff2 = false;
    jump_to(&core, target);
    core_sync(&core);
    return true;
}

void z80_nmi(struct z80 *cpu) {
    struct core core = acknowledge(cpu, 5);
    jump_to(&core, NMI_ADDRESS);
    core_sync(&core);
}
