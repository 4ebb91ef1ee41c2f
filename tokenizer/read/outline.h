/* outline.h: a listing divided into BASIC lines and directives, before any spelling is read. */
#ifndef TOKENIZER_READ_OUTLINE_H
#define TOKENIZER_READ_OUTLINE_H
#include "tokenizer/read/source.h"

enum entry_kind {
    ENTRY_BASIC,
    ENTRY_OTHER, /* a directive that is not the tokenizer's */
    /* For the whole listing. */
    ENTRY_MACHINE,
    ENTRY_RAM,
    ENTRY_DIALECT,
    ENTRY_CHECK,
    ENTRY_LINK,
    /* Each starts another part of the tape. */
    ENTRY_PROGRAM,
    ENTRY_CODE,
    ENTRY_BLOCK,
    ENTRY_RAW_BLOCK,
    /* For one program. */
    ENTRY_NAME,
    ENTRY_AUTOSTART,
    ENTRY_ORDER,
    ENTRY_BYTES,
    ENTRY_VARIABLE,
    ENTRY_VARIABLE_BYTES,
    ENTRY_SYSTEM,
    ENTRY_DISPLAY
};

/* Starts a row that carries on the directive above it. */
#define OUTLINE_MORE "#! +"

struct entry {
    enum entry_kind kind;
    struct span head;  /* a directive's key, or a line's number; empty where the number would go */
    struct span label; /* without its `@` and colon; empty if there is none */
    struct span text;  /* the rest, with any rows that continue it */
    uint32_t number;   /* as given, or automatic */
    bool placeholder;  /* only a label or a step, so it gives the next line its number */
    bool basin;        /* an Auto or Var line */
};

/* The entries of one program, with the blocks after it. */
struct section {
    const struct entry *first, *end;
};

struct outline {
    struct source source;
    VECTOR(struct entry) entries;
    bool basin;  /* it has a Check, Auto or Var line */
    bool labels; /* it has labels or a step, so its author expects automatic numbers */
};

/* Fills in the rest from `outline->source`. With `continuations`, a final backslash joins rows. */
void outline_divide(struct outline *outline, bool continuations, struct arena *arena);
const char *entry_key(enum entry_kind kind) __attribute__((returns_nonnull));
/* Steps to the next section; start with a zeroed one. False after the last. */
bool outline_next_section(const struct outline *outline, struct section *section);
/* False if it holds nothing but blocks and settings for the whole listing. */
bool section_has_program(struct section section);

static inline bool entry_is_block(const struct entry *entry) {
    return entry->kind >= ENTRY_CODE && entry->kind <= ENTRY_RAW_BLOCK;
}
static inline bool span_is_empty(struct span span) {
    return span.start == span.end;
}
#endif
