#include "compiler/assembler/encoding.h"

#include <string.h>

/* A form's operand is one exact operand, or one of these classes. */
enum {
    TARGET = OPERAND_COUNT, /* a register, in bits 3 to 5 */
    TARGET_OR_MEMORY,
    SOURCE, /* a register, in bits 0 to 2 */
    SOURCE_OR_MEMORY,
    INDEXED,    /* only (IX+d) or (IY+d) */
    PAIR,       /* in bits 4 and 5 */
    STACKED,    /* the same, with AF for SP */
    PLAIN_HL,   /* not IX or IY */
    JUMP_TO_HL, /* (HL), or (IX) with no displacement */
    CONDITION,  /* in bits 3 to 5 */
    JR_CONDITION,
    BYTE,
    WORD,
    RELATIVE,
    BIT,
    RESTART,
    MODE,
    ZERO,
    ADDRESS,
    PORT
};

enum { PAGE_BITS = 0xCB, PAGE_EXTENDED = 0xED };

struct instruction_form {
    const char *mnemonic;
    uint8_t page, opcode;
    uint8_t operands[MAX_OPERANDS];
};

// clang-format off
#define ARITHMETIC(name, code) \
    {name, 0, 0x80 | (code) << 3, {OPERAND_A, SOURCE_OR_MEMORY}}, \
    {name, 0, 0x80 | (code) << 3, {SOURCE_OR_MEMORY}}, \
    {name, 0, 0xC6 | (code) << 3, {OPERAND_A, BYTE}}, \
    {name, 0, 0xC6 | (code) << 3, {BYTE}}
/* The second forms are undocumented: they also copy the result to a register. */
#define SHIFT(name, code) \
    {name, PAGE_BITS, (code) << 3, {SOURCE_OR_MEMORY}}, \
    {name, PAGE_BITS, (code) << 3, {INDEXED, SOURCE}}
#define CHANGE_BIT(name, opcode) \
    {name, PAGE_BITS, opcode, {BIT, SOURCE_OR_MEMORY}}, \
    {name, PAGE_BITS, opcode, {BIT, INDEXED, SOURCE}}
#define PLAIN(name, opcode) {name, 0, opcode, {OPERAND_NONE}}
#define EXTENDED(name, opcode) {name, PAGE_EXTENDED, opcode, {OPERAND_NONE}}

