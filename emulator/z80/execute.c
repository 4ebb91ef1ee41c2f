/* execute.c: the instruction loop, with the unprefixed, CBh, DDh and FDh opcodes. */
#include "emulator/z80/alu.h"

enum { PREFIX_IX = 0xDD, PREFIX_IY = 0xFD, HL_IN_OPCODE = 0x20 };

CORE_INLINE uint16_t *index_pair(struct z80 *cpu, enum index index) {
    return pair_named(cpu, index, HL_IN_OPCODE);
}

CORE_INLINE uint16_t displaced(struct core *core, enum index index) {
    int8_t displacement = (int8_t)next_byte(core);
    return core->cpu->memptr = (uint16_t)(*index_pair(core->cpu, index) + displacement);
}

/* The address that (HL), (IX+d) or (IY+d) names. */
CORE_INLINE uint16_t operand_address(struct core *core, enum index index) {
    if (index == INDEX_HL) return core->cpu->hl;
    uint16_t address = displaced(core, index);
    wait_after_operand(core, 5);
    return address;
}

/* NZ, Z, NC, C, PO, PE, P or M, as bits 5 to 3 of `opcode` say. */
CORE_INLINE bool condition_holds(const struct z80 *cpu, unsigned opcode) {
    static const uint8_t tested[] = {Z80_ZERO, Z80_CARRY, Z80_PARITY, Z80_SIGN};
    return ((cpu->f & tested[opcode >> 4 & 3]) != 0) == (opcode >> 3 & 1);
}

CORE_INLINE void jump_relative(struct core *core, bool taken) {
    int8_t distance = (int8_t)next_byte(core);
    if (!taken) return;
    wait_after_operand(core, 5);
    jump_to(core, (uint16_t)(core->pc + distance));
}

CORE_INLINE void jump_absolute(struct core *core, bool taken) {
    uint16_t target = core->cpu->memptr = next_word(core);
    if (taken) core->pc = target;
}

CORE_INLINE void call(struct core *core, bool taken) {
    uint16_t target = core->cpu->memptr = next_word(core);
    if (!taken) return;
    wait_after_operand(core, 1);
    push_word(core, core->pc);
    core->pc = target;
}

CORE_INLINE void load_a(struct core *core, uint16_t address) {
    core->cpu->a = read_byte(core, address);
    core->cpu->memptr = (uint16_t)(address + 1);
}

CORE_INLINE void latch_a_and_next(struct z80 *cpu, uint16_t address) {
    cpu->memptr = (uint16_t)(cpu->a << 8 | ((address + 1) & 0xFF));
}

CORE_INLINE void store_a(struct core *core, uint16_t address) {
    write_byte(core, address, core->cpu->a);
    latch_a_and_next(core->cpu, address);
}

/* IN A,(n) or OUT (n),A. */
CORE_INLINE void transfer_a(struct core *core, bool inward) {
    struct z80 *cpu = core->cpu;
    uint16_t port = (uint16_t)(cpu->a << 8 | next_byte(core));
    if (inward) {
        cpu->a = port_in(core, port);
        cpu->memptr = (uint16_t)(port + 1);
    } else {
        port_out(core, port, cpu->a);
        latch_a_and_next(cpu, port);
    }
}

/* LD (HL),n. With an index, the address is added up while n is read. */
CORE_INLINE void store_immediate(struct core *core, enum index index) {
    uint16_t address = index == INDEX_HL ? core->cpu->hl : displaced(core, index);
    uint8_t value = next_byte(core);
    if (index != INDEX_HL) wait_after_operand(core, 2);
    write_byte(core, address, value);
}

CORE_INLINE uint8_t read_to_modify(struct core *core, uint16_t address) {
    uint8_t value = read_byte(core, address);
    wait_at(core, address, 1);
    return value;
}

/* INC (HL) or DEC (HL). */
CORE_INLINE void step_memory(struct core *core, enum index index, bool down) {
    uint16_t address = operand_address(core, index);
    uint8_t value = read_to_modify(core, address);
    write_byte(core, address, down ? alu_decrement(core, value) : alu_increment(core, value));
}

