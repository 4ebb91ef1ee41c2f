#include "tokenizer/read/outline.h"

#include <ctype.h>
#include <string.h>
#include <strings.h>

#include "base/text.h"
#include "base/utf8.h"

/* Automatic numbers start and step as they do in zmakebas and zxtext2p. */
enum { FIRST_NUMBER = 10, USUAL_STEP = 2, HUGE_NUMBER = 1000000 };

#define WORD_CHARACTERS "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789_-"

static const char *const keys[] = {[ENTRY_BASIC] = "",
                                   [ENTRY_OTHER] = "",
                                   [ENTRY_MACHINE] = "machine",
                                   [ENTRY_RAM] = "ram",
                                   [ENTRY_DIALECT] = "dialect",
                                   [ENTRY_CHECK] = "check",
                                   [ENTRY_LINK] = "link",
                                   [ENTRY_PROGRAM] = "program",
                                   [ENTRY_CODE] = "code",
                                   [ENTRY_BLOCK] = "block",
                                   [ENTRY_RAW_BLOCK] = "raw-block",
                                   [ENTRY_NAME] = "name",
                                   [ENTRY_AUTOSTART] = "autostart",
                                   [ENTRY_ORDER] = "order",
                                   [ENTRY_BYTES] = "bytes",
                                   [ENTRY_VARIABLE] = "var",
                                   [ENTRY_VARIABLE_BYTES] = "var-bytes",
                                   [ENTRY_SYSTEM] = "system",
                                   [ENTRY_DISPLAY] = "display"};

struct divider {
    struct outline *outline;
    struct arena *arena;
    const char *text;
    uint32_t next_number, step;
};

const char *entry_key(enum entry_kind kind) {
    return keys[kind];
}

static uint32_t skip_blanks(const struct divider *divider, uint32_t at) {
    return source_skip_blanks(&divider->outline->source, at);
}

static uint32_t end_of_row(const struct divider *divider, uint32_t at) {
    return source_row_end(&divider->outline->source, at);
}

static struct span word_at_offset(const struct divider *divider, uint32_t at, const char *letters) {
    return (struct span){at, at + (uint32_t)strspn(divider->text + at, letters)};
}

static bool spells(const struct divider *divider, struct span word, const char *text) {
    return word.end - word.start == strlen(text) &&
           !strncasecmp(divider->text + word.start, text, strlen(text));
}

static void add(const struct divider *divider, struct entry entry) {
    VECTOR_PUSH(divider->arena, divider->outline->entries, entry);
}

/* Each of these reads the entry at `at`, and returns where its last row ends. */

static uint32_t read_screen_row(const struct divider *divider, uint32_t at) {
    const uint32_t value = at + 2 + (divider->text[at + 2] == ' ');
    const struct span text = {value, end_of_row(divider, at)};
    add(divider, (struct entry){.kind = ENTRY_OTHER, .head = {at + 1, at + 2}, .text = text});
    return text.end;
}

static uint32_t read_directive(struct divider *divider, uint32_t at) {
    struct entry entry = {.kind = ENTRY_OTHER};
    entry.head = word_at_offset(divider, skip_blanks(divider, at + 2), WORD_CHARACTERS);
    entry.text = (struct span){skip_blanks(divider, entry.head.end), end_of_row(divider, at)};
    if (span_is_empty(entry.head)) return entry.text.end; /* as in #!/usr/bin/env */
    for (size_t kind = ENTRY_MACHINE; kind < COUNT_OF(keys); kind++)
        if (spells(divider, entry.head, keys[kind])) entry.kind = (enum entry_kind)kind;
    while (entry.kind >= ENTRY_CODE &&
           text_starts_with(divider->text + entry.text.end + 1, OUTLINE_MORE))
        entry.text.end = end_of_row(divider, entry.text.end + 1);
    if (entry.kind == ENTRY_PROGRAM) {
        divider->next_number = FIRST_NUMBER;
        divider->step = USUAL_STEP;
    }
    add(divider, entry);
    return entry.text.end;
}

/* 0 if the row is none of BASin's. */
static uint32_t read_basin_row(const struct divider *divider, uint32_t at) {
    const struct span word = word_at_offset(divider, at, WORD_CHARACTERS);
    const struct span text = {skip_blanks(divider, word.end), end_of_row(divider, at)};
    const bool start = spells(divider, word, "Auto");
    const bool checksum = spells(divider, word, "Check");
    if (!start && !checksum && !spells(divider, word, "Var")) return 0;
    if (!isalnum((unsigned char)divider->text[text.start]) && divider->text[text.start] != '@')
        return 0;
    divider->outline->basin = true;
    const enum entry_kind kind = start ? ENTRY_AUTOSTART : ENTRY_VARIABLE;
    if (!checksum) add(divider, (struct entry){kind, word, .text = text, .basin = true});
    return text.end;
}

