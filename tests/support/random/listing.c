/* listing.c: writes a random program out as text that the tokenizer reads. */
#include "base/buffer.h"
#include "tests/support/random/generator.h"
#include "tokenizer/charset.h"
#include "tokenizer/keyword.h"
#include <string.h>

static void add_plain(enum family family, char character, struct buffer *out) {
    if (character == '^' && family == FAMILY_ZX81)
        buffer_add_text(out, "**");
    else if (character > MARK_END)
        buffer_add_byte(out, (uint8_t)character);
}

static enum keyword keyword_at(enum family family, const char *text) {
    enum keyword best = KEYWORD_NONE;
    size_t best_size = 0;
    for (enum keyword keyword = KEYWORD_NONE + 1; keyword < KEYWORD_COUNT; keyword++) {
        if (!keyword_code(family, keyword)) continue;
        const char *name = keyword_name(family, keyword);
        if (strlen(name) <= best_size || strncmp(text, name, strlen(name)) != 0) continue;
        best = keyword;
        best_size = strlen(name);
    }
    return best;
}

/* A string expression whose value is `text` as typed. No ZX81 literal can hold a real quote. */
static void add_quoted(enum family family, const char *text, struct buffer *out) {
    bool in_string = false;
    buffer_add_byte(out, '"');
    for (const char *at = text; *at; at++) {
        enum keyword keyword = in_string ? KEYWORD_NONE : keyword_at(family, at);
        if (keyword != KEYWORD_NONE) {
            buffer_format(out, "\\{%s}", keyword_name(family, keyword));
            at += strlen(keyword_name(family, keyword)) - 1;
        } else if (*at == '"' && family == FAMILY_ZX81 && in_string && at[1] == '"') {
            buffer_format(out, "\\{%d}", ZX81_QUOTE_IMAGE);
            at++;
        } else if (*at == '"') {
            buffer_add_text(out, family == FAMILY_ZX81 ? "\"+CHR$ 11+\"" : "\"\"");
            in_string = !in_string;
        } else if (*at != ' ' || in_string || family == FAMILY_SPECTRUM) {
            buffer_add_byte(out, (uint8_t)*at);
        }
    }
    buffer_add_byte(out, '"');
}

const char *random_part_end(const char *start) {
    size_t depth = 0;
    for (const char *at = start;; at++) {
        if (*at == MARK_END && --depth == 0) return at;
        depth += *at < MARK_END;
    }
}

const char *random_listing(const struct random_program *program, struct arena *arena) {
    struct buffer out = {.arena = arena};
    buffer_format(&out, "#! machine %s\n", machine_of_family(program->family)->name);
    for (size_t i = 0; i < COUNT_OF(program->answers) && program->answers[i]; i++)
        buffer_format(&out, "#! type %s\\n\n", program->answers[i]);
    for (const char *at = program->marked; *at; at++) {
        if (*at != MARK_QUOTED) {
            add_plain(program->family, *at, &out);
            continue;
        }
        struct buffer inner = {.arena = arena};
        for (const char *end = random_part_end(at); at < end; at++)
            add_plain(program->family, *at, &inner);
        add_quoted(program->family, buffer_text(&inner), &out);
    }
    return buffer_text(&out);
}
