/* extended.c: the opcodes that follow an EDh prefix. */
#include "emulator/z80/alu.h"

enum { BLOCK_DOWNWARD = 0x08, BLOCK_REPEATS = 0x10 };

/* ADC HL,rr or SBC HL,rr. */
CORE_INLINE void add_with_carry(struct core *core, unsigned right, bool subtract) {
    struct z80 *cpu = core->cpu;
    unsigned left = cpu->hl, operand = right + carry_of(core);
    unsigned result = subtract ? left - operand : left + operand;
    wait_after_fetch(core, 7);
    cpu->memptr = (uint16_t)(left + 1);
    cpu->hl = (uint16_t)result;
    set_flags(core,
              (result >> 8 & (Z80_SIGN | COPIED_BITS)) | flag_if((uint16_t)result == 0, Z80_ZERO) |
                  carry_flags((left ^ right ^ result) >> 8) | flag_if(subtract, Z80_SUBTRACT));
}

/* RLD or RRD. */
CORE_INLINE void rotate_digits(struct core *core, bool leftward) {
    struct z80 *cpu = core->cpu;
    unsigned stored = read_byte(core, cpu->hl), digit = cpu->a & 0x0FU;
    wait_at(core, cpu->hl, 4);
    write_byte(core, cpu->hl, (uint8_t)(leftward ? stored << 4 | digit : digit << 4 | stored >> 4));
    cpu->a = (uint8_t)((cpu->a & 0xF0U) | (leftward ? stored >> 4 : stored & 0x0F));
    cpu->memptr = (uint16_t)(cpu->hl + 1);
    set_flags(core, carry_of(core) | logic_flags(cpu->a));
}

/* LD I,A, LD R,A, LD A,I or LD A,R. */
CORE_INLINE void move_special(struct core *core, unsigned opcode) {
    struct z80 *cpu = core->cpu;
    uint8_t *special = opcode & 0x08 ? &cpu->r : &cpu->i;
    wait_after_fetch(core, 1);
    core_sync(core);
    if (opcode & 0x10) {
        cpu->a = *special;
        set_flags(core, carry_of(core) | sign_and_zero(cpu->a) | flag_if(cpu->iff2, Z80_PARITY));
    } else {
        *special = cpu->a;
    }
}

/* Block moves and searches show bits 3 and 1 of an internal value in flag bits 3 and 5. */
CORE_INLINE unsigned block_flags(const struct z80 *cpu, unsigned internal) {
    return (internal & Z80_BIT_3) | (internal << 4 & Z80_BIT_5) | flag_if(cpu->bc != 0, Z80_PARITY);
}

CORE_INLINE void repeat_block(struct core *core, uint16_t address_on_bus) {
    wait_at(core, address_on_bus, 5);
    core->pc = (uint16_t)(core->pc - 2);
}

CORE_INLINE void block_load(struct core *core, int step, bool repeats) {
    struct z80 *cpu = core->cpu;
    uint8_t value = read_byte(core, cpu->hl);
    write_byte(core, cpu->de, value);
    wait_at(core, cpu->de, 2);
    cpu->bc--;
    set_flags(core, (cpu->f & (Z80_SIGN | Z80_ZERO | Z80_CARRY)) |
                        block_flags(cpu, (unsigned)value + cpu->a));
    if (repeats && cpu->bc != 0) {
        repeat_block(core, cpu->de);
        cpu->memptr = (uint16_t)(core->pc + 1);
    }
    cpu->de = (uint16_t)(cpu->de + step);
}

CORE_INLINE void block_compare(struct core *core, int step, bool repeats) {
    struct z80 *cpu = core->cpu;
    unsigned value = read_byte(core, cpu->hl), difference = cpu->a - value;
    unsigned flags = difference_flags(cpu->a, value, difference) &
                     (Z80_SIGN | Z80_ZERO | Z80_HALF_CARRY | Z80_SUBTRACT);
    wait_at(core, cpu->hl, 5);
    cpu->bc--;
    set_flags(core, flags | carry_of(core) |
                        block_flags(cpu, flags & Z80_HALF_CARRY ? difference - 1 : difference));
    cpu->memptr = (uint16_t)(cpu->memptr + step);
    if (repeats && cpu->bc != 0 && difference != 0) {
        repeat_block(core, cpu->hl);
        cpu->memptr = (uint16_t)(core->pc + 1);
    }
}

