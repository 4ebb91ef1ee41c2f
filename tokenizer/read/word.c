#include "tokenizer/read/word.h"

#include <string.h>

enum {
    JOINERS = 1U << ROLE_JOINER,
    OPERANDS = 1U << ROLE_CONSTANT | 1U << ROLE_FUNCTION,
    ITEMS = 1U << ROLE_ITEM | 1U << ROLE_COLOUR,
    STATEMENTS = 1U << ROLE_STATEMENT | 1U << ROLE_COLOUR,
    ANY_ROLE = JOINERS | OPERANDS | ITEMS | STATEMENTS,
    SEARCH_STEPS = 100 /* bounds the backtracking through one run of letters */
};

/* A search for a way to read a run of letters and digits as several words. */
struct search {
    struct vocabulary *vocabulary;
    unsigned steps;
};

static bool is_one_of(const struct glyph *glyph, const char *characters) {
    return glyph->value && glyph->value < GLYPH_CODE && strchr(characters, (int)glyph->value);
}

static const struct glyph *end_of_run(const struct glyph *at) {
    while (glyph_is_wordlike(at))
        at++;
    return at;
}

/* Whether the keyword is not just the start of a longer run. */
static bool stands_alone(struct word word) {
    return word.keyword && (!glyph_is_wordlike(word.end) || !glyph_is_wordlike(word.end - 1));
}

static const struct glyph *first_of_operand(struct search *search, const struct glyph *at);

static bool reads_as_operand(struct search *search, const struct glyph *at) {
    return !glyph_is_wordlike(at) || first_of_operand(search, at);
}

static bool reads_after_operand(struct search *search, const struct glyph *at) {
    if (!glyph_is_wordlike(at)) return true;
    const struct word joiner = vocabulary_keyword(search->vocabulary, at, JOINERS);
    if (joiner.keyword == KEYWORD_THEN)
        return stands_alone(joiner) ||
               vocabulary_keyword(search->vocabulary, joiner.end, STATEMENTS).keyword;
    return joiner.keyword && reads_as_operand(search, joiner.end);
}

static bool reads_after_keyword(struct search *search, struct word word) {
    if (word.keyword == KEYWORD_FN) return end_of_run(word.end) <= word.end + 1;
    if (keyword_role(word.keyword) == ROLE_CONSTANT) return reads_after_operand(search, word.end);
    if (word.keyword == KEYWORD_BIN && reads_after_operand(search, word.end)) return true;
    return stands_alone(word) || reads_as_operand(search, word.end);
}

/* The end of the longest declared name at `at` that the rest of the run can follow, or null. */
static const struct glyph *declared_prefix(struct search *search, const struct glyph *at,
                                           const struct glyph *longest) {
    if (longest == at + 1 && longest->value == '$') return longest;
    for (const struct glyph *end = longest; end > at; end--)
        if (reads_after_operand(search, end) && vocabulary_find(search->vocabulary, at, end))
            return end;
    return NULL;
}

/* The end of the first word, if the rest of the run reads as an expression; otherwise null. */
static const struct glyph *first_of_operand(struct search *search, const struct glyph *at) {
    if (search->steps++ > SEARCH_STEPS) return NULL;
    if (glyph_is_digit(at)) {
        while (glyph_is_digit(at) || (glyph_capital(at) == 'E' && glyph_is_digit(at + 1)))
            at++;
        return reads_after_operand(search, at) ? at : NULL;
    }
    const struct word word = vocabulary_keyword(search->vocabulary, at, OPERANDS);
    if (word.keyword && reads_after_keyword(search, word)) return word.end;
    return declared_prefix(search, at, end_of_run(at));
}

static bool starts_operand(const struct vocabulary *vocabulary, const struct glyph *at) {
    if (!glyph_is_letter(at)) return glyph_is_code(at) || is_one_of(at, "0123456789.\"(@");
    return !stands_alone(vocabulary_keyword(vocabulary, at, JOINERS));
}

/* Whether a keyword of this kind belongs here, whatever follows it. */
static bool belongs(const struct context *context, enum keyword keyword) {
    const unsigned role = 1U << keyword_role(keyword);
    if (keyword == KEYWORD_TO) return context->depth;
    if (!(role & ITEMS)) return role & OPERANDS;
    if (context->expect != EXPECT_ITEM) return false;
    return context->statement != KEYWORD_READ &&
           (keyword != KEYWORD_LINE || context->statement == KEYWORD_INPUT);
}

