#include "tests/support/random/generator.h"
#include "tests/support/random/rules.h"
#include "tests/support/test.h"
#include <assert.h>
#include <ctype.h>
#include <stdlib.h>
#include <string.h>

enum {
    LINE_STEP = 10,
    LETTERS = 26,
    MAX_BLOCK_DEPTH = 3,
    MAX_EXPRESSION_DEPTH = 4,
    COLON_PERCENT = 45,
    FEATURE_PERCENT = 45,
    RARE_FEATURE_PERCENT = 20,
    RARE_FEATURES = WITH_INPUT | WITH_FAULTS | WITH_VAL | WITH_COMPUTED_JUMPS
};

/* Stands for a line number until all the lines are known. */
#define LABEL_REFERENCE "\x06"

/* What a rule inherits from the one that uses it, and may change for those that it uses. */
struct scope {
    const char *texts[LETTERS];
    size_t labels; /* the first of its LETTERS labels, or 0 until it needs them */
    unsigned blocks, expressions, loops;
    uint32_t features;
};

struct generator {
    struct arena *arena;
    uint64_t state;
    struct buffer out;
    const char *shared[LETTERS]; /* texts remembered under capitals */
    VECTOR(unsigned) labels;     /* line numbers; the first LETTERS are the capitals' */
    unsigned line;               /* the number of the last line begun */
    bool line_open, wants_colon;
    char section; /* the last capital label */
};

static unsigned draw(struct generator *generator, size_t count) {
    return (unsigned)(test_random(&generator->state) % count);
}

static bool chance(struct generator *generator, unsigned percent) {
    return draw(generator, 100) < percent;
}

static void end_line(struct generator *generator) {
    if (generator->line_open) buffer_add_byte(&generator->out, '\n');
    generator->line_open = generator->wants_colon = false;
}

/* Lines and colons are written only once something follows, so that empty symbols leave none. */
static void begin_text(struct generator *generator) {
    if (!generator->line_open) {
        generator->line += LINE_STEP;
        buffer_format(&generator->out, "%u ", generator->line);
    }
    if (generator->wants_colon) buffer_add_text(&generator->out, ": ");
    generator->line_open = true;
    generator->wants_colon = false;
}

static void emit(struct generator *generator, const char *text) {
    begin_text(generator);
    buffer_add_text(&generator->out, text);
}

static void emit_mark(struct generator *generator, int mark) {
    emit(generator, (const char[]){(char)mark, 0});
}

static void separate(struct generator *generator, const struct scope *scope) {
    if (generator->line_open && scope->features & ON_SPECTRUM && chance(generator, COLON_PERCENT))
        generator->wants_colon = true;
    else
        end_line(generator);
}

static size_t label_index(struct generator *generator, struct scope *scope, char letter) {
    if (isupper(letter)) return (size_t)(letter - 'A');
    if (!scope->labels) {
        scope->labels = generator->labels.count;
        for (int i = 0; i < LETTERS; i++)
            VECTOR_PUSH(generator->arena, generator->labels, 0);
    }
    return scope->labels + (size_t)(letter - 'a');
}

static void emit_reference(struct generator *generator, size_t label) {
    emit(generator, arena_format(generator->arena, LABEL_REFERENCE "%zu" LABEL_REFERENCE, label));
}

/* The subroutines P, Q and R each have loop variables of their own, and no DEF FN calls itself. */
static void define_label(struct generator *generator, struct scope *scope, char letter) {
    end_line(generator);
    size_t label = label_index(generator, scope, letter);
    generator->labels.items[label] = generator->line + LINE_STEP;
    if (!isupper(letter)) return;
    generator->section = letter;
    if (letter >= 'P') {
        scope->blocks = MAX_BLOCK_DEPTH - 2;
        scope->loops = MAX_BLOCK_DEPTH + (unsigned)(letter - 'P');
    }
    if (letter == 'R') scope->features &= ~(uint32_t)WITH_GOSUB;
    if (letter == 'F') scope->features &= ~(uint32_t)WITH_FN;
}

