#include "compiler/check/misread.h"
#include "tokenizer/keyword.h"
#include <ctype.h>
#include <string.h>

/* Each starts with its digit. A capital L looks like no digit, but names have lost their case. */
static const char *const lookalikes[] = {"0OQD", "1IL|!", "2Z", "5S$", "6G", "8B"};

static char shape_of(char character) {
    char capital = (char)toupper((unsigned char)character);
    for (size_t i = 0; capital && i < COUNT_OF(lookalikes); i++)
        if (strchr(lookalikes[i], capital)) return lookalikes[i][0];
    return capital;
}

/* The size of the start of `word` that looks like `model`, whose spaces count for nothing; or 0. */
static size_t lookalike_size(const char *word, const char *model) {
    size_t size = 0;
    for (; *model; model++)
        if (*model != ' ' && shape_of(word[size++]) != shape_of(*model)) return 0;
    return size;
}

bool misread_alike(const char *left, const char *right) {
    size_t size = lookalike_size(left, right);
    return size > 0 && !left[size];
}

const char *misread_keyword(enum family family, const char *word, const char **rest) {
    const char *best = NULL;
    size_t best_size = 0;
    for (enum keyword keyword = KEYWORD_NONE + 1; keyword < KEYWORD_COUNT; keyword++) {
        if (!keyword_code(family, keyword)) continue;
        size_t size = lookalike_size(word, keyword_name(family, keyword));
        if (size <= best_size) continue;
        if (word[size] && !(rest && keyword_role(keyword) == ROLE_STATEMENT)) continue;
        best = keyword_name(family, keyword);
        best_size = size;
    }
    if (rest) *rest = word + best_size;
    return best;
}

const char *misread_number(const char *word, struct arena *arena) {
    char *digits = arena_copy(arena, word, strlen(word));
    for (char *at = digits; *at; at++) {
        *at = shape_of(*at);
        if (!isdigit((unsigned char)*at)) return NULL;
    }
    return digits;
}

/* Plenty of real names are made of lookalikes, so it takes an O or a digit to suggest a number,
   or the lone letter that is most often a 1. */
const char *misread_operand(enum family family, const char *name, struct arena *arena) {
    const char *keyword = misread_keyword(family, name, NULL);
    if (keyword) return keyword;
    bool likely = strpbrk(name, "o0123456789") || !strcmp(name, "l") || !strcmp(name, "i");
    return likely ? misread_number(name, arena) : NULL;
}

bool misread_string_name(const char *word) {
    return isalpha((unsigned char)word[0]) && word[1] != '$' &&
           shape_of(word[1]) == shape_of('$') && !word[2];
}
