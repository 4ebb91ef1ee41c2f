#include "tokenizer/dialect.h"

#include <strings.h>

static const struct {
    const char *name;
    bool serves[FAMILY_COUNT];
} dialects[DIALECT_COUNT] = {
    [DIALECT_UNSTATED] = {"", {true, true, true}},
    [DIALECT_FERRIC] = {"ferric", {true, true, true}},
    [DIALECT_ZMAKEBAS] = {"zmakebas", {[FAMILY_ZX81] = true, [FAMILY_SPECTRUM] = true}},
    [DIALECT_ZXTEXT2P] = {"zxtext2p", {[FAMILY_ZX81] = true}},
    [DIALECT_BAS2TAP] = {"bas2tap", {[FAMILY_SPECTRUM] = true}},
    [DIALECT_EIGHTYONE] = {"eightyone", {[FAMILY_ZX81] = true, [FAMILY_SPECTRUM] = true}},
    [DIALECT_LISTBASIC] = {"listbasic", {[FAMILY_SPECTRUM] = true}},
    [DIALECT_BASIN] = {"basin", {[FAMILY_SPECTRUM] = true}},
};

enum dialect dialect_named(const char *name) {
    for (enum dialect dialect = DIALECT_FERRIC; dialect < DIALECT_COUNT; dialect++)
        if (!strcasecmp(name, dialects[dialect].name)) return dialect;
    return DIALECT_UNSTATED;
}

const char *dialect_name(enum dialect dialect) {
    return dialects[dialect].name;
}

bool dialect_serves(enum dialect dialect, enum family family) {
    return dialects[dialect].serves[family];
}

bool dialect_has_comments(enum dialect dialect) {
    return dialect != DIALECT_BAS2TAP && dialect != DIALECT_LISTBASIC;
}
