/* names.c: finds names that are used somewhere and made nowhere. */
#include "base/spelling.h"
#include "compiler/check/checker.h"
#include "compiler/check/misread.h"
#include "tokenizer/charset.h"
#include "tokenizer/variables.h"
#include <ctype.h>
#include <stdlib.h>
#include <string.h>

/* A string and a string array share a name; no other two of these do. */
enum name_kind {
    NAME_NUMBER,
    NAME_STRING,
    NAME_ARRAY,
    NAME_LOOP,
    NAME_FN,
    NAME_STRING_FN,
    NAME_KIND_COUNT
};

/* A shorter name is one slip away from too many others. */
enum { SHORTEST_MISSPELLING = 3 };
/* Each search for a likely reading looks at every name. */
enum { MOST_SEARCHES = 100 };

struct mention {
    enum name_kind kind;
    const char *name;
    bool makes;
    size_t offset;
};

struct names {
    struct checker *checker;
    VECTOR(struct mention) mentions;
    const struct syntax_node *function; /* the DEF FN whose body is being read */
};

static void mention(struct names *names, enum name_kind kind, const char *name, bool makes,
                    size_t offset) {
    VECTOR_PUSH(names->checker->arena, names->mentions,
                (struct mention){kind, name, makes, offset});
}

static enum name_kind kind_of(const struct syntax_node *node) {
    if (node->kind == SYNTAX_FN) return node->is_string ? NAME_STRING_FN : NAME_FN;
    if (node->is_string) return NAME_STRING;
    return node->operands.count > 0 ? NAME_ARRAY : NAME_NUMBER;
}

static bool is_parameter(const struct names *names, const struct syntax_node *node) {
    for (size_t i = 0; names->function && i < names->function->operands.count; i++) {
        const struct syntax_node *parameter = names->function->operands.items[i];
        if (kind_of(parameter) == kind_of(node) && !strcmp(parameter->name, node->name))
            return true;
    }
    return false;
}

static void read_node(struct names *names, const struct syntax_node *node);

static void read_list(struct names *names, const struct syntax_list *list, size_t from) {
    for (size_t i = from; i < list->count; i++)
        if (list->items[i]) read_node(names, list->items[i]);
}

/* Assigning to a part of a variable needs it to exist. */
static void read_target(struct names *names, const struct syntax_node *target) {
    if (target->kind == SYNTAX_VARIABLE && target->operands.count == 0)
        mention(names, kind_of(target), target->name, true, target->offset);
    else
        read_node(names, target);
}

static void read_node(struct names *names, const struct syntax_node *node) {
    if (node->kind == SYNTAX_ANSWER) {
        read_target(names, node->operands.items[0]);
        return;
    }
    if ((node->kind == SYNTAX_VARIABLE || node->kind == SYNTAX_FN) && !is_parameter(names, node))
        mention(names, kind_of(node), node->name, false, node->offset);
    read_list(names, &node->operands, 0);
}

static void read_tape_statement(struct names *names, const struct syntax_statement *statement) {
    const struct syntax_node *last = statement->operands.items[statement->operands.count - 1];
    if (last->kind != SYNTAX_CLAUSE || last->keyword != KEYWORD_DATA) {
        read_list(names, &statement->operands, 0);
        return;
    }
    const struct syntax_node *array = last->operands.items[0];
    read_node(names, statement->operands.items[0]);
    mention(names, array->is_string ? NAME_STRING : NAME_ARRAY, array->name,
            statement->keyword == KEYWORD_LOAD, array->offset);
}

static char *in_lower_case(struct arena *arena, const char *text, size_t size) {
    char *copy = arena_copy(arena, text, size);
    for (size_t i = 0; i < size; i++)
        copy[i] = (char)tolower((unsigned char)copy[i]);
    return copy;
}

/* Once corrected it might make any of its words, so those are given the benefit of the doubt. */
static void read_invalid_statement(struct names *names, const struct syntax_statement *statement) {
    const struct checker *checker = names->checker;
    struct buffer decoded = {.arena = checker->arena};
    charset_decode(checker->family,
                   (struct bytes){checker->program->lines.data + statement->offset,
                                  statement->end - statement->offset},
                   &decoded);
    for (const char *at = buffer_text(&decoded); *at;) {
        size_t size = 0;
        while (isalnum((unsigned char)at[size]))
            size++;
        const char *word = in_lower_case(checker->arena, at, size);
        if (size > 1) mention(names, NAME_NUMBER, word, true, statement->offset);
        for (enum name_kind kind = 0; size == 1 && kind < NAME_KIND_COUNT; kind++)
            mention(names, kind, word, true, statement->offset);
        at += size > 0 ? size : 1;
    }
}

