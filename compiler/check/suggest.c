#include "compiler/check/suggest.h"
#include "base/spelling.h"
#include "compiler/check/misread.h"
#include "compiler/syntax/parse.h"
#include "tokenizer/listing.h"
#include <ctype.h>
#include <string.h>
#include <strings.h>

/* Each trial tokenizes the line again, so their number and its length are bounded. */
enum { MAX_LINE_BYTES = 1000, MAX_TRIALS = 64, SHORTEST_MISSPELT_KEYWORD = 3 };

struct edit {
    size_t start, size;
    const char *text;
    bool certain; /* the word can hardly be right as it stands */
};

struct reading {
    struct arena *arena;
    const struct machine *machine;
    const char *line;
    VECTOR(struct edit) edits; /* in the order of the line */
};

static bool is_word_character(char character) {
    return isalnum((unsigned char)character) || (character && strchr("$|!", character));
}

static bool same_keyword(const char *word, const char *keyword) {
    for (; *keyword; keyword++)
        if (*keyword != ' ' && toupper((unsigned char)*word++) != *keyword) return false;
    return true;
}

static bool is_literal(const char *word) {
    const char *rest = word + strspn(word, "0123456789");
    if (rest > word && toupper((unsigned char)*rest) == 'E')
        rest += 1 + strspn(rest + 1, "0123456789");
    return !*rest;
}

static const char *nearest_keyword(enum family family, const char *word, bool is_command) {
    struct spelling spelling = {.typed = word};
    for (enum keyword keyword = KEYWORD_NONE + 1; keyword < KEYWORD_COUNT; keyword++)
        if (keyword_code(family, keyword) && is_command == (keyword_role(keyword) >= ROLE_COLOUR))
            spelling_offer(&spelling, keyword_name(family, keyword));
    return spelling.best;
}

/* Whether only a line number, a colon or what ends like THEN comes before `at`. */
static bool starts_statement(const char *line, size_t at) {
    while (at > 0 && line[at - 1] == ' ')
        at--;
    return at <= strcspn(line, " ") || line[at - 1] == ':' ||
           (at >= strlen("THEN") &&
            !strncasecmp(line + at - strlen("THEN"), "THEN", strlen("THEN")));
}

/* Fills in what else the word could be, leaving `edit->text` null if nothing. */
static void reread_word(const struct reading *reading, const char *word, struct edit *edit) {
    enum family family = reading->machine->family;
    const char *rest, *keyword = misread_keyword(family, word, &rest);
    const char *number = misread_number(word, reading->arena);
    bool digits_are_due = edit->start == 0 || reading->line[edit->start - 1] == '.';
    if (is_literal(word) || (keyword && same_keyword(word, keyword))) return;
    if (keyword) {
        const char *operand = misread_number(rest, reading->arena);
        edit->text = arena_format(reading->arena, "%s%s%s", keyword, *rest ? " " : "",
                                  operand && strlen(rest) > 1 ? operand : rest);
        edit->certain = !*rest && strlen(word) >= SHORTEST_MISSPELT_KEYWORD;
    } else if (number && (digits_are_due || strpbrk(word, "0123456789"))) {
        edit->text = number;
        edit->certain = digits_are_due || !isalpha((unsigned char)word[0]);
    } else if (misread_string_name(word)) {
        edit->text = arena_format(reading->arena, "%c$", word[0]);
    } else if (strlen(word) >= SHORTEST_MISSPELT_KEYWORD) {
        edit->text = nearest_keyword(family, word, starts_statement(reading->line, edit->start));
    }
}

/* Reads the word at `text`, if any, and gives its size. GO TO, GO SUB and DEF FN are one word. */
static size_t read_word(const char *text, struct buffer *word) {
    size_t size = 0;
    for (;; size++) {
        if (is_word_character(text[size]))
            buffer_add_byte(word, (uint8_t)text[size]);
        else if (text[size] != ' ' || !(misread_alike(buffer_text(word), "GO") ||
                                        misread_alike(buffer_text(word), "DEF")))
            return size;
    }
}

/* Strings and remarks are left as they are. */
static void find_edits(struct reading *reading) {
    const char *line = reading->line;
    bool in_string = false;
    for (size_t at = 0; line[at];) {
        struct buffer letters = {.arena = reading->arena};
        struct edit edit = {.start = at, .size = in_string ? 0 : read_word(line + at, &letters)};
        if (edit.size == 0) {
            in_string ^= line[at++] == '"';
            continue;
        }
        const char *word = buffer_text(&letters);
        reread_word(reading, word, &edit);
        if (edit.text) VECTOR_PUSH(reading->arena, reading->edits, edit);
        if (!strcasecmp(edit.text ? edit.text : word, "REM")) return;
        at += edit.size;
    }
}

/* Makes the certain edits, and each of the others whose bit is set in `choice`. */
static const char *edited_line(const struct reading *reading, unsigned choice) {
    struct buffer line = {.arena = reading->arena};
    size_t done = 0;
    for (size_t i = 0; i < reading->edits.count; i++) {
        const struct edit *edit = &reading->edits.items[i];
        bool chosen = edit->certain || choice & 1;
        if (!edit->certain) choice >>= 1;
        if (!chosen) continue;
        buffer_add(&line, reading->line + done, edit->start - done);
        buffer_add_text(&line, edit->text);
        done = edit->start + edit->size;
    }
    buffer_add_text(&line, reading->line + done);
    return buffer_text(&line);
}

static bool is_valid(const struct reading *reading, const char *line) {
    struct arena arena = {.on_exhausted = reading->arena->on_exhausted};
    struct diag diag = {.arena = &arena};
    struct listing_options options = {.machine = reading->machine};
    struct program program;
    bool valid = listing_to_program(bytes_of_text(line), "", &options, &arena, &diag, &program) &&
                 syntax_check(&program, &arena, &diag);
    arena_release(&arena);
    return valid;
}

/* Counting up tries a set of edits only after all its subsets. Where none makes the line valid, the
   certain edits are still worth showing. */
static const char *best_reading(const struct reading *reading) {
    unsigned trials = 1;
    for (size_t i = 0; i < reading->edits.count && trials < MAX_TRIALS; i++)
        if (!reading->edits.items[i].certain) trials *= 2;
    for (unsigned choice = 0; choice < trials; choice++) {
        const char *line = edited_line(reading, choice);
        if (is_valid(reading, line)) return line;
    }
    return edited_line(reading, 0);
}

static void suggest_for(const struct machine *machine, struct arena *arena,
                        struct diag_message *message) {
    const char *line = arena_copy(arena, message->where.text.data, message->where.text.size);
    struct reading reading = {
        .arena = arena, .machine = machine, .line = line + strspn(line, " \t")};
    find_edits(&reading);
    const char *best = reading.edits.count > 0 ? best_reading(&reading) : reading.line;
    if (strcmp(best, reading.line) != 0)
        message->text = arena_format(arena, "%s; did you mean `%s`?", message->text, best);
}

void suggest_readings(const struct machine *machine, struct diag *diag) {
    uint32_t last_line = 0;
    for (size_t i = 0; i < diag->messages.count; i++) {
        struct diag_message *message = &diag->messages.items[i];
        size_t size = message->where.text.size;
        if (message->severity != SEVERITY_ERROR || message->where.line == last_line) continue;
        last_line = message->where.line;
        if (size > 0 && size <= MAX_LINE_BYTES) suggest_for(machine, diag->arena, message);
    }
}
