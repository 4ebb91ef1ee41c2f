/* live_keys.h: what a terminal sends for a key, as text for emulator_type_now. */
#ifndef CLI_MACHINE_LIVE_KEYS_H
#define CLI_MACHINE_LIVE_KEYS_H
#include "base/buffer.h"
#include "base/machine.h"

/* Reads one key from `sent`, steps past it and appends its text, which is empty for a key that
   means nothing. False if it is the key to quit. */
bool live_keys_read(struct bytes sent, size_t *at, enum family family, struct buffer *text);
/* Lines that say what the keys do, ended by null. */
const char *const *live_keys_help(enum family family);
#endif
