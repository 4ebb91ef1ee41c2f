#include "tokenizer/read/vocabulary.h"

/* What the table of names keeps for each. */
enum { LOOKED_FOR = 1, IN_CAPITALS = 2, IN_SMALL_LETTERS = 4 };

struct spelling {
    const char *text;
    enum keyword keyword;
    unsigned role_bit;
    const struct spelling *next;
};

static void add_spelling(struct vocabulary *vocabulary, const char *text, enum keyword keyword) {
    const struct spelling **first = &vocabulary->by_letter[*text - 'A'];
    struct spelling *spelling = ARENA_NEW(vocabulary->arena, struct spelling);
    *spelling = (struct spelling){text, keyword, 1U << keyword_role(keyword), *first};
    *first = spelling;
}

void vocabulary_start(struct vocabulary *vocabulary, enum family family, struct arena *arena) {
    *vocabulary = (struct vocabulary){.family = family, .arena = arena};
    for (enum keyword keyword = KEYWORD_RND; keyword < KEYWORD_COUNT; keyword++) {
        if (!keyword_code(family, keyword) || keyword_role(keyword) == ROLE_SIGN) continue;
        const char *full = keyword_name(FAMILY_SPECTRUM, keyword);
        const char *brief = keyword_name(FAMILY_ZX81, keyword);
        add_spelling(vocabulary, full, keyword);
        if (brief != full) add_spelling(vocabulary, brief, keyword);
    }
    add_spelling(vocabulary, "RANDOMISE", KEYWORD_RANDOMIZE);
}

/* Where the spelling ends, or null if the glyphs differ from it. */
static const struct glyph *match(const char *text, const struct glyph *at) {
    for (; *text; text++) {
        if (*text == ' ')
            at = glyph_skip_blanks(at);
        else if (glyph_capital(at++) != (uint32_t)*text)
            return NULL;
    }
    return at;
}

struct word vocabulary_keyword(const struct vocabulary *vocabulary, const struct glyph *at,
                               unsigned roles) {
    struct word longest = {KEYWORD_NONE, at};
    if (!glyph_is_letter(at) || !glyph_is_letter(at + 1)) return longest;
    const struct spelling *spelling = vocabulary->by_letter[glyph_capital(at) - 'A'];
    const char second = (char)glyph_capital(at + 1);
    for (; spelling; spelling = spelling->next) {
        if (spelling->text[1] != second || !(spelling->role_bit & roles)) continue;
        const struct glyph *end = match(spelling->text + 2, at + 2);
        if (end && end > longest.end) longest = (struct word){spelling->keyword, end};
    }
    return longest;
}

/* Null if the name is too long to keep. */
static uint32_t *entry_for(struct vocabulary *vocabulary, const struct glyph *start,
                           const struct glyph *end) {
    uint8_t name[VOCABULARY_LONGEST_NAME];
    size_t size = 0;
    if (end - start > VOCABULARY_LONGEST_NAME) return NULL;
    for (; start < end; start++)
        if (!glyph_is_blank(start)) name[size++] = (uint8_t)glyph_capital(start);
    return name_table_add(&vocabulary->names, (struct bytes){name, size}, vocabulary->arena);
}

static uint32_t case_of(const struct glyph *start, const struct glyph *end) {
    for (; start < end; start++)
        if (glyph_is_small(start)) return IN_SMALL_LETTERS;
    return IN_CAPITALS;
}

void vocabulary_declare(struct vocabulary *vocabulary, const struct glyph *start,
                        const struct glyph *end) {
    uint32_t *entry = entry_for(vocabulary, start, end);
    if (!entry) return;
    const uint32_t spelt = case_of(start, end);
    vocabulary->stale |= (*entry & LOOKED_FOR) && !(*entry & spelt);
    *entry |= spelt;
    for (; start < end && !vocabulary->spaced_names; start++)
        if (glyph_is_blank(start)) vocabulary->spaced_names = vocabulary->stale = true;
}

enum declaration vocabulary_find(struct vocabulary *vocabulary, const struct glyph *start,
                                 const struct glyph *end) {
    uint32_t *entry = entry_for(vocabulary, start, end);
    if (!entry) return UNDECLARED;
    if (*entry & case_of(start, end)) return DECLARED_ALIKE;
    *entry |= LOOKED_FOR;
    return *entry == LOOKED_FOR ? UNDECLARED : DECLARED_IN_OTHER_CASE;
}