/* Steps past the digits, which may include a slashed zero. */
static uint32_t read_number(const struct divider *divider, uint32_t *at) {
    uint32_t value = 0;
    for (size_t next = *at;; *at = (uint32_t)next) {
        const uint32_t digit = source_plain(utf8_next(divider->outline->source.text, &next));
        if (digit && (digit < '0' || digit > '9')) return value;
        if (digit && value < HUGE_NUMBER) value = value * 10 + digit - '0';
    }
}

static bool is_continued(const struct divider *divider, struct span row) {
    uint32_t at = row.end;
    while (at > row.start && divider->text[at - 1] == '\\')
        at--;
    return (row.end - at) % 2 && row.end + 1 < divider->outline->source.text.size;
}

static uint32_t read_basic(struct divider *divider, uint32_t at, bool continuations) {
    const char *text = divider->text;
    struct entry entry = {.kind = ENTRY_BASIC, .head.start = at};
    entry.number = read_number(divider, &at);
    entry.head.end = at;
    if (span_is_empty(entry.head)) entry.number = divider->next_number;
    bool marked = text[at] == '+' && isdigit((unsigned char)text[at + 1]);
    if (marked) {
        at++;
        divider->step = read_number(divider, &at);
    }
    at = skip_blanks(divider, at);
    const struct span label =
        text[at] == '@' ? word_at_offset(divider, at + 1, WORD_CHARACTERS ".") : (struct span){0};
    if (!span_is_empty(label) && text[label.end] == ':') {
        entry.label = label;
        at = skip_blanks(divider, label.end + 1);
        marked = true;
    }
    entry.text = (struct span){at, end_of_row(divider, at)};
    while (continuations && is_continued(divider, entry.text))
        entry.text.end = end_of_row(divider, entry.text.end + 1);
    entry.placeholder = marked && span_is_empty(entry.text);
    divider->outline->labels |= marked;
    if (entry.number < HUGE_NUMBER)
        divider->next_number = entry.number + (entry.placeholder ? 0 : divider->step);
    add(divider, entry);
    return entry.text.end;
}

static uint32_t read_entry(struct divider *divider, uint32_t at, bool continuations) {
    const char *row = divider->text + at;
    if (row[0] == '#' && row[1] == '!') return read_directive(divider, at);
    if (row[0] == '#' && row[1] == '>') return read_screen_row(divider, at);
    if (row[0] == '#' || row[0] == '\n') return end_of_row(divider, at);
    const uint32_t end = isalpha((unsigned char)row[0]) ? read_basin_row(divider, at) : 0;
    return end ? end : read_basic(divider, at, continuations);
}

/* A label on a row of its own belongs to the next line, which may have a number of its own. */
static void settle_placeholders(struct outline *outline) {
    const struct entry *next = NULL;
    for (size_t i = outline->entries.count; i--;) {
        struct entry *entry = &outline->entries.items[i];
        if (entry->kind == ENTRY_PROGRAM) next = NULL;
        if (entry->kind != ENTRY_BASIC) continue;
        if (entry->placeholder && next) entry->number = next->number;
        next = entry;
    }
}

void outline_divide(struct outline *outline, bool continuations, struct arena *arena) {
    struct divider divider = {outline, arena, (const char *)outline->source.text.data, FIRST_NUMBER,
                              USUAL_STEP};
    outline->entries.count = 0;
    outline->entries.capacity = outline->source.line_starts.count;
    outline->entries.items = ARENA_ARRAY(arena, struct entry, outline->entries.capacity);
    for (uint32_t at = 0; at < outline->source.text.size; at++)
        at = read_entry(&divider, skip_blanks(&divider, at), continuations);
    settle_placeholders(outline);
}

bool outline_next_section(const struct outline *outline, struct section *section) {
    if (!outline->entries.count) return false;
    const struct entry *last = outline->entries.items + outline->entries.count;
    section->first = section->end ? section->end : outline->entries.items;
    if (section->first == last) return false;
    section->end = section->first + 1;
    while (section->end < last && section->end->kind != ENTRY_PROGRAM)
        section->end++;
    return true;
}

bool section_has_program(struct section section) {
    for (const struct entry *entry = section.first; entry < section.end; entry++)
        if (entry->kind == ENTRY_BASIC || entry->kind == ENTRY_PROGRAM ||
            entry->kind >= ENTRY_BYTES)
            return true;
    return false;
}