/* A mnemonic's forms are adjacent, and the first that matches is used. */
static const struct instruction_form forms[] = {
    {"ld", 0, 0x40, {TARGET, SOURCE_OR_MEMORY}},
    {"ld", 0, 0x01, {PAIR, WORD}},
    {"ld", 0, 0x2A, {OPERAND_HL, ADDRESS}},
    {"ld", 0, 0x22, {ADDRESS, OPERAND_HL}},
    {"ld", 0, 0x06, {TARGET_OR_MEMORY, BYTE}},
    {"ld", 0, 0x70, {OPERAND_AT_HL, SOURCE}},
    {"ld", 0, 0x3A, {OPERAND_A, ADDRESS}},
    {"ld", 0, 0x32, {ADDRESS, OPERAND_A}},
    {"ld", 0, 0x0A, {OPERAND_A, OPERAND_AT_BC}},
    {"ld", 0, 0x1A, {OPERAND_A, OPERAND_AT_DE}},
    {"ld", 0, 0x02, {OPERAND_AT_BC, OPERAND_A}},
    {"ld", 0, 0x12, {OPERAND_AT_DE, OPERAND_A}},
    {"ld", 0, 0xF9, {OPERAND_SP, OPERAND_HL}},
    {"ld", PAGE_EXTENDED, 0x4B, {PAIR, ADDRESS}},
    {"ld", PAGE_EXTENDED, 0x43, {ADDRESS, PAIR}},
    {"ld", PAGE_EXTENDED, 0x47, {OPERAND_I, OPERAND_A}},
    {"ld", PAGE_EXTENDED, 0x4F, {OPERAND_R, OPERAND_A}},
    {"ld", PAGE_EXTENDED, 0x57, {OPERAND_A, OPERAND_I}},
    {"ld", PAGE_EXTENDED, 0x5F, {OPERAND_A, OPERAND_R}},
    {"push", 0, 0xC5, {STACKED}},
    {"pop", 0, 0xC1, {STACKED}},
    {"ex", 0, 0xEB, {OPERAND_DE, PLAIN_HL}},
    {"ex", 0, 0x08, {OPERAND_AF, OPERAND_OTHER_AF}},
    {"ex", 0, 0xE3, {OPERAND_AT_SP, OPERAND_HL}},
    {"add", 0, 0x09, {OPERAND_HL, PAIR}}, ARITHMETIC("add", 0),
    {"adc", PAGE_EXTENDED, 0x4A, {OPERAND_HL, PAIR}}, ARITHMETIC("adc", 1),
    {"sbc", PAGE_EXTENDED, 0x42, {OPERAND_HL, PAIR}}, ARITHMETIC("sbc", 3),
    ARITHMETIC("sub", 2), ARITHMETIC("and", 4), ARITHMETIC("xor", 5),
    ARITHMETIC("or", 6), ARITHMETIC("cp", 7),
    {"inc", 0, 0x04, {TARGET_OR_MEMORY}},
    {"inc", 0, 0x03, {PAIR}},
    {"dec", 0, 0x05, {TARGET_OR_MEMORY}},
    {"dec", 0, 0x0B, {PAIR}},
    SHIFT("rlc", 0), SHIFT("rrc", 1), SHIFT("rl", 2), SHIFT("rr", 3),
    SHIFT("sla", 4), SHIFT("sra", 5), SHIFT("sll", 6), SHIFT("srl", 7),
    {"bit", PAGE_BITS, 0x40, {BIT, SOURCE_OR_MEMORY}},
    CHANGE_BIT("res", 0x80), CHANGE_BIT("set", 0xC0),
    {"jp", 0, OPCODE_JP, {WORD}},
    {"jp", 0, 0xC2, {CONDITION, WORD}},
    {"jp", 0, 0xE9, {JUMP_TO_HL}},
    {"jr", 0, 0x18, {RELATIVE}},
    {"jr", 0, 0x20, {JR_CONDITION, RELATIVE}},
    {"djnz", 0, 0x10, {RELATIVE}},
    {"call", 0, 0xCD, {WORD}},
    {"call", 0, 0xC4, {CONDITION, WORD}},
    PLAIN("ret", 0xC9),
    {"ret", 0, 0xC0, {CONDITION}},
    {"rst", 0, 0xC7, {RESTART}},
    {"im", PAGE_EXTENDED, 0x46, {MODE}},
    {"in", 0, 0xDB, {OPERAND_A, PORT}},
    {"in", PAGE_EXTENDED, 0x40, {TARGET, OPERAND_AT_C}},
    {"in", PAGE_EXTENDED, 0x70, {OPERAND_F, OPERAND_AT_C}},
    {"in", PAGE_EXTENDED, 0x70, {OPERAND_AT_C}},
    {"out", 0, 0xD3, {PORT, OPERAND_A}},
    {"out", PAGE_EXTENDED, 0x41, {OPERAND_AT_C, TARGET}},
    {"out", PAGE_EXTENDED, 0x71, {OPERAND_AT_C, ZERO}},
    PLAIN("nop", 0x00), PLAIN("rlca", 0x07), PLAIN("rrca", 0x0F), PLAIN("rla", 0x17),
    PLAIN("rra", 0x1F), PLAIN("daa", 0x27), PLAIN("cpl", 0x2F), PLAIN("scf", 0x37),
    PLAIN("ccf", 0x3F), PLAIN("halt", 0x76), PLAIN("exx", 0xD9), PLAIN("di", 0xF3),
    PLAIN("ei", 0xFB),
    EXTENDED("neg", 0x44), EXTENDED("retn", 0x45), EXTENDED("reti", 0x4D),
    EXTENDED("rrd", 0x67), EXTENDED("rld", 0x6F),
    EXTENDED("ldi", 0xA0), EXTENDED("cpi", 0xA1), EXTENDED("ini", 0xA2), EXTENDED("outi", 0xA3),
    EXTENDED("ldd", 0xA8), EXTENDED("cpd", 0xA9), EXTENDED("ind", 0xAA), EXTENDED("outd", 0xAB),
    EXTENDED("ldir", 0xB0), EXTENDED("cpir", 0xB1), EXTENDED("inir", 0xB2), EXTENDED("otir", 0xB3),
    EXTENDED("lddr", 0xB8), EXTENDED("cpdr", 0xB9), EXTENDED("indr", 0xBA), EXTENDED("otdr", 0xBB),
};
// clang-format on

