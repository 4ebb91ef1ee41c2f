/* system_variables.h: those of the ROM's variables whose use by PEEK or POKE concerns the compiler.
 */
#ifndef COMPILER_FIT_SYSTEM_VARIABLES_H
#define COMPILER_FIT_SYSTEM_VARIABLES_H
#include "base/machine.h"

struct system_variable {
    enum family family;
    int32_t address;
    const char *name;
    /* How compiled code differs when this is POKEd. Null for the pointer to a character set, which
       works, but may lead anywhere in memory. */
    const char *difference;
    bool differs_when_read;
};

/* Null if the address is of no concern. A word is found by one of its bytes, so only once. */
const struct system_variable *system_variable_at(enum family family, int32_t address);
#endif