CORE_INLINE void swap(uint16_t *one, uint16_t *other) {
    uint16_t kept = *one;
    *one = *other;
    *other = kept;
}

CORE_INLINE void exchange_with_stack(struct core *core, uint16_t *pair) {
    uint16_t low_at = core->cpu->sp, high_at = (uint16_t)(low_at + 1);
    uint8_t low = read_byte(core, low_at), high = read_to_modify(core, high_at);
    write_byte(core, high_at, (uint8_t)(*pair >> 8));
    write_byte(core, low_at, (uint8_t)*pair);
    wait_at(core, low_at, 2);
    *pair = core->cpu->memptr = (uint16_t)(high << 8 | low);
}

CORE_INLINE void exchange_sets(struct z80 *cpu) {
    swap(&cpu->bc, &cpu->bc_alt);
    swap(&cpu->de, &cpu->de_alt);
    swap(&cpu->hl, &cpu->hl_alt);
}

CORE_INLINE void push(struct core *core, uint16_t value) {
    wait_after_fetch(core, 1);
    push_word(core, value);
}

CORE_INLINE void return_if(struct core *core, bool taken) {
    wait_after_fetch(core, 1);
    if (taken) jump_to(core, pop_word(core));
}

CORE_INLINE void enable_interrupts(struct core *core) {
    core->cpu->iff1 = core->cpu->iff2 = true;
    core->cpu->interrupts_from = core->clock + 1;
    core->cpu->deadline = 0;
}

CORE_INLINE void execute_extended(struct core *core) {
    core_sync(core);
    z80_execute_extended(core->cpu);
    *core = core_open(core->cpu);
}

/* PUSH and POP have AF where other instructions have SP. */
CORE_INLINE uint16_t *stacked_pair(struct z80 *cpu, enum index index, unsigned opcode) {
    return opcode >= 0xF0 ? &cpu->af : pair_named(cpu, index, opcode);
}

CORE_INLINE bool is_bit_test(unsigned opcode) {
    return opcode >> 6 == 1;
}

/* A shift, BIT, RES or SET. BIT takes flag bits 3 and 5 from `shown`. */
CORE_INLINE uint8_t bit_operation(struct core *core, unsigned opcode, uint8_t value,
                                  uint8_t shown) {
    unsigned bit = 1U << (opcode >> 3 & 7);
    switch (opcode >> 6) {
    case 0: {
        unsigned result = shifted(opcode, value, carry_of(core));
        set_flags(core, logic_flags((uint8_t)result) | result >> 8);
        return (uint8_t)result;
    }
    case 1:
        set_flags(core, carry_of(core) | Z80_HALF_CARRY | (shown & COPIED_BITS) |
                            (value & bit ? value & bit & Z80_SIGN : Z80_ZERO | Z80_PARITY));
        return value;
    case 2: return (uint8_t)(value & ~bit);
    default: return (uint8_t)(value | bit);
    }
}

/* The CBh page. With an index, the displacement precedes the opcode, the operand is always in
   memory, and a register that the opcode names gets a copy of the result. */
CORE_INLINE void execute_bits(struct core *core, enum index index) {
    struct z80 *cpu = core->cpu;
    uint16_t address = index == INDEX_HL ? cpu->hl : displaced(core, index);
    uint8_t opcode = index == INDEX_HL ? fetch_opcode(core) : next_byte(core);
    uint8_t *named = register_named(cpu, INDEX_HL, opcode);
    bool names_register = (opcode & 7) != FIELD_MEMORY;
    if (index != INDEX_HL) {
        wait_after_operand(core, 2);
    } else if (names_register) {
        *named = bit_operation(core, opcode, *named, *named);
        return;
    }
    uint8_t value = read_to_modify(core, address);
    value = bit_operation(core, opcode, value, (uint8_t)(cpu->memptr >> 8));
    if (is_bit_test(opcode)) return;
    write_byte(core, address, value);
    if (names_register) *named = value;
}

/* A prefix that another follows does nothing, and counts as an instruction of its own so that
   memory full of them cannot hold the loop past its deadline. */
CORE_INLINE enum index take_prefix(struct core *core, enum index index) {
    uint8_t following = core->cpu->memory[core->pc];
    if (following != PREFIX_IX && following != PREFIX_IY) return index;
    core->cpu->interrupts_from = core->clock + 1;
    return INDEX_HL;
}