static void emit_counter(struct generator *generator, struct scope *scope) {
    static const char counters[] = "IJKLMNO";
    unsigned index = chance(generator, 3) ? draw(generator, 2) : scope->loops++;
    emit(generator, (const char[]){counters[index % strlen(counters)], 0});
}

static void emit_routine(struct generator *generator) {
    unsigned first = generator->section < 'P' ? 'P' : (unsigned)generator->section + 1;
    emit_reference(generator, first + draw(generator, 'R' + 1 - first) - 'A');
}

/* A subroutine stays out of the main program: there the jump is to the next line. */
static void emit_wild_line(struct generator *generator, bool ahead) {
    unsigned first = generator->labels.items['M' - 'A'], line = generator->line + LINE_STEP;
    if (generator->section == 'M' && ahead) line += LINE_STEP * draw(generator, 8);
    if (generator->section == 'M' && !ahead) line = first + draw(generator, line - first);
    emit(generator, arena_format(generator->arena, "%u", line));
}

static const struct random_symbol *find_symbol(const char *name) {
    const struct random_symbol *tables[] = {random_expression_symbols, random_statement_symbols};
    for (size_t i = 0; i < COUNT_OF(tables); i++)
        for (const struct random_symbol *symbol = tables[i]; symbol->name; symbol++)
            if (!strcmp(symbol->name, name)) return symbol;
    assert(false); /* a rule names an unknown symbol */
    abort();
}

static const char *choose_rule(struct generator *generator, const struct random_rule *rule,
                               uint32_t features) {
    const char *chosen = NULL;
    for (size_t total = 0; rule->text; rule++) {
        if (rule->needs & ~features) continue;
        total += rule->weight;
        if (draw(generator, total) < rule->weight) chosen = rule->text;
    }
    return chosen;
}

static void expand_text(struct generator *generator, struct scope *scope, const char *text);

static void expand_symbol(struct generator *generator, struct scope scope, const char *name) {
    const struct random_symbol *symbol = find_symbol(name);
    bool is_expression = symbol->type == RANDOM_NUMBER || symbol->type == RANDOM_STRING;
    scope.labels = 0;
    scope.blocks += !strcmp(name, "block");
    scope.expressions += is_expression;
    bool deeper = is_expression ? scope.expressions <= 1 + draw(generator, MAX_EXPRESSION_DEPTH)
                                : scope.blocks < MAX_BLOCK_DEPTH;
    if (symbol->type != RANDOM_FIXED) emit_mark(generator, (int)symbol->type);
    expand_text(generator, &scope,
                choose_rule(generator, symbol->rules, scope.features | (deeper ? DEEPER : 0)));
    if (symbol->type != RANDOM_FIXED) emit_mark(generator, MARK_END);
}

static void expand_quoted(struct generator *generator, struct scope scope, const char *name) {
    scope.features &= ~(uint32_t)WITH_VAL;
    emit_mark(generator, MARK_QUOTED);
    expand_symbol(generator, scope, name);
    emit_mark(generator, MARK_END);
}

static void emit_alternative(struct generator *generator, const char *choices) {
    size_t count = 1;
    for (const char *at = choices; *at; at++)
        count += *at == '|';
    for (unsigned skip = draw(generator, count); skip > 0; skip--)
        choices = strchr(choices, '|') + 1;
    emit(generator, arena_copy(generator->arena, choices, strcspn(choices, "|")));
}

static void emit_in_range(struct generator *generator, const char *range) {
    char *dash;
    unsigned long least = strtoul(range, &dash, 10), most = strtoul(dash + 1, NULL, 10);
    emit(generator,
         arena_format(generator->arena, "%lu", least + draw(generator, most - least + 1)));
}

static const char **remembered(struct generator *generator, struct scope *scope, char letter) {
    return isupper(letter) ? &generator->shared[letter - 'A'] : &scope->texts[letter - 'a'];
}

static void expand_form(struct generator *generator, struct scope *scope, const char *form);