/* For a whole word that spells a keyword, where an operand is due. */
static bool is_meant_as_keyword(struct vocabulary *vocabulary, const struct context *context,
                                const struct glyph *at, struct word word) {
    if (!glyph_is_letter(word.end - 1)) return true;
    const struct glyph *next = glyph_skip_blanks(word.end);
    const enum keyword_role role = keyword_role(word.keyword);
    if (role != ROLE_CONSTANT && starts_operand(vocabulary, next)) return true;
    const enum declaration declared = vocabulary_find(vocabulary, at, word.end);
    const bool signed_operand = is_one_of(next, "+-");
    const bool fits = belongs(context, word.keyword);
    if (declared == DECLARED_ALIKE) /* `INT -1` against `int-1` and `int - 1` */
        return fits && role != ROLE_CONSTANT && signed_operand && next > word.end &&
               !glyph_is_blank(next + 1);
    if (fits && (role == ROLE_CONSTANT || signed_operand || glyph_is_letter(next))) return true;
    if (word.keyword == KEYWORD_TO && fits) return true;
    /* Misplaced, but the syntax error says more than an unset variable would. */
    return !declared && glyph_is_small(at) == context->small_statement &&
           (role == ROLE_FUNCTION || role == ROLE_JOINER);
}

/* The end of the longest declared name with spaces in it, or null. */
static const struct glyph *spaced_name(struct vocabulary *vocabulary, const struct glyph *at) {
    const struct glyph *found = NULL;
    const struct glyph *end = end_of_run(at);
    while (end - at < VOCABULARY_LONGEST_NAME && glyph_is_wordlike(glyph_skip_blanks(end))) {
        end = end_of_run(glyph_skip_blanks(end));
        if (vocabulary_find(vocabulary, at, end) == DECLARED_ALIKE) found = end;
    }
    return found;
}

static struct word_reading name_until(const struct glyph *end) {
    return (struct word_reading){{KEYWORD_NONE, end}, false};
}

/* A run with no spaces, as in SINX or ATOB, where the whole is not a name that gets set. */
static struct word_reading split_run(struct vocabulary *vocabulary, const struct context *context,
                                     const struct glyph *at) {
    const struct glyph *end = end_of_run(at);
    if (end - at > VOCABULARY_LONGEST_NAME) return name_until(end);
    struct search search = {vocabulary, 0};
    struct word first = vocabulary_keyword(vocabulary, at, OPERANDS | ITEMS | JOINERS);
    if (!first.keyword || !belongs(context, first.keyword) || !reads_after_keyword(&search, first))
        first = (struct word){KEYWORD_NONE, declared_prefix(&search, at, end - 1)};
    if (!first.end || vocabulary_find(vocabulary, at, end)) return name_until(end);
    /* Strings, arrays and functions have names of one letter. */
    return (struct word_reading){first, glyph_is_letter(first.end) && !is_one_of(end, "$(") &&
                                            !glyph_is_digit(end - 1)};
}

/* ATN with no operand, as in PRINTATN,0 or PRINTATN-1,0. */
static bool is_at_and_row(const struct context *context, struct word word) {
    if (word.keyword != KEYWORD_ATN || !belongs(context, KEYWORD_AT)) return false;
    const struct glyph *at = word.end;
    if (!is_one_of(at, ",+-*/")) return false;
    while (at->value && !is_one_of(at, ",;:\"") && at - word.end < VOCABULARY_LONGEST_NAME)
        at++;
    return at->value == ',';
}

static struct word_reading read_operand(struct vocabulary *vocabulary,
                                        const struct context *context, const struct glyph *at) {
    const struct glyph *spaced = vocabulary->spaced_names ? spaced_name(vocabulary, at) : NULL;
    if (spaced) return name_until(spaced);
    if (!glyph_is_wordlike(at + 1)) return name_until(at + 1);
    const struct word word = vocabulary_keyword(vocabulary, at, ANY_ROLE);
    if (!stands_alone(word)) return split_run(vocabulary, context, at);
    if (is_at_and_row(context, word) && !vocabulary_find(vocabulary, at, word.end))
        return (struct word_reading){{KEYWORD_AT, word.end - 1}, false};
    if (is_meant_as_keyword(vocabulary, context, at, word))
        return (struct word_reading){word, false};
    return name_until(end_of_run(at));
}