/* The classes from BYTE on, which take a formula. Those of size 0 go in the opcode. */
static const struct {
    enum operand_code written;
    enum field_kind field;
    uint8_t size;
} value_classes[] = {
    [BYTE] = {OPERAND_VALUE, FIELD_BYTE, 1},
    [WORD] = {OPERAND_VALUE, FIELD_WORD, 2},
    [RELATIVE] = {OPERAND_VALUE, FIELD_RELATIVE, 1},
    [BIT] = {OPERAND_VALUE, FIELD_BIT, 0},
    [RESTART] = {OPERAND_VALUE, FIELD_RESTART, 0},
    [MODE] = {OPERAND_VALUE, FIELD_INTERRUPT_MODE, 0},
    [ZERO] = {OPERAND_VALUE, FIELD_ZERO, 0},
    [ADDRESS] = {OPERAND_AT_VALUE, FIELD_WORD, 2},
    [PORT] = {OPERAND_AT_VALUE, FIELD_BYTE, 1},
};

void encoding_reserve_words(struct assembler *assembler) {
    for (size_t i = COUNT_OF(forms); i--;)
        symbols_intern(&assembler->symbols, bytes_of_text(forms[i].mnemonic), assembler->arena)
            ->form = &forms[i];
}

enum { MISMATCH = -1 };

static int code_within(int kind, int first, int last, int shift) {
    return kind >= first && kind <= last ? (kind - first) << shift : MISMATCH;
}

static int nothing_if(bool matches) {
    return matches ? 0 : MISMATCH;
}

/* What the operand adds to the opcode. */
static int opcode_bits(uint8_t wanted, const struct instruction_operand *operand) {
    const int kind = (int)operand->kind;
    const int condition = kind == OPERAND_C ? OPERAND_CARRY : kind;
    const int in_register = kind == OPERAND_AT_HL ? OPERAND_NONE : kind;
    if (wanted < OPERAND_COUNT) return nothing_if(kind == wanted);
    switch (wanted) {
    case TARGET: return code_within(in_register, OPERAND_B, OPERAND_A, 3);
    case TARGET_OR_MEMORY: return code_within(kind, OPERAND_B, OPERAND_A, 3);
    case SOURCE: return code_within(in_register, OPERAND_B, OPERAND_A, 0);
    case SOURCE_OR_MEMORY: return code_within(kind, OPERAND_B, OPERAND_A, 0);
    case INDEXED: return nothing_if(kind == OPERAND_AT_HL && operand->prefix);
    case PAIR: return code_within(kind, OPERAND_BC, OPERAND_SP, 4);
    case STACKED: return kind == OPERAND_AF ? 3 << 4 : code_within(kind, OPERAND_BC, OPERAND_HL, 4);
    case PLAIN_HL: return nothing_if(kind == OPERAND_HL && !operand->prefix);
    case JUMP_TO_HL: return nothing_if(kind == OPERAND_AT_HL && !operand->value);
    case CONDITION: return code_within(condition, OPERAND_NZ, OPERAND_M, 3);
    case JR_CONDITION: return code_within(condition, OPERAND_NZ, OPERAND_CARRY, 3);
    default: return nothing_if(operand->kind == value_classes[wanted].written);
    }
}

/* A prefix changes (HL) if the instruction has one, and otherwise every H, L and HL in it. */
static bool prefix_fits(const struct instruction_form *form,
                        const struct instruction_operand *operands, uint8_t prefix, bool memory) {
    if (form->page == PAGE_EXTENDED || (form->page == PAGE_BITS && !memory)) return false;
    for (size_t i = 0; i < MAX_OPERANDS; i++) {
        const enum operand_code kind = operands[i].kind;
        const bool changed = memory ? kind == OPERAND_AT_HL
                                    : kind == OPERAND_H || kind == OPERAND_L || kind == OPERAND_HL;
        if (operands[i].prefix != (changed ? prefix : 0)) return false;
    }
    return true;
}

