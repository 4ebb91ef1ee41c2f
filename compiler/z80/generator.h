/* generator.h: what the files that generate code share.

   A value is left in A, HL, the accumulator N, or HL and BC; see `enum form`. Nothing stays on the
   stack across a call that can fail, because a report finds its line from the return address at the
   top of the frame. Values wait in *spills*, which are fixed addresses.

   A hot statement whose numbers are probably integers is generated twice: once *guessing* that they
   are signed words, and once without, out of line. The first jumps to the second as soon as a guess
   is wrong, before it has changed anything. */
#ifndef COMPILER_Z80_GENERATOR_H
#define COMPILER_Z80_GENERATOR_H
#include "base/name_table.h"
#include "compiler/z80/generate.h"

enum tier { TIER_PACKED, TIER_SMALL, TIER_FAST };

enum form {
    FORM_BYTE, /* A: the low byte of a word */
    FORM_WORD, /* HL */
    FORM_NUMBER,
    FORM_STRING
};

struct constant {
    struct bytes bytes;
    bool with_pair; /* a string whose address and length are wanted in memory too */
};

struct generator {
    const struct generate_request *request;
    struct ir_program *program;
    struct arena *arena;
    struct code *code; /* being added to: `main`, or `cold`, which follows it */
    struct code main, cold;
    enum tier tier;
    const struct ir_statement *statement; /* null in a DEF FN or a DATA item */

    const struct ir_node *written; /* the address of the element being assigned */

    bool guessing, guessed;
    uint32_t wrong_guess; /* a label */

    /* The variable that lives in BC, or in C alone if it is a byte, while its loop runs. */
    const struct ir_variable *counter;
    bool counter_spoilt;

    uint32_t spill_base, spill_top, spill_size;
    bool made_temporaries, functions_make_temporaries;
    bool resets_colours; /* STR$ here could be seen to do so */

    VECTOR(struct constant) constants;
    struct name_table constant_places; /* by its bytes: the index of each, plus 1 */
};

/* emit.c */
void emit(struct generator *generator, const char *format, ...)
    __attribute__((format(printf, 2, 3)));
void emit_instruction(struct generator *generator, struct instruction instruction);
struct instruction *emit_last(const struct generator *generator);
uint32_t emit_new_label(struct generator *generator);
void emit_label(struct generator *generator, uint32_t label);
void emit_jump(struct generator *generator, enum condition condition, uint32_t label);
void emit_wrong_guess(struct generator *generator, enum condition condition);
void emit_report(struct generator *generator, enum ir_report report);
/* The operand that gives a label's native address. */
const char *emit_address_of(struct generator *generator, uint32_t label);
const char *emit_symbol(const struct generator *generator, const struct ir_variable *variable);
/* The address of constant bytes; with `pair`, that of their address and length. */
const char *emit_constant(struct generator *generator, struct bytes bytes, bool pair);
void emit_write_constants(const struct generator *generator, struct buffer *out);

/* values.c */
void generate_value(struct generator *generator, const struct ir_node *node, enum form form);
/* Works out a tree only for what it does. */
void generate_effects(struct generator *generator, const struct ir_node *node);
/* AND and OR as values. */
void generate_choice(struct generator *generator, const struct ir_node *node, enum form form);
/* Leaves a number, or the pair of a string that lasts, at an address. */
void generate_into(struct generator *generator, const struct ir_node *node, const char *place);
void generate_displacement(struct generator *generator, const struct ir_node *node);
/* Room for a value, until the tree that is being generated is done. */
const char *spill_room(struct generator *generator, uint32_t size);
const char *spill_value(struct generator *generator, enum form form);
void spill_reload(struct generator *generator, const char *spill, enum form form);
/* Whether `early` can just as well be worked out after `late`. */
bool can_wait(const struct ir_node *early, const struct ir_node *late);

/* words.c */
/* Whether the tree can be had as a word, if need be by guessing. */
bool is_word(const struct generator *generator, const struct ir_node *node);
bool is_signed_word(const struct generator *generator, const struct ir_node *node);
void generate_word(struct generator *generator, const struct ir_node *node);
/* Finishes an IR_CONVERT whose operand is in the form that conversion_form gives. */
void generate_conversion(struct generator *generator, const struct ir_node *node);
enum form conversion_form(const struct generator *generator, const struct ir_node *node);

/* arithmetic.c */
bool is_word_arithmetic(const struct generator *generator, const struct ir_node *node);
void generate_word_arithmetic(struct generator *generator, const struct ir_node *node);
void emit_constant_product(struct generator *generator, uint16_t factor);

