/* link.h: puts machine-code routines (docs/routines.md) together for a listing. */
#ifndef COMPILER_ROUTINES_LINK_H
#define COMPILER_ROUTINES_LINK_H
#include "tokenizer/listing.h"

struct linked_routines {
    /* For listing_tokenize, or `links.rem` for program_insert_rem. Empty if nothing was linked. */
    struct listing_links links;
    /* On a machine with no BASIC, `links.rem` is the whole program: it loads and starts here. */
    uint16_t origin;
    struct bytes map, listing;    /* symbols with their addresses, and annotated assembly */
    VECTOR(const char *) devices; /* that the routines need, as emulator_attach takes them */
};

/* Each request's value is `NAME [setting=value ...] [@entry=address ...]`, with spaces or commas
   between. A routine may be named again, and a later setting replaces an earlier one. Problems go
   to `diag` at the request's location; false if there was any. */
bool link_routines(const struct machine *machine, uint32_t ram_kb, const struct directive *requests,
                   size_t count, struct arena *arena, struct diag *diag,
                   struct linked_routines *result);
#endif
