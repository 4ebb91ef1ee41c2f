/* alu.h: arithmetic and its flags, the undocumented bits 3 and 5 included. Private to the core. */
#ifndef EMULATOR_Z80_ALU_H
#define EMULATOR_Z80_ALU_H
#include "emulator/z80/cycles.h"

enum { COPIED_BITS = Z80_BIT_3 | Z80_BIT_5, KEPT_BY_ROTATES = Z80_SIGN | Z80_ZERO | Z80_PARITY };

CORE_INLINE void set_flags(struct core *core, unsigned flags) {
    core->cpu->f = (uint8_t)flags;
    core->cpu->flags_fresh_at = core->fetches + 1;
}

CORE_INLINE unsigned carry_of(const struct core *core) {
    return core->cpu->f & Z80_CARRY;
}

CORE_INLINE unsigned flag_if(bool condition, enum z80_flag flag) {
    return condition ? flag : 0U;
}

CORE_INLINE unsigned sign_and_zero(uint8_t value) {
    return (value & (Z80_SIGN | COPIED_BITS)) | flag_if(value == 0, Z80_ZERO);
}

CORE_INLINE unsigned parity_of(uint8_t value) {
    return flag_if(!__builtin_parity(value), Z80_PARITY);
}

CORE_INLINE unsigned logic_flags(uint8_t value) {
    return sign_and_zero(value) | parity_of(value);
}

/* Half carry, overflow and carry, from the carry into each bit of an 8-bit sum or difference. */
CORE_INLINE unsigned carry_flags(unsigned carries) {
    return (carries & Z80_HALF_CARRY) | ((carries >> 5 ^ carries >> 6) & Z80_PARITY) |
           (carries >> 8 & Z80_CARRY);
}

CORE_INLINE void alu_add(struct core *core, uint8_t value, unsigned carry) {
    unsigned left = core->cpu->a, sum = left + value + carry;
    core->cpu->a = (uint8_t)sum;
    set_flags(core, sign_and_zero((uint8_t)sum) | carry_flags(left ^ value ^ sum));
}

CORE_INLINE unsigned difference_flags(unsigned left, unsigned right, unsigned difference) {
    return sign_and_zero((uint8_t)difference) | carry_flags(left ^ right ^ difference) |
           Z80_SUBTRACT;
}

CORE_INLINE void alu_subtract(struct core *core, uint8_t value, unsigned carry) {
    unsigned left = core->cpu->a, difference = left - value - carry;
    core->cpu->a = (uint8_t)difference;
    set_flags(core, difference_flags(left, value, difference));
}

CORE_INLINE void alu_compare(struct core *core, uint8_t value) {
    unsigned left = core->cpu->a, flags = difference_flags(left, value, left - value);
    set_flags(core, (flags & ~(unsigned)COPIED_BITS) | (value & COPIED_BITS));
}

CORE_INLINE void alu_logic(struct core *core, uint8_t result, unsigned half_carry) {
    core->cpu->a = result;
    set_flags(core, logic_flags(result) | half_carry);
}

/* ADD, ADC, SUB, SBC, AND, XOR, OR or CP, as bits 5 to 3 of `opcode` say. */
CORE_INLINE void alu_operate(struct core *core, unsigned opcode, uint8_t value) {
    switch (opcode >> 3 & 7) {
    case 0: alu_add(core, value, 0); break;
    case 1: alu_add(core, value, carry_of(core)); break;
    case 2: alu_subtract(core, value, 0); break;
    case 3: alu_subtract(core, value, carry_of(core)); break;
    case 4: alu_logic(core, core->cpu->a & value, Z80_HALF_CARRY); break;
    case 5: alu_logic(core, core->cpu->a ^ value, 0); break;
    case 6: alu_logic(core, core->cpu->a | value, 0); break;
    default: alu_compare(core, value); break;
    }
}