/* operands.c */
enum { PAIR_DE_FIRST = 1, PAIR_SIGNED = 2 };
/* The operand of `ld hl,` that gives the tree, or null if it takes more than that. */
const char *word_operand(struct generator *generator, const struct ir_node *node);
/* The same, but only for a value that the linker knows. */
const char *fixed_word(struct generator *generator, const struct ir_node *node);
void generate_signed(struct generator *generator, const struct ir_node *node);
/* HL's tree is worked out first, unless PAIR_DE_FIRST. PAIR_SIGNED guesses that both are signed. */
void generate_word_pair(struct generator *generator, const struct ir_node *to_hl,
                        const struct ir_node *to_de, unsigned flags);
/* Leaves one byte in A, and returns the operand that gives the other. */
const char *generate_byte_pair(struct generator *generator, const struct ir_node *to_a,
                               const struct ir_node *other, bool other_first);
bool is_counter(const struct generator *generator, const struct ir_node *node);

/* bytes.c */
/* Whether A is the natural place for the tree. */
bool prefers_byte(const struct generator *generator, const struct ir_node *node);
void generate_byte(struct generator *generator, const struct ir_node *node);

/* places.c */
/* A scalar or an element, in whichever storage, as a word. */
void generate_word_load(struct generator *generator, const struct ir_node *node);
/* IR_ADDRESS, IR_LOCATE and IR_INDEX. */
void generate_address(struct generator *generator, const struct ir_node *node);
/* Leaves what the runtime's array routines take. `check` is called on the subscripts so far. */
void generate_subscripts(struct generator *generator, const struct ir_node *node,
                         const char *check);
void generate_set_check(struct generator *generator, const struct ir_node *node);
void generate_dim(struct generator *generator, const struct ir_node *bounds);

/* numbers.c */
void generate_number(struct generator *generator, const struct ir_node *node);
/* In floating point, although the tree may be short. */
void generate_real(struct generator *generator, const struct ir_node *node);
/* Leaves one in N and the other's address in HL; true if N is the right one. */
bool generate_number_pair(struct generator *generator, const struct ir_node *left,
                          const struct ir_node *right);
void emit_number_load(struct generator *generator, const char *address);
void emit_number_store(struct generator *generator, const char *address);

/* strings.c */
void generate_string(struct generator *generator, const struct ir_node *node);
/* The same, safe from the buffers that `later` may use; null stands for anything. */
void generate_lasting_string(struct generator *generator, const struct ir_node *node,
                             const struct ir_node *later);
/* The address of a pair that holds the string while `later` is worked out. */
const char *generate_string_pair(struct generator *generator, const struct ir_node *node,
                                 const struct ir_node *later);

/* conditions.c */
void generate_branch(struct generator *generator, const struct ir_node *node, bool sense,
                     uint32_t label);
/* 1 or 0 in A. */
void generate_truth(struct generator *generator, const struct ir_node *node);

/* calls.c */
void generate_service(struct generator *generator, const struct ir_node *node);
void generate_function_call(struct generator *generator, const struct ir_node *node);
void generate_failure(struct generator *generator, const struct ir_node *node);
/* The first in DE and the second in HL, neither converted until both are worked out. */
void generate_arguments(struct generator *generator, const struct ir_node *first,
                        const struct ir_node *second);

/* assign.c */
void generate_assignment(struct generator *generator, const struct ir_node *target,
                         struct ir_node *value);
void generate_poke(struct generator *generator, const struct ir_node *address,
                   const struct ir_node *value);

/* statements.c */
void generate_statements(struct generator *generator);

/* definitions.c */
/* The code of each DEF FN, and of each DATA item that needs any. */
void generate_definitions(struct generator *generator);
/* DATA, and the names that the evaluator looks up. */
void write_definitions(struct generator *generator, struct buffer *out);
/* The label of the first DATA item from a line on. */
const char *data_label(const struct generator *generator, int32_t line);

/* source_lines.c */
void write_source_lines(const struct generator *generator, struct buffer *out);

/* Labels up to the count of statements are theirs; those of definitions follow. */
static inline uint32_t function_label(const struct ir_program *program, size_t function) {
    return (uint32_t)(program->statements.count + function);
}
static inline uint32_t data_code_label(const struct ir_program *program, size_t item) {
    return function_label(program, program->functions.count + item);
}
#endif
