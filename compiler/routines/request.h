/* request.h: reads `link` directives into one choice of routines, settings and addresses. */
#ifndef COMPILER_ROUTINES_REQUEST_H
#define COMPILER_ROUTINES_REQUEST_H
#include "compiler/routines/catalogue.h"
#include "tokenizer/listing.h"

struct link_use {
    const struct link_routine *routine;
    struct location where;
};

struct link_plan {
    VECTOR(struct link_use) uses;
    VECTOR(struct link_entry) entries; /* each once */
    int32_t values[SETTING_COUNT];
};

/* False after reporting every mistake in the requests. */
bool link_read_requests(const struct machine *machine, const struct directive *requests,
                        size_t count, struct arena *arena, struct diag *diag,
                        struct link_plan *plan);
#endif