CORE_INLINE uint8_t alu_increment(struct core *core, uint8_t value) {
    uint8_t result = (uint8_t)(value + 1);
    set_flags(core, carry_of(core) | sign_and_zero(result) | ((value ^ result) & Z80_HALF_CARRY) |
                        flag_if(result == 0x80, Z80_PARITY));
    return result;
}

CORE_INLINE uint8_t alu_decrement(struct core *core, uint8_t value) {
    uint8_t result = (uint8_t)(value - 1);
    set_flags(core, carry_of(core) | sign_and_zero(result) | ((value ^ result) & Z80_HALF_CARRY) |
                        flag_if(value == 0x80, Z80_PARITY) | Z80_SUBTRACT);
    return result;
}

/* RLC, RRC, RL, RR, SLA, SRA, SLL or SRL, as bits 5 to 3 of `opcode` say. Bit 8 is the carry. */
CORE_INLINE unsigned shifted(unsigned opcode, unsigned value, unsigned carry) {
    unsigned right = value >> 1 | (value & 1) << 8;
    switch (opcode >> 3 & 7) {
    case 0: return value << 1 | value >> 7;
    case 1: return right | (value & 1) << 7;
    case 2: return value << 1 | carry;
    case 3: return right | carry << 7;
    case 4: return value << 1;
    case 5: return right | (value & 0x80);
    case 6: return value << 1 | 1;
    default: return right;
    }
}

/* RLCA, RRCA, RLA or RRA. */
CORE_INLINE void alu_rotate_a(struct core *core, unsigned opcode) {
    struct z80 *cpu = core->cpu;
    unsigned result = shifted(opcode, cpu->a, carry_of(core));
    cpu->a = (uint8_t)result;
    set_flags(core, (cpu->f & KEPT_BY_ROTATES) | (result & COPIED_BITS) | result >> 8);
}

CORE_INLINE void alu_decimal_adjust(struct core *core) {
    struct z80 *cpu = core->cpu;
    unsigned before = cpu->a, carry = carry_of(core) | (before > 0x99);
    unsigned low = (cpu->f & Z80_HALF_CARRY) || (before & 0x0F) > 9 ? 0x06 : 0;
    unsigned adjustment = low | (carry ? 0x60 : 0);
    cpu->a = (uint8_t)(cpu->f & Z80_SUBTRACT ? before - adjustment : before + adjustment);
    set_flags(core, logic_flags(cpu->a) | ((before ^ cpu->a) & Z80_HALF_CARRY) |
                        (cpu->f & Z80_SUBTRACT) | carry);
}

CORE_INLINE void alu_complement(struct core *core) {
    struct z80 *cpu = core->cpu;
    cpu->a = (uint8_t)~cpu->a;
    set_flags(core, (cpu->f & (KEPT_BY_ROTATES | Z80_CARRY)) | (cpu->a & COPIED_BITS) |
                        Z80_HALF_CARRY | Z80_SUBTRACT);
}

/* SCF and CCF. Bits 3 and 5 also keep their old values unless the last instruction set flags. */
CORE_INLINE void alu_set_carry(struct core *core, enum z80_flag carry_or_half) {
    struct z80 *cpu = core->cpu;
    unsigned stale = cpu->flags_fresh_at == core->fetches ? 0 : cpu->f;
    set_flags(core, (cpu->f & KEPT_BY_ROTATES) | ((cpu->a | stale) & COPIED_BITS) | carry_or_half);
}

CORE_INLINE uint16_t alu_add_words(struct core *core, unsigned left, unsigned right) {
    unsigned sum = left + right;
    wait_after_fetch(core, 7);
    core->cpu->memptr = (uint16_t)(left + 1);
    set_flags(core, (core->cpu->f & KEPT_BY_ROTATES) | (sum >> 8 & COPIED_BITS) |
                        ((left ^ right ^ sum) >> 8 & Z80_HALF_CARRY) | sum >> 16);
    return (uint16_t)sum;
}
#endif