CORE_INLINE void set_transfer_flags(struct core *core, uint8_t value, uint8_t addend) {
    unsigned sum = (unsigned)value + addend;
    uint8_t count = core->cpu->b;
    set_flags(core, sign_and_zero(count) | flag_if(value & 0x80, Z80_SUBTRACT) |
                        (sum > 0xFF ? Z80_HALF_CARRY | Z80_CARRY : 0U) |
                        parity_of((uint8_t)((sum & 7) ^ count)));
}

CORE_INLINE void block_in(struct core *core, int step, bool repeats) {
    struct z80 *cpu = core->cpu;
    wait_after_fetch(core, 1);
    uint8_t value = port_in(core, cpu->bc);
    write_byte(core, cpu->hl, value);
    cpu->memptr = (uint16_t)(cpu->bc + step);
    cpu->b--;
    set_transfer_flags(core, value, (uint8_t)(cpu->c + step));
    if (repeats && cpu->b != 0) repeat_block(core, cpu->hl);
}

CORE_INLINE void block_out(struct core *core, int step, bool repeats) {
    struct z80 *cpu = core->cpu;
    wait_after_fetch(core, 1);
    uint8_t value = read_byte(core, cpu->hl);
    cpu->b--;
    cpu->memptr = (uint16_t)(cpu->bc + step);
    port_out(core, cpu->bc, value);
    set_transfer_flags(core, value, (uint8_t)(cpu->l + step));
    if (repeats && cpu->b != 0) repeat_block(core, cpu->bc);
}

CORE_INLINE void execute_block(struct core *core, unsigned opcode) {
    int step = opcode & BLOCK_DOWNWARD ? -1 : 1;
    bool repeats = opcode & BLOCK_REPEATS;
    switch (opcode & 3) {
    case 0: block_load(core, step, repeats); break;
    case 1: block_compare(core, step, repeats); break;
    case 2: block_in(core, step, repeats); break;
    default: block_out(core, step, repeats); break;
    }
    core->cpu->hl = (uint16_t)(core->cpu->hl + step);
}

/* IN r,(C) or OUT (C),r. In place of (HL), IN only sets the flags and OUT sends zero. */
CORE_INLINE void transfer_register(struct core *core, unsigned opcode) {
    struct z80 *cpu = core->cpu;
    bool names_register = (opcode >> 3 & 7) != FIELD_MEMORY;
    uint8_t *named = register_named(cpu, INDEX_HL, opcode >> 3);
    cpu->memptr = (uint16_t)(cpu->bc + 1);
    if (opcode & 1) {
        port_out(core, cpu->bc, names_register ? *named : 0);
        return;
    }
    uint8_t value = port_in(core, cpu->bc);
    if (names_register) *named = value;
    set_flags(core, carry_of(core) | logic_flags(value));
}

CORE_INLINE void negate(struct core *core) {
    uint8_t value = core->cpu->a;
    core->cpu->a = 0;
    alu_subtract(core, value, 0);
}

/* RETN and RETI, which may enable interrupts again. */
CORE_INLINE void return_from_interrupt(struct core *core) {
    core->cpu->iff1 = core->cpu->iff2;
    core->cpu->deadline = 0;
    jump_to(core, pop_word(core));
}

/* The opcodes from 40h to 7Fh, which go by their low three bits. */
CORE_INLINE void execute_column(struct core *core, unsigned opcode) {
    static const uint8_t interrupt_modes[] = {0, 0, 1, 2};
    uint16_t *pair = pair_named(core->cpu, INDEX_HL, opcode);
    bool second_form = opcode & 0x08;
    switch (opcode & 7) {
    case 0:
    case 1: transfer_register(core, opcode); break;
    case 2: add_with_carry(core, *pair, !second_form); break;
    case 3:
        if (second_form) {
            *pair = load_word(core);
        } else {
            store_word(core, *pair);
        }
        break;
    case 4: negate(core); break;
    case 5: return_from_interrupt(core); break;
    case 6: core->cpu->interrupt_mode = interrupt_modes[opcode >> 3 & 3]; break;
    default:
        if (opcode < 0x60) {
            move_special(core, opcode);
        } else if (opcode < 0x70) {
            rotate_digits(core, second_form);
        }
        break;
    }
}

/* Every other opcode does nothing. */
void z80_execute_extended(struct z80 *cpu) {
    struct core core = core_open(cpu);
    uint8_t opcode = fetch_opcode(&core);
    if ((opcode & 0xC0) == 0x40) execute_column(&core, opcode);
    if ((opcode & 0xE4) == 0xA0) execute_block(&core, opcode);
    core_sync(&core);
}
