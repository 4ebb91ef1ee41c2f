/* order.h: a cassette's running order, as docs/tapes.md describes it. */
#ifndef CLI_INPUT_ORDER_H
#define CLI_INPUT_ORDER_H
#include "cli/command.h"

struct order_item {
    const char *path; /* as seen from the current folder */
    const char *name; /* null unless the order gives one */
    struct location where;
};

struct order {
    const char *title;
    uint32_t gap_ms;
    VECTOR(struct order_item) items;
};

/* Reports every mistake; false if there was any, or if it names no program. */
bool order_read(const struct invocation *call, const char *path, struct order *order);
#endif
