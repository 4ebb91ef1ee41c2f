/* ir.h: the one form that the compiler analyses, optimises and generates code from.

   A program is a flat array of simple statements, each holding trees that are worked out left to
   right, as the interpreter does. Jumps name statements by index, and passes never move one. FOR
   and NEXT are spelt out as assignments to hidden variables, so the passes know nothing of them. */
#ifndef COMPILER_IR_IR_H
#define COMPILER_IR_IR_H
#include "base/arena.h"
#include "compiler/ir/service.h"
#include "compiler/ir/value.h"
#include "tokenizer/program.h"
#include "tokenizer/variables.h"

/* The report codes that compiled statements give by themselves. */
enum ir_report {
    REPORT_OK = 0,
    REPORT_NO_VARIABLE = 2,
    REPORT_SUBSCRIPT = 3,
    REPORT_STOP = 9,
    REPORT_OUT_OF_RANGE = 11,
    REPORT_NONSENSE = 12,
    REPORT_FOR_WITHOUT_NEXT = 18,
    REPORT_INVALID_STREAM = 24,
    REPORT_FN_WITHOUT_DEF = 25,
    REPORT_PARAMETER = 26
};

enum ir_variable_kind {
    IR_SCALAR,
    IR_TEXT_VARIABLE, /* a string or a string array: one name can be each in turn */
    IR_ARRAY,
    IR_LOOP_ADDRESS /* where NEXT goes back to; its value is a statement's index */
};

/* How a scalar, or an array's element, is kept. Each value is its size in bytes. */
enum ir_storage { STORE_BYTE = 1, STORE_INTEGER = 2, STORE_NUMBER = NUMBER_SIZE };

struct ir_variable {
    enum ir_variable_kind kind;
    const char *name; /* lower case, with no `$` */
    uint32_t index;
    bool hidden;                  /* made by the compiler, so VAL cannot name it */
    bool parameter;               /* of a DEF FN */
    const struct variable *saved; /* a string or an array that came with the tape */

    /* Only for the variable of a FOR. `heads` are the statements that `loop` can name. */
    struct ir_variable *limit, *step, *loop;
    VECTOR(uint32_t) heads;

    /* Set by remember_results: the results that depend on this variable; and on each of those, the
       byte that says it is up to date and the depth of its hottest use. */
    VECTOR(struct ir_variable *) dependants;
    struct ir_variable *valid;
    uint8_t depth;

    /* Set by analyse_shapes. */
    bool dimensioned;
    uint8_t rank;           /* 0 unless every DIM agrees on it */
    const uint16_t *bounds; /* null unless they agree on these too */

    /* An array of fixed shape for which there is no room. The heap holds it only as far as the last
       row that has been written; the rest is blank. Set by fit_program. */
    bool partial;

    /* Set by choose_storage. A scalar of bytes is a word whose high byte stays zero. */
    bool used;
    bool checked; /* something may read it while it is unset */
    struct value stored;
    enum ir_storage storage;
};

struct ir_function {
    const char *name;
    bool is_string;
    uint32_t index;
    VECTOR(struct ir_variable *) parameters;
    struct ir_node *body;
    bool used;
};

/* What a statement wants of a number that it rounds; anything else gives report B. */
enum ir_conversion {
    CONVERT_WORD,
    CONVERT_BYTE,
    CONVERT_SIGNED_BYTE,
    CONVERT_COORDINATE /* any signed word will do, since the service checks it */
};