/* Cases for the opcodes that differ from `first` only in one field. Each has its own copy of the
   action, in which OPCODE is a constant, so that nothing is left to decode as the program runs. */
/* clang-format off */
#define ON(code, action) case code: { enum { OPCODE = (code) }; action; break; }
#define EACH_OF_TWO(first, step, action) ON(first, action) ON((first) + (step), action)
#define EACH_OF_FOUR(first, step, action) \
    EACH_OF_TWO(first, step, action) EACH_OF_TWO((first) + 2 * (step), step, action)
#define EACH_REGISTER(first, step, action) EACH_OF_FOUR(first, step, action) \
    EACH_OF_TWO((first) + 4 * (step), step, action) ON((first) + 7 * (step), action)
#define EACH_SOURCE(first, action) EACH_REGISTER(first, 1, action)
#define EACH_TARGET(first, action) EACH_REGISTER(first, 8, action)
#define EACH_OF_EIGHT(first, action) EACH_TARGET(first, action) ON((first) + 0x30, action)
#define EACH_PAIR(first, action) EACH_OF_FOUR(first, 0x10, action)

#define SOURCE (*register_named(cpu, index, OPCODE))
#define TARGET (*register_named(cpu, index, OPCODE >> 3))
#define PAIR (*pair_named(cpu, index, OPCODE))
#define INDEXED (*index_pair(cpu, index))
/* Beside (IX+d), H and L are themselves. */
#define PLAIN_SOURCE (*register_named(cpu, INDEX_HL, OPCODE))
#define PLAIN_TARGET (*register_named(cpu, INDEX_HL, OPCODE >> 3))
#define OPERAND read_byte(core, operand_address(core, index))

