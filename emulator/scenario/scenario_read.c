/* scenario_read.c: directives to scenarios. */
#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "base/spelling.h"
#include "base/text.h"
#include "emulator/scenario/scenario.h"

enum { KEY_SCENARIO = STEP_KIND_COUNT, KEY_ONLY, KEY_COUNT };
enum { CHECKSUM_DIGITS = 8, LAST_COLOUR = 7 };

static const char *const keys[KEY_COUNT] = {
    [STEP_TYPE] = "type",     [STEP_PRESS] = "press",     [STEP_PLAY] = "play",
    [STEP_DEVICE] = "device", [STEP_WAIT] = "wait",       [STEP_SECONDS] = "seconds",
    [STEP_RELOAD] = "reload", [STEP_EXPECT] = "expect",   [STEP_ABSENT] = "absent",
    [STEP_ROWS] = ">",        [STEP_SCREEN] = "screen",   [STEP_BORDER] = "border",
    [STEP_REPORT] = "report", [STEP_PRINTER] = "printer", [STEP_SENT] = "sent",
    [KEY_ONLY] = "only",      [KEY_SCENARIO] = "scenario"};

/* KEY_COUNT if it is none of them. */
static size_t key_named(const char *name) {
    size_t key = 0;
    while (key < KEY_COUNT && strcmp(name, keys[key]) != 0)
        key++;
    return key;
}

bool scenario_check_keys(const struct listing *listing, enum severity severity, struct diag *diag) {
    bool known = true;
    for (size_t i = 0; i < listing->directives.count; i++) {
        const struct directive *directive = &listing->directives.items[i];
        if (key_named(directive->key) < KEY_COUNT) continue;
        struct spelling spelling = {.typed = directive->key};
        for (size_t key = 0; key < KEY_COUNT; key++)
            spelling_offer(&spelling, keys[key]);
        known = diag_report(diag, severity, directive->where, "there is no directive \"%s\"%s",
                            directive->key, spelling_hint(&spelling, "", diag->arena));
    }
    return known;
}

static bool read_seconds(struct step *step, struct diag *diag) {
    if (text_to_real(step->text, 0, SCENARIO_MOST_SECONDS, &step->number) && step->number > 0)
        return true;
    return diag_error(diag, step->where, "expected seconds, up to the limit of %d",
                      SCENARIO_MOST_SECONDS);
}

static bool read_checksum(struct step *step, struct diag *diag) {
    step->number = (double)strtoul(step->text, NULL, 16);
    const size_t digits = strspn(step->text, TEXT_HEX_DIGITS);
    if (digits == CHECKSUM_DIGITS && !step->text[digits]) return true;
    return diag_error(diag, step->where, "expected a checksum of eight hexadecimal digits");
}

static bool read_colour(struct step *step, struct diag *diag) {
    step->number = step->text[0] - '0';
    if (step->number >= 0 && step->number <= LAST_COLOUR && !step->text[1]) return true;
    return diag_error(diag, step->where, "expected a colour from 0 to 7");
}

static bool read_report(const struct step *step, struct diag *diag) {
    const char *text = step->text;
    if (isalnum((unsigned char)text[0]) && text[1] == '/' && isdigit((unsigned char)text[2]))
        return true;
    return diag_error(diag, step->where, "expected a report such as 0/40 or 0/40:1");
}

static bool read_value(struct step *step, struct arena *arena, struct diag *diag) {
    if (step->kind == STEP_RELOAD)
        return !*step->text || diag_error(diag, step->where, "nothing may follow \"reload\"");
    if (!*step->text)
        return diag_error(diag, step->where, "\"%s\" needs a value", keys[step->kind]);
    switch (step->kind) {
    case STEP_WAIT:
    case STEP_SECONDS: return read_seconds(step, diag);
    case STEP_SCREEN: return read_checksum(step, diag);
    case STEP_BORDER: return read_colour(step, diag);
    case STEP_REPORT: return read_report(step, diag);
    case STEP_PLAY:
    case STEP_SENT: return signal_read(step->text, step->where, arena, diag, &step->signal);
    default: return true;
    }
}

/* Takes the run of rows that starts at `*at`, and leaves that at the last of them. */
static const char *join_rows(const struct listing *listing, size_t *at, struct arena *arena) {
    struct buffer rows = {.arena = arena};
    for (;; ++*at) {
        const struct directive *row = &listing->directives.items[*at];
        buffer_format(&rows, "\n%s", row->value);
        while (rows.data[rows.size - 1] == ' ')
            rows.size--;
        if (*at + 1 == listing->directives.count || key_named(row[1].key) != STEP_ROWS) break;
    }
    buffer_add_byte(&rows, '\n');
    return buffer_text(&rows);
}

static void read_only(const struct directive *directive, struct scenario *scenario,
                      struct diag *diag) {
    if (!strcmp(directive->value, "tokenized"))
        scenario->only = SCENARIO_TOKENIZED;
    else if (!strcmp(directive->value, "compiled"))
        scenario->only = SCENARIO_COMPILED;
    else
        diag_error(diag, directive->where, "expected tokenized or compiled");
}

static bool checks_something(const struct scenario *scenario) {
    for (size_t i = 0; i < scenario->steps.count; i++)
        if (scenario->steps.items[i].kind >= STEP_EXPECT) return true;
    return false;
}

bool scenario_read(const struct listing *listing, struct arena *arena, struct diag *diag,
                   struct scenarios *scenarios) {
    const size_t errors = diag->errors;
    *scenarios = (struct scenarios){0};
    for (size_t at = 0; at < listing->directives.count; at++) {
        const struct directive *directive = &listing->directives.items[at];
        const size_t key = key_named(directive->key);
        if (key == KEY_COUNT) continue;
        if (key == KEY_SCENARIO || !scenarios->list.count)
            VECTOR_PUSH(arena, scenarios->list,
                        (struct scenario){.title = key == KEY_SCENARIO ? directive->value : "",
                                          .where = directive->where});
        struct scenario *scenario = &scenarios->list.items[scenarios->list.count - 1];
        if (key == KEY_ONLY) read_only(directive, scenario, diag);
        if (key >= STEP_KIND_COUNT) continue;
        struct step step = {.kind = (enum step_kind)key, .where = directive->where};
        step.text = key == STEP_ROWS ? join_rows(listing, &at, arena) : directive->value;
        read_value(&step, arena, diag);
        VECTOR_PUSH(arena, scenario->steps, step);
    }
    for (size_t i = 0; i < scenarios->list.count; i++)
        if (!checks_something(&scenarios->list.items[i]))
            diag_error(diag, scenarios->list.items[i].where, "this scenario checks nothing");
    return diag->errors == errors;
}