/* X(name): the comment gives the operands, then the fields that it uses. */
#define IR_OPS(X)                                                                                  \
    X(NUMBER)    /* value.constant */                                                              \
    X(STRING)    /* text */                                                                        \
    X(LABEL)     /* the address of statement `integer` */                                          \
    X(VARIABLE)  /* a scalar, a plain string or a parameter */                                     \
    X(ELEMENT)   /* subscripts; variable. For a string, the last may pick a character */           \
    X(ROW)       /* subscripts that leave a string one dimension; `integer` if ( TO follows */     \
    X(SLICE)     /* string, from [, to] */                                                         \
    X(CHARACTER) /* string, position */                                                            \
    X(OPERATE)   /* two numbers, or two strings to join or compare; operation */                   \
    X(APPLY)     /* number; function */                                                            \
    X(AND)       /* number or string, number */                                                    \
    X(OR)                                                                                          \
    X(NOT)                                                                                         \
    X(CONVERT)     /* number; conversion */                                                        \
    X(LOOP_DONE)   /* value, limit, step */                                                        \
    X(NO_FRACTION) /* number: false if its magnitude is strictly between 0 and 1 */                \
    X(DISPLACE)    /* left, right: holds the right, and gives what the ROM takes for the left */   \
    X(RND)                                                                                         \
    X(PEEK)                                                                                        \
    X(LEN)                                                                                         \
    X(CODE)                                                                                        \
    X(CHR)                                                                                         \
    X(STR)                                                                                         \
    X(DIGITS)   /* number: as STR, for PRINT, which has none of its side effects */                \
    X(FN)       /* arguments; callee */                                                            \
    X(SERVICE)  /* as the service takes them; service */                                           \
    X(FAIL)     /* operands to work out first; report `integer` */                                 \
    X(REMEMBER) /* number: kept in `variable` until one of its own variables is assigned */        \
    /* Made by place_arrays. */                                                                    \
    X(INDEX)   /* subscript: checked against the bound `integer`, less 1 */                        \
    X(LOCATE)  /* subscripts: the address of an element of `variable`, which is in the heap */     \
    X(ADDRESS) /* [offset in bytes]; variable, plus `integer` */                                   \
    X(LOAD)    /* address: an element of `variable`, or `integer` characters of it */

enum ir_op {
#define IR_OP_NAME(name) IR_##name,
    IR_OPS(IR_OP_NAME)
#undef IR_OP_NAME
};

/* What working out a tree may do, besides giving its value. */
enum ir_trait {
    TRAIT_FAILS = 1,
    TRAIT_EFFECTS = 2,     /* it must run exactly once */
    TRAIT_TEMPORARIES = 4, /* it may make temporary strings */
    TRAIT_SLOW = 8
};

struct ir_node {
    enum ir_op op;
    bool is_string;
    uint16_t count;
    struct ir_node **operands;
    union {
        enum number_operator operation;
        enum number_function function;
        enum ir_conversion conversion;
        enum service_id service;
        int32_t integer;
    };
    union {
        struct ir_variable *variable;
        struct ir_function *callee;
        struct bytes text;
    };

    /* Set by the analysis. */
    struct value value;
    uint8_t traits;
    bool may_be_unset; /* its variable */
    bool needs_check;  /* its own conversion, subscript or slice may be out of range */
};

/* X(name): the comment gives the fields that it uses. */
#define IR_KINDS(X)                                                                                \
    X(NOTHING)                                                                                     \
    X(ASSIGN)   /* target, value */                                                                \
    X(EVALUATE) /* value */                                                                        \
    X(POKE)     /* target is the address; value */                                                 \
    X(DIM)      /* target, an element whose subscripts are the bounds */                           \
    X(SAVED)    /* target: its variable has what came with the tape */                             \
    X(CLEAR)                                                                                       \
    X(GOTO)       /* jump */                                                                       \
    X(BRANCH)     /* to jump, if the truth of value is `sense` */                                  \
    X(FORK)       /* a copy saved here starts at jump */                                           \
    X(LOOP)       /* unless value is true, to the address that target holds */                     \
    X(GOSUB)      /* jump */                                                                       \
    X(GOTO_LINE)  /* value */                                                                      \
    X(GOSUB_LINE) /* value */                                                                      \
    X(RETURN)                                                                                      \
    X(REPORT) /* report; with `sense`, on the RETURN that led here */

enum ir_kind {
#define IR_KIND_NAME(name) DO_##name,
    IR_KINDS(IR_KIND_NAME)
#undef IR_KIND_NAME
};

enum { IR_NO_LINE = -1 };

struct ir_statement {
    enum ir_kind kind;
    int32_t line;   /* index into `lines`, or IR_NO_LINE for the code that starts the program */
    uint8_t number; /* within the line, as a report shows it */
    size_t offset;  /* of the BASIC statement, for program_locate */
    struct ir_node *target, *value;
    uint32_t jump;
    bool sense;
    enum ir_report report;
    /* How the compiled statement differs from the interpreter's; shown if it can be reached. */
    const char *warning;

    /* Set by the analysis. */
    bool reachable, can_jump, can_fall;
    bool computed_target; /* a GOTO_LINE or a GOSUB_LINE may arrive here */
    /* Set by weigh_loops. */
    uint8_t depth; /* in loops, counting those around a subroutine's callers */
    bool checks_break;
    /* On the BRANCH that closes a loop with no loop, subroutine or way in within it, and in which
       only the statement before this one sets the variable. */
    struct ir_variable *counter;
};