static void read_statement(struct names *names, const struct syntax_statement *statement) {
    const struct syntax_list *operands = &statement->operands;
    if (operands->count == 0) return;
    const struct syntax_node *first = operands->items[0];
    switch (statement->keyword) {
    case KEYWORD_FOR:
        mention(names, NAME_LOOP, first->name, true, first->offset);
        /* fall through */
    case KEYWORD_LET:
        read_target(names, first);
        read_list(names, operands, 1);
        break;
    case KEYWORD_NEXT: mention(names, NAME_LOOP, first->name, false, first->offset); break;
    case KEYWORD_READ:
        for (size_t i = 0; i < operands->count; i++)
            read_target(names, operands->items[i]);
        break;
    case KEYWORD_DIM:
        mention(names, kind_of(first), first->name, true, first->offset);
        read_list(names, &first->operands, 0);
        break;
    case KEYWORD_DEF_FN:
        mention(names, kind_of(first), first->name, true, first->offset);
        names->function = first;
        read_list(names, operands, 1);
        names->function = NULL;
        break;
    case KEYWORD_SAVE:
    case KEYWORD_LOAD:
    case KEYWORD_VERIFY: read_tape_statement(names, statement); break;
    default: read_list(names, operands, 0);
    }
}

static void read_saved_variables(struct names *names) {
    static const enum name_kind kinds[] = {[VARIABLE_NUMBER] = NAME_NUMBER,
                                           [VARIABLE_LOOP] = NAME_NUMBER,
                                           [VARIABLE_STRING] = NAME_STRING,
                                           [VARIABLE_NUMBER_ARRAY] = NAME_ARRAY,
                                           [VARIABLE_STRING_ARRAY] = NAME_STRING};
    const struct checker *checker = names->checker;
    struct variable saved;
    for (size_t offset = 0; variables_next(checker->family, checker->program->variables, &offset,
                                           checker->arena, &saved);) {
        const char *name = in_lower_case(checker->arena, saved.name, strlen(saved.name));
        mention(names, kinds[saved.kind], name, true, 0);
        if (saved.kind == VARIABLE_LOOP) mention(names, NAME_LOOP, name, true, 0);
    }
}

static int compare_names(const struct mention *first, const struct mention *second) {
    return first->kind != second->kind ? (int)first->kind - (int)second->kind
                                       : strcmp(first->name, second->name);
}

/* Of each name, what makes it comes first, and failing that its first use. */
static int compare_mentions(const void *left, const void *right) {
    const struct mention *first = left, *second = right;
    int order = compare_names(first, second);
    if (order == 0) order = second->makes - first->makes;
    return order ? order : (first->offset > second->offset) - (first->offset < second->offset);
}

static void keep_one_of_each(struct names *names) {
    struct mention *items = names->mentions.items;
    qsort(items, names->mentions.count, sizeof *items, compare_mentions);
    size_t kept = 1;
    for (size_t i = 1; i < names->mentions.count; i++)
        if (compare_names(&items[kept - 1], &items[i])) items[kept++] = items[i];
    names->mentions.count = kept;
}

/* What a number variable that is never set was meant to be, or null. */
static const char *likely_reading(const struct names *names, const char *name) {
    struct spelling spelling = {.typed = name};
    for (size_t i = 0; i < names->mentions.count; i++) {
        const struct mention *other = &names->mentions.items[i];
        if (!other->makes || other->kind != NAME_NUMBER) continue;
        if (misread_alike(name, other->name)) return other->name;
        if (strlen(name) >= SHORTEST_MISSPELLING) spelling_offer(&spelling, other->name);
    }
    const char *reading = misread_operand(names->checker->family, name, names->checker->arena);
    return reading ? reading : spelling.best;
}

static const char *as_listed(const struct checker *checker, const char *name) {
    char *copy = arena_copy(checker->arena, name, strlen(name));
    for (char *at = copy; *at && checker->family == FAMILY_ZX81; at++)
        *at = (char)toupper((unsigned char)*at);
    return copy;
}

static void warn_of(const struct names *names, const struct mention *use) {
    static const struct {
        const char *before, *after;
    } wording[NAME_KIND_COUNT] = {[NAME_NUMBER] = {"variable ", " is never set"},
                                  [NAME_STRING] = {"variable ", "$ is never set"},
                                  [NAME_ARRAY] = {"array ", " has no DIM"},
                                  [NAME_LOOP] = {"NEXT ", " has no FOR"},
                                  [NAME_FN] = {"FN ", " has no DEF FN"},
                                  [NAME_STRING_FN] = {"FN ", "$ has no DEF FN"}};
    struct checker *checker = names->checker;
    bool worth_a_search = use->kind == NAME_NUMBER && checker->warnings.count < MOST_SEARCHES;
    const char *reading = worth_a_search ? likely_reading(names, use->name) : NULL;
    struct spelling hint = {.best = reading ? as_listed(checker, reading) : NULL};
    CHECK_WARN(checker, use->offset, "%s%s%s%s", wording[use->kind].before,
               as_listed(checker, use->name), wording[use->kind].after,
               spelling_hint(&hint, "", checker->arena));
}

void check_names(struct checker *checker) {
    struct names names = {.checker = checker};
    read_saved_variables(&names);
    for (size_t i = 0; i < checker->tree.lines.count; i++) {
        const struct syntax_line *line = &checker->tree.lines.items[i];
        for (size_t j = 0; j < line->statements.count; j++) {
            const struct syntax_statement *statement = &line->statements.items[j];
            (statement->error ? read_invalid_statement : read_statement)(&names, statement);
        }
    }
    if (names.mentions.count == 0) return;
    keep_one_of_each(&names);
    for (size_t i = 0; i < names.mentions.count; i++)
        if (!names.mentions.items[i].makes) warn_of(&names, &names.mentions.items[i]);
}