static void add_field(struct encoded_instruction *result, enum field_kind kind, uint32_t offset,
                      const struct formula *value) {
    if (value) result->fields[result->field_count++] = (struct field){kind, offset, value, NULL};
}

static bool encode(const struct instruction_form *form, const struct instruction_operand *operands,
                   struct encoded_instruction *result) {
    int opcode = form->opcode;
    uint8_t prefix = 0;
    const struct instruction_operand *memory = NULL;
    for (size_t i = 0; i < MAX_OPERANDS; i++) {
        const int bits = opcode_bits(form->operands[i], &operands[i]);
        if (bits == MISMATCH) return false;
        opcode |= bits;
        if (operands[i].prefix) prefix = operands[i].prefix;
        if (operands[i].kind == OPERAND_AT_HL) memory = &operands[i];
    }
    if (prefix && !prefix_fits(form, operands, prefix, memory)) return false;
    *result = (struct encoded_instruction){0};
    if (prefix) result->bytes[result->size++] = prefix;
    if (form->page) result->bytes[result->size++] = form->page;
    /* The displacement is always the third byte, which on the bit page is before the opcode. */
    const bool displaced = prefix && memory && form->operands[0] != JUMP_TO_HL;
    const uint32_t opcode_at = result->size + (displaced && form->page);
    result->bytes[opcode_at] = (uint8_t)opcode;
    result->size += 1U + displaced;
    if (displaced) add_field(result, FIELD_DISPLACEMENT, 2, memory->value);
    for (size_t i = 0; i < MAX_OPERANDS; i++) {
        if (form->operands[i] < BYTE) continue;
        const uint8_t size = value_classes[form->operands[i]].size;
        add_field(result, value_classes[form->operands[i]].field, size ? result->size : opcode_at,
                  operands[i].value);
        result->size += size;
    }
    return true;
}

bool encoding_match(const struct instruction_form *first,
                    const struct instruction_operand operands[MAX_OPERANDS],
                    struct encoded_instruction *result) {
    for (const struct instruction_form *form = first;
         form < forms + COUNT_OF(forms) && !strcmp(form->mnemonic, first->mnemonic); form++)
        if (encode(form, operands, result)) return true;
    return false;
}

uint8_t encoding_relative_jump(uint8_t jp_opcode) {
    if (jp_opcode == OPCODE_JP) return 0x18;
    return jp_opcode & 0x20 ? 0 : (uint8_t)(0x20 | (jp_opcode & 0x18));
}

const char *encoding_fill(const struct field *field, int64_t value, int64_t address,
                          uint8_t *bytes) {
    /* Bytes and words may be negative as far as the complement of any unsigned value. */
    static const struct {
        int32_t lowest, highest;
        const char *complaint;
    } ranges[] = {
        [FIELD_BYTE] = {-256, 255, "does not fit in a byte"},
        [FIELD_WORD] = {-65536, 65535, "does not fit in a word"},
        [FIELD_DISPLACEMENT] = {-128, 127, "is not a displacement from -128 to 127"},
        [FIELD_RELATIVE] = {-128, 127, "is out of a relative jump's reach"},
        [FIELD_BIT] = {0, 7, "is not a bit number"},
        [FIELD_RESTART] = {0, 0x38, "is not a restart address"},
        [FIELD_INTERRUPT_MODE] = {0, 2, "is not an interrupt mode"},
        [FIELD_ZERO] = {0, 0, "cannot be sent to a port: only 0 can"},
    };
    if (field->kind == FIELD_RELATIVE)
        value = (int64_t)((uint64_t)value - (uint64_t)(address + JR_SIZE));
    if (value < ranges[field->kind].lowest || value > ranges[field->kind].highest ||
        (field->kind == FIELD_RESTART && value % 8))
        return ranges[field->kind].complaint;
    uint8_t *place = bytes + field->offset;
    switch (field->kind) {
    case FIELD_WORD: word_put(place, (uint16_t)value); break;
    case FIELD_BIT: *place |= (uint8_t)(value << 3); break;
    case FIELD_INTERRUPT_MODE: *place |= (uint8_t)(value ? (value + 1) << 3 : 0); break;
    default: *place |= (uint8_t)value;
    }
    return NULL;
}