struct ir_line {
    uint16_t number;
    uint16_t highest; /* of the numbers so far, which on a tape need not ascend */
    uint32_t first;   /* statement */
    size_t offset;
};

struct ir_data {
    uint16_t line;
    struct ir_node *value; /* null if the item is nonsense */
};

struct ir_program {
    struct arena *arena;
    const struct program *source;
    enum family family;
    VECTOR(struct ir_statement) statements;
    VECTOR(struct ir_line) lines;
    VECTOR(struct ir_variable *) variables;
    VECTOR(struct ir_function *) functions;
    VECTOR(struct ir_data) data;
    bool evaluates; /* it needs the run-time evaluator, which can name any variable; see prune */
    uint32_t entry; /* where the tape starts; RUN starts at statement 0 */
};

/* A node with `count` operands, which follow. */
struct ir_node *ir_node(struct ir_program *program, enum ir_op op, size_t count, ...)
    __attribute__((returns_nonnull));
/* The same, with operands for the caller to fill in. */
struct ir_node *ir_wide_node(struct ir_program *program, enum ir_op op, size_t count)
    __attribute__((returns_nonnull));
struct ir_node *ir_number(struct ir_program *program, struct number number);
struct ir_node *ir_integer(struct ir_program *program, int32_t integer);
struct ir_node *ir_string(struct ir_program *program, struct bytes text);
struct ir_node *ir_read(struct ir_program *program, struct ir_variable *variable);
struct ir_node *ir_operate(struct ir_program *program, enum number_operator operation,
                           struct ir_node *left, struct ir_node *right);
struct ir_node *ir_convert(struct ir_program *program, enum ir_conversion conversion,
                           struct ir_node *number);
/* Either operand may be null. */
struct ir_node *ir_service(struct ir_program *program, enum service_id service,
                           struct ir_node *first, struct ir_node *second);
/* CODE of a string, as simply as it can be had. */
struct ir_node *ir_code_of(struct ir_program *program, struct ir_node *string);
struct ir_node *ir_copy(struct ir_program *program, const struct ir_node *node);
struct ir_variable *ir_add_variable(struct ir_program *program, enum ir_variable_kind kind,
                                    const char *name);

/* Whether the tree has few enough nodes to copy or compare freely. */
bool ir_is_small(const struct ir_node *node);
/* The variable that the node itself names, or null. */
struct ir_variable *ir_variable_of(const struct ir_node *node);
bool ir_is_integer(const struct ir_node *node, int32_t *integer);
bool ir_is_operation(const struct ir_node *node, enum number_operator operation);
/* Whether the node adds an integer to its first operand; one that it subtracts counts as negative.
 */
bool ir_adds_integer(const struct ir_node *node, int32_t *term);
bool ir_is_comparison(const struct ir_node *node);
bool ir_is_call(const struct ir_node *node, enum service_id service);
/* Whether the node calls the run-time evaluator. */
bool ir_evaluates(const struct ir_node *node);
bool ir_is_read(const struct ir_node *node);
/* Whether both are sure to give the same value when one is worked out straight after the other. */
bool ir_same(const struct ir_node *left, const struct ir_node *right);
/* The comparison that holds exactly when `operation` does not. */
enum number_operator ir_opposite(enum number_operator operation);
/* The comparison that gives the same answer with its operands exchanged. */
enum number_operator ir_mirrored(enum number_operator operation);

/* The line that a jump to `number` reaches, or the count of lines if it ends the program. */
size_t ir_find_line(const struct ir_program *program, uint32_t number);
/* The variable that a statement gives a whole new value, or an element of; else null. */
struct ir_variable *ir_assigned(const struct ir_statement *statement);
/* Whether a statement assigns to the whole of a string variable. */
bool ir_assigns_whole_string(const struct ir_statement *statement);
bool ir_has_jump(const struct ir_statement *statement);
bool ir_has_computed_jump(const struct ir_statement *statement);
bool ir_is_gosub(const struct ir_statement *statement);
bool ir_falls_through(const struct ir_statement *statement);

typedef void ir_visitor(struct ir_node *node, void *context);
/* Operands before their node. `node` may be null. */
void ir_visit(struct ir_node *node, ir_visitor *visitor, void *context);
/* The bodies of the functions that are used, and the DATA items. */
void ir_visit_shared(struct ir_program *program, ir_visitor *visitor, void *context);
/* Those, and the trees of every reachable statement. */
void ir_visit_program(struct ir_program *program, ir_visitor *visitor, void *context);
#endif