/* Runs one opcode. The result is INDEX_HL unless it was a prefix for the next. */
CORE_INLINE enum index execute(struct core *core, enum index index, uint8_t opcode) {
    struct z80 *cpu = core->cpu;
    switch (opcode) {
    case 0x00: break; /* NOP */

    /* 8-bit loads */
    EACH_SOURCE(0x40, TARGET = SOURCE)
    EACH_SOURCE(0x48, TARGET = SOURCE)
    EACH_SOURCE(0x50, TARGET = SOURCE)
    EACH_SOURCE(0x58, TARGET = SOURCE)
    EACH_SOURCE(0x60, TARGET = SOURCE)
    EACH_SOURCE(0x68, TARGET = SOURCE)
    EACH_SOURCE(0x78, TARGET = SOURCE)
    EACH_TARGET(0x06, TARGET = next_byte(core))
    EACH_TARGET(0x46, PLAIN_TARGET = OPERAND)
    EACH_SOURCE(0x70, write_byte(core, operand_address(core, index), PLAIN_SOURCE))
    EACH_OF_TWO(0x0A, 0x10, load_a(core, PAIR))
    EACH_OF_TWO(0x02, 0x10, store_a(core, PAIR))
    case 0x36: store_immediate(core, index); break;
    case 0x3A: load_a(core, next_word(core)); break;
    case 0x32: store_a(core, next_word(core)); break;

    /* 16-bit loads and exchanges */
    EACH_PAIR(0x01, PAIR = next_word(core))
    EACH_PAIR(0xC1, *stacked_pair(cpu, index, OPCODE) = pop_word(core))
    EACH_PAIR(0xC5, push(core, *stacked_pair(cpu, index, OPCODE)))
    case 0x2A: INDEXED = load_word(core); break;
    case 0x22: store_word(core, INDEXED); break;
    case 0xF9: wait_after_fetch(core, 2); cpu->sp = INDEXED; break;
    case 0x08: swap(&cpu->af, &cpu->af_alt); break;
    case 0xEB: swap(&cpu->de, &cpu->hl); break;
    case 0xE3: exchange_with_stack(core, &INDEXED); break;
    case 0xD9: exchange_sets(cpu); break;

    /* 8-bit arithmetic */
    EACH_SOURCE(0x80, alu_add(core, SOURCE, 0))
    EACH_SOURCE(0x88, alu_add(core, SOURCE, carry_of(core)))
    EACH_SOURCE(0x90, alu_subtract(core, SOURCE, 0))
    EACH_SOURCE(0x98, alu_subtract(core, SOURCE, carry_of(core)))
    EACH_SOURCE(0xA0, alu_logic(core, cpu->a & SOURCE, Z80_HALF_CARRY))
    EACH_SOURCE(0xA8, alu_logic(core, cpu->a ^ SOURCE, 0))
    EACH_SOURCE(0xB0, alu_logic(core, cpu->a | SOURCE, 0))
    EACH_SOURCE(0xB8, alu_compare(core, SOURCE))
    EACH_OF_EIGHT(0x86, alu_operate(core, OPCODE, OPERAND))
    EACH_OF_EIGHT(0xC6, alu_operate(core, OPCODE, next_byte(core)))
    EACH_TARGET(0x04, TARGET = alu_increment(core, TARGET))
    EACH_TARGET(0x05, TARGET = alu_decrement(core, TARGET))
    EACH_OF_TWO(0x34, 1, step_memory(core, index, OPCODE & 1))
    EACH_OF_FOUR(0x07, 8, alu_rotate_a(core, OPCODE))
    case 0x27: alu_decimal_adjust(core); break;
    case 0x2F: alu_complement(core); break;
    case 0x37: alu_set_carry(core, Z80_CARRY); break;
    case 0x3F: alu_set_carry(core, carry_of(core) ? Z80_HALF_CARRY : Z80_CARRY); break;

    /* 16-bit arithmetic */
    EACH_PAIR(0x03, wait_after_fetch(core, 2); PAIR++)
    EACH_PAIR(0x0B, wait_after_fetch(core, 2); PAIR--)
    EACH_PAIR(0x09, INDEXED = alu_add_words(core, INDEXED, PAIR))

    /* Jumps, calls and returns */
    EACH_OF_FOUR(0x20, 8, jump_relative(core, condition_holds(cpu, OPCODE - 0x20)))
    EACH_OF_EIGHT(0xC2, jump_absolute(core, condition_holds(cpu, OPCODE)))
    EACH_OF_EIGHT(0xC4, call(core, condition_holds(cpu, OPCODE)))
    EACH_OF_EIGHT(0xC0, return_if(core, condition_holds(cpu, OPCODE)))
    EACH_OF_EIGHT(0xC7, push(core, core->pc); jump_to(core, OPCODE & 0x38))
    case 0x10: wait_after_fetch(core, 1); jump_relative(core, --cpu->b != 0); break;
    case 0x18: jump_relative(core, true); break;
    case 0xC3: jump_absolute(core, true); break;
    case 0xE9: core->pc = INDEXED; break;
    case 0xCD: call(core, true); break;
    case 0xC9: jump_to(core, pop_word(core)); break;

    /* Ports and interrupts */
    EACH_OF_TWO(0xD3, 8, transfer_a(core, OPCODE == 0xDB))
    case 0xF3: cpu->iff1 = cpu->iff2 = false; break;
    case 0xFB: enable_interrupts(core); break;
    case 0x76: cpu->halted = true; cpu->deadline = 0; break;

    /* Prefixes */
    case 0xCB: execute_bits(core, index); break;
    case PREFIX_IX: return take_prefix(core, INDEX_IX);
    case PREFIX_IY: return take_prefix(core, INDEX_IY);
    default: execute_extended(core); break;
    }
    return INDEX_HL;
}
/* clang-format on */

bool z80_execute(struct z80 *cpu, bool heed_stops) {
    struct core core = core_open(cpu);
    while (core.clock < cpu->deadline) {
        uint8_t opcode;
        if (RARELY(cpu->watch[core.pc] & ~Z80_WATCH_WRITE)) {
            if (heed_stops && (cpu->watch[core.pc] & Z80_WATCH_STOP)) break;
            opcode = fetch_opcode(&core);
        } else {
            opcode = fetch_unwatched(&core);
        }
        enum index index = INDEX_HL;
        while (RARELY(index = execute(&core, index, opcode)))
            opcode = fetch_opcode(&core);
    }
    core_sync(&core);
    return core.clock < cpu->deadline;
}
