#include "base/text.h"

#include <stdlib.h>
#include <string.h>

bool text_starts_with(const char *text, const char *start) {
    return !strncmp(text, start, strlen(start));
}

char *text_cut(char *text, const char *separators) {
    char *rest = text + strcspn(text, separators);
    if (*rest) *rest++ = 0;
    return rest;
}

bool text_to_real(const char *text, double least, double most, double *value) {
    char *end = NULL;
    const double number = strtod(text, &end);
    /* Written so that NaN fails. */
    if (end == text || *end || !(number >= least && number <= most)) return false;
    *value = number;
    return true;
}
