/* lowering.h: what the files of this folder share. */
#ifndef COMPILER_IR_LOWER_LOWERING_H
#define COMPILER_IR_LOWER_LOWERING_H
#include "base/name_table.h"
#include "compiler/ir/ir.h"
#include "compiler/syntax/tree.h"

/* A BASIC statement: indices into the tree's lines and that line's statements. A statement past the
   last of its line stands for what comes next. */
struct place {
    size_t line, statement;
};

/* Something that waits for the index of the first IR statement of a place. */
struct pending_jump {
    struct place place;
    uint32_t statement;    /* whose `jump` it is, unless there is a label */
    struct ir_node *label; /* a loop's head */
};

struct lowering {
    struct ir_program *program;
    const struct syntax_tree *tree;
    struct name_table variables;        /* by kind and name: the index, plus 1 */
    struct place place;                 /* being lowered; its line is past the last at start-up */
    const struct ir_function *function; /* whose body is being lowered, or null */
    bool to_zx81_printer;               /* within an LPRINT */
    /* Whether any DEF FN has STR$ in it, and whether litter is being followed at run time. */
    bool functions_litter, follows_litter;
    uint32_t **firsts; /* by line and statement, with one more for each line's end */
    VECTOR(struct pending_jump) pending;
};

/* statements.c */
/* The result is valid until the next statement is added. */
struct ir_statement *lowering_add(struct lowering *lowering, enum ir_kind kind);
void lowering_assign(struct lowering *lowering, struct ir_node *target, struct ir_node *value);
void lowering_call(struct lowering *lowering, enum service_id service, struct ir_node *first,
                   struct ir_node *second);
void lowering_report(struct lowering *lowering, enum ir_report report);
void lowering_warn(struct lowering *lowering, const char *warning);
void lower_statement(struct lowering *lowering, const struct syntax_statement *statement);

/* loops.c */
void lower_for(struct lowering *lowering, const struct syntax_statement *statement);
void lower_next(struct lowering *lowering, const struct syntax_statement *statement);
void lower_saved_loop(struct lowering *lowering, struct ir_variable *variable,
                      const struct variable *saved);

/* devices.c */
void lower_print(struct lowering *lowering, const struct syntax_statement *statement);
void lower_list(struct lowering *lowering, const struct syntax_statement *statement);
void lower_input(struct lowering *lowering, const struct syntax_statement *statement);
void lower_graphics(struct lowering *lowering, const struct syntax_statement *statement);
void lower_colour(struct lowering *lowering, enum service_id service, enum keyword colour,
                  const struct syntax_node *value);
void lower_tape(struct lowering *lowering, const struct syntax_statement *statement);

/* expressions.c */
struct ir_variable *lowering_variable(struct lowering *lowering, enum ir_variable_kind kind,
                                      const char *name);
struct ir_variable *lowering_hidden(struct lowering *lowering, enum ir_variable_kind kind,
                                    const char *name, const char *suffix);
struct ir_function *lowering_function(const struct lowering *lowering,
                                      const struct syntax_node *name);
struct ir_node *lower_expression(struct lowering *lowering, const struct syntax_node *node);
struct ir_node *lower_converted(struct lowering *lowering, enum ir_conversion conversion,
                                const struct syntax_node *node);

/* A service on two coordinates. */
struct ir_node *lower_coordinates(struct lowering *lowering, enum service_id service,
                                  const struct syntax_node *const *nodes);

/* operands.c */
/* Whether the tree has STR$ in it, or calls a function that may. */
bool lowering_may_litter(const struct lowering *lowering, const struct syntax_node *node);
struct ir_node *lower_str(struct lowering *lowering, const struct syntax_node *number);
void lower_operands(struct lowering *lowering, const struct syntax_node *const *nodes, size_t count,
                    struct ir_node **lowered);
#endif
