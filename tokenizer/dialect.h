/* dialect.h: the ways that tools spell Sinclair BASIC as text. */
#ifndef TOKENIZER_DIALECT_H
#define TOKENIZER_DIALECT_H
#include "base/buffer.h"
#include "base/machine.h"

enum dialect {
    DIALECT_UNSTATED, /* work it out when reading; our own when writing */
    DIALECT_FERRIC,
    DIALECT_ZMAKEBAS,
    DIALECT_ZXTEXT2P,
    DIALECT_BAS2TAP,
    DIALECT_EIGHTYONE,
    DIALECT_LISTBASIC,
    DIALECT_BASIN,
    DIALECT_COUNT
};

#define DIALECT_NAMES "ferric zmakebas zxtext2p bas2tap eightyone listbasic basin"

/* DIALECT_UNSTATED if none has that name. Case does not matter. */
enum dialect dialect_named(const char *name);
const char *dialect_name(enum dialect dialect) __attribute__((returns_nonnull));
/* Whether the tool writes or reads programs of that family. */
bool dialect_serves(enum dialect dialect, enum family family);
/* Whether it skips lines that start with `#`, and so our directives. */
bool dialect_has_comments(enum dialect dialect);
#endif
