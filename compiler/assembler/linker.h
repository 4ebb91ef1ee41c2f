/* linker.h: the state of one link, and its steps in the order that they run. */
#ifndef COMPILER_ASSEMBLER_LINKER_H
#define COMPILER_ASSEMBLER_LINKER_H
#include "compiler/assembler/source.h"

enum { LINKER_MEMORY_SIZE = 0x10000 };

/* A statement that the conditions let through, with its place. */
struct linker_item {
    const struct assembly_statement *statement;
    int64_t address;
    uint32_t size;
    uint32_t unit;
};

struct linker_unit {
    const char *name;
    size_t first, end; /* its items */
    bool bss, linked;
    bool nameless;                    /* a source's lines before its first `unit` */
    const struct linker_item *pinned; /* the label that must lie at `pin` */
    int64_t pin, pin_offset;
    int64_t address, size; /* without any padding before its name */
};

/* The symbols that the linker defines. */
enum linker_bound { BOUND_CODE_END, BOUND_BSS_START, BOUND_BSS_END, BOUND_COUNT };

enum binding_kind { BINDING_NONE, BINDING_GIVEN, BINDING_LAYOUT, BINDING_ITEM };

/* What a symbol stands for in this link. */
struct linker_binding {
    enum binding_kind kind;
    bool reached, evaluating, known;
    uint32_t item; /* the label, unit or equ that defines it */
    uint32_t pass; /* in which an equ's `value` and `known` were worked out */
    int64_t value;
};

struct linker {
    const struct assembler *assembler;
    const struct assembly_options *options; /* only while linking */
    const uint8_t *charset;
    struct arena *arena;
    struct diag *diag; /* null during a trial pass, whose complaints may not last */
    size_t complaints;
    struct linker_binding *bindings; /* by symbol index */
    size_t binding_count;
    VECTOR(struct linker_item) items;
    VECTOR(struct linker_unit) units;
    VECTOR(struct linker_unit *) order; /* the linked units, as placed */
    bool placed;                        /* labels have addresses */
    uint32_t pass;
    unsigned depth;
    int64_t origin, bounds[BOUND_COUNT];
};

/* evaluate.c */
void linker_complain(struct linker *linker, struct location where, const char *format, ...)
    __attribute__((format(printf, 3, 4)));
const char *linker_bound_name(enum linker_bound bound);
/* Null if no source mentions the name. */
struct linker_binding *linker_binding_named(const struct linker *linker, const char *name);
/* The value of a formula in that item's statement, or a complaint and false. */
bool linker_evaluate(struct linker *linker, const struct formula *formula,
                     const struct linker_item *item, int64_t *value);
/* False, with no complaint of its own, for a symbol that is not defined or not linked. */
bool linker_value(struct linker *linker, struct linker_binding *binding, int64_t *value);

/* select.c: settles every `if`, binds the symbols and finds the units that are reached. */
void linker_select(struct linker *linker);
/* layout.c: orders the units, shortens the jumps and gives every item its address. */
void linker_lay_out(struct linker *linker);
/* listing.c */
struct bytes linker_map(const struct assembly *assembly);
struct bytes linker_listing(const struct assembly *assembly);
#endif