static void expand_and_remember(struct generator *generator, struct scope *scope,
                                const char *form) {
    begin_text(generator);
    size_t start = generator->out.size;
    expand_form(generator, scope, form + 2);
    *remembered(generator, scope, form[0]) =
        arena_copy(generator->arena, generator->out.data + start, generator->out.size - start);
}

/* `form` is what stands between two braces. */
static void expand_form(struct generator *generator, struct scope *scope, const char *form) {
    /* clang-format off */
    if (strchr(form, '|')) emit_alternative(generator, form);
    else if (isdigit(form[0])) emit_in_range(generator, form);
    else if (form[0] == ';') separate(generator, scope);
    else if (form[0] == '@') define_label(generator, scope, form[1]);
    else if (form[0] == '>') emit_reference(generator, label_index(generator, scope, form[1]));
    else if (form[0] == '"') expand_quoted(generator, *scope, form + 1);
    else if (!form[1]) emit(generator, *remembered(generator, scope, form[0]));
    else if (form[1] == '=') expand_and_remember(generator, scope, form);
    else if (!strcmp(form, "counter")) emit_counter(generator, scope);
    else if (!strcmp(form, "routine")) emit_routine(generator);
    else if (!strcmp(form, "ahead")) emit_wild_line(generator, true);
    else if (!strcmp(form, "anywhere")) emit_wild_line(generator, false);
    else expand_symbol(generator, *scope, form);
    /* clang-format on */
}

static void expand_text(struct generator *generator, struct scope *scope, const char *text) {
    for (const char *at = text; at && *at; at++) {
        if (*at == '\n') {
            end_line(generator);
        } else if (*at == '{' && (at == text || at[-1] != '\\')) {
            size_t size = strcspn(at + 1, "}");
            expand_form(generator, scope, arena_copy(generator->arena, at + 1, size));
            at += size + 1;
        } else {
            emit_mark(generator, *at);
        }
    }
}

static const char *with_labels_resolved(struct generator *generator) {
    struct buffer text = {.arena = generator->arena};
    for (char *at = buffer_text(&generator->out); *at; at++) {
        if (*at == *LABEL_REFERENCE)
            buffer_format(&text, "%u", generator->labels.items[strtoul(at + 1, &at, 10)]);
        else
            buffer_add_byte(&text, (uint8_t)*at);
    }
    return buffer_text(&text);
}

static uint32_t choose_features(struct generator *generator, enum family family) {
    uint32_t features = family == FAMILY_ZX81 ? ON_ZX81 : ON_SPECTRUM;
    for (uint32_t feature = 1; feature < 1U << RANDOM_FEATURE_COUNT; feature *= 2)
        if (chance(generator, feature & RARE_FEATURES ? RARE_FEATURE_PERCENT : FEATURE_PERCENT))
            features |= feature;
    if (chance(generator, FEATURE_PERCENT)) features |= WITH_UNKNOWNS | WITH_EDGES;
    return features | (features & WITH_INPUT ? 0 : NO_INPUT);
}

static const char *generate_answer(struct generator *generator, struct scope scope) {
    generator->out = (struct buffer){.arena = generator->arena};
    generator->line_open = true;
    expand_symbol(generator, scope, "answer");
    return buffer_text(&generator->out);
}

struct random_program random_generate(enum family family, uint64_t seed, struct arena *arena) {
    struct generator generator = {
        .arena = arena, .state = seed * FAMILY_COUNT + family, .out = {.arena = arena}};
    for (int i = 0; i < LETTERS; i++)
        VECTOR_PUSH(arena, generator.labels, 0);
    struct scope scope = {.texts = {['i' - 'a'] = "C", ['c' - 'a'] = "E"},
                          .features = choose_features(&generator, family)};
    expand_symbol(&generator, scope, "program");
    end_line(&generator);
    struct random_program program = {.family = family, .marked = with_labels_resolved(&generator)};
    for (size_t i = 0; i < COUNT_OF(program.answers) && scope.features & WITH_INPUT; i++)
        program.answers[i] = generate_answer(&generator, scope);
    return program;
}
