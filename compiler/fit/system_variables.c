#include "compiler/fit/system_variables.h"

#include "base/arena.h"

static const char no_variables[] = "a compiled program keeps its variables elsewhere";
static const char no_lines[] = "a compiled program has no lines for it to point at";
static const char ignored[] = "compiled code takes no notice of it";

static const struct system_variable variables[] = {
    {FAMILY_ZX81, 16384, "ERR_NR", ignored, false},
    {FAMILY_ZX81, 16400, "VARS", no_variables, true},
    {FAMILY_ZX81, 16425, "NXTLIN", no_lines, true},
    {FAMILY_SPECTRUM, 23563, "DEFADD", ignored, false},
    {FAMILY_SPECTRUM, 23607, "CHARS", NULL, false},
    {FAMILY_SPECTRUM, 23610, "ERR_NR", ignored, false},
    {FAMILY_SPECTRUM, 23620, "NSPPC", ignored, false},
    {FAMILY_SPECTRUM, 23627, "VARS", no_variables, true},
    {FAMILY_SPECTRUM, 23637, "NXTLIN", no_lines, true},
    {FAMILY_SPECTRUM, 23639, "DATADD", no_lines, true},
    {FAMILY_SPECTRUM, 23676, "UDG", NULL, false},
};

const struct system_variable *system_variable_at(enum family family, int32_t address) {
    for (size_t i = 0; i < COUNT_OF(variables); i++)
        if (variables[i].family == family && variables[i].address == address) return &variables[i];
    return NULL;
}