static const struct glyph *end_of_words(const struct glyph *at) {
    while (glyph_is_wordlike(glyph_skip_blanks(at)))
        at = end_of_run(glyph_skip_blanks(at));
    return at;
}

/* Whether the word is a variable that INPUT or READ sets. */
static bool is_target(const struct vocabulary *vocabulary, const struct context *context,
                      const struct glyph *at) {
    if (context->expect != EXPECT_ITEM) return false;
    if (context->statement == KEYWORD_READ) return true;
    if (context->statement != KEYWORD_INPUT) return false;
    const struct word word = vocabulary_keyword(vocabulary, at, OPERANDS | ITEMS);
    const struct glyph *next = glyph_skip_blanks(end_of_words(at));
    if (stands_alone(word) && (glyph_skip_blanks(word.end) != next || word.keyword == KEYWORD_PI))
        return false;
    const bool item_and_number = word.keyword && belongs(context, word.keyword) &&
                                 glyph_is_digit(word.end) &&
                                 glyph_is_small(at) == context->small_statement;
    if (item_and_number && next->value == (word.keyword == KEYWORD_AT ? ',' : ';')) return false;
    return !next->value || is_one_of(next, ";,':");
}

static struct word_reading read_operator(struct vocabulary *vocabulary,
                                         const struct context *context, const struct glyph *at) {
    const struct word word = vocabulary_keyword(vocabulary, at, ANY_ROLE);
    const struct word joiner = vocabulary_keyword(vocabulary, at, JOINERS);
    struct search search = {vocabulary, 0};
    if (stands_alone(word) || (word.keyword && context->expect == EXPECT_OPERATOR))
        return (struct word_reading){word, false};
    const struct glyph *end = end_of_run(at);
    if (end - at <= VOCABULARY_LONGEST_NAME && reads_after_operand(&search, at))
        return (struct word_reading){joiner, false};
    return name_until(end);
}

struct word_reading word_read(struct vocabulary *vocabulary, const struct context *context,
                              const struct glyph *at) {
    if (context->expect == EXPECT_STATEMENT) {
        const struct word word = vocabulary_keyword(vocabulary, at, STATEMENTS);
        if (word.keyword) return (struct word_reading){word, false};
    }
    if (context->expect >= EXPECT_OPERATOR) return read_operator(vocabulary, context, at);
    if (context->expect != EXPECT_NAME && !is_target(vocabulary, context, at))
        return read_operand(vocabulary, context, at);
    const bool one_letter = context->expect == EXPECT_NAME && context->statement != KEYWORD_LET;
    const struct glyph *end = one_letter ? end_of_run(at) : end_of_words(at);
    if (end->value != '$') vocabulary_declare(vocabulary, at, end);
    return name_until(end);
}

static bool has_items(enum keyword statement) {
    return statement == KEYWORD_PRINT || statement == KEYWORD_LPRINT ||
           statement == KEYWORD_INPUT || statement == KEYWORD_READ || statement == KEYWORD_PLOT ||
           statement == KEYWORD_DRAW || statement == KEYWORD_CIRCLE;
}

void context_after_keyword(struct context *context, enum keyword keyword) {
    if (context->expect == EXPECT_STATEMENT) context->statement = keyword;
    switch (keyword) {
    case KEYWORD_THEN: *context = (struct context){0}; break;
    case KEYWORD_LET:
    case KEYWORD_FOR:
    case KEYWORD_NEXT:
    case KEYWORD_DIM:
    case KEYWORD_DEF_FN:
    case KEYWORD_FN: context->expect = EXPECT_NAME; break;
    default:
        context->expect = has_items(keyword)                       ? EXPECT_ITEM
                          : keyword_role(keyword) == ROLE_CONSTANT ? EXPECT_OPERATOR
                                                                   : EXPECT_OPERAND;
    }
}

void context_after_sign(struct context *context, uint32_t sign) {
    const bool separator = sign == ';' || sign == ',' || sign == '\'';
    context->depth += sign == '(';
    context->depth -= sign == ')' && context->depth;
    if (sign == ':')
        *context = (struct context){0};
    else if (sign == ')' || sign == '$' || sign == '"')
        context->expect = EXPECT_OPERATOR;
    else if (separator && !context->depth && has_items(context->statement))
        context->expect = EXPECT_ITEM;
    else
        context->expect = EXPECT_OPERAND;
}
