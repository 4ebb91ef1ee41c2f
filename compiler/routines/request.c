#include "compiler/routines/request.h"

#include <string.h>

#include "base/text.h"

struct request_reader {
    const struct machine *machine;
    struct arena *arena;
    struct diag *diag;
    struct link_plan *plan;
    struct location where; /* of the word being read */
};

static void add_to_list(struct buffer *list, const char *prefix, const char *word) {
    buffer_format(list, "%s%s%s", list->size ? ", " : "", prefix, word);
}

static const struct link_routine *find_routine(const struct request_reader *reader,
                                               const char *name) {
    size_t count = 0;
    const struct link_routine *routines = link_catalogue(&count);
    struct buffer offered = {.arena = reader->arena};
    for (size_t i = 0; i < count; i++) {
        if (!(routines[i].families >> reader->machine->family & 1)) continue;
        if (!strcmp(routines[i].name, name)) return &routines[i];
        add_to_list(&offered, "", routines[i].name);
    }
    diag_error(reader->diag, reader->where, "the %s has no routine \"%s\"; it has %s",
               reader->machine->title, name, buffer_text(&offered));
    return NULL;
}

static struct link_entry *find_entry(const struct link_plan *plan, const char *name) {
    for (size_t i = 0; i < plan->entries.count; i++)
        if (!strcmp(plan->entries.items[i].name, name)) return &plan->entries.items[i];
    return NULL;
}

/* A machine has one serial chip in one mode, and one whole program. */
static bool are_rivals(const struct link_routine *first, const struct link_routine *second) {
    return first->device != LINK_NO_DEVICE && second->device != LINK_NO_DEVICE;
}

static bool use_routine(const struct request_reader *reader, const struct link_routine *routine) {
    struct link_plan *plan = reader->plan;
    for (size_t i = 0; i < plan->uses.count; i++) {
        const struct link_routine *earlier = plan->uses.items[i].routine;
        if (earlier == routine) return true;
        if (are_rivals(earlier, routine))
            return diag_error(reader->diag, reader->where, "%s cannot be linked with %s",
                              routine->name, earlier->name);
    }
    VECTOR_PUSH(reader->arena, plan->uses, (struct link_use){routine, reader->where});
    for (size_t i = 0; i < LINK_MAX_ENTRIES && routine->entries[i].name; i++)
        if (!find_entry(plan, routine->entries[i].name))
            VECTOR_PUSH(reader->arena, plan->entries, routine->entries[i]);
    for (size_t i = 0; i < COUNT_OF(routine->presets); i++)
        plan->values[routine->presets[i].setting] = routine->presets[i].value;
    return true;
}

/* The number times ten to the power `places`, or -1. */
static int32_t read_decimal(const char *text, size_t places) {
    enum { MAX_WHOLE_DIGITS = 6 };
    const char *digits = "0123456789";
    const size_t whole = strspn(text, digits);
    const char *fraction = text + whole + (places && text[whole] == '.');
    const size_t given = strspn(fraction, digits);
    if (!whole || whole > MAX_WHOLE_DIGITS || given > places || fraction[given]) return -1;
    int32_t value = 0;
    for (size_t i = 0; i < whole; i++)
        value = value * 10 + (text[i] - '0');
    for (size_t i = 0; i < places; i++)
        value = value * 10 + (i < given ? fraction[i] - '0' : 0);
    return value;
}

static bool read_choice(const struct request_reader *reader, const struct link_setting *setting,
                        const char *text, int32_t *value) {
    struct buffer offered = {.arena = reader->arena};
    for (size_t i = 0; i < LINK_MAX_CHOICES && setting->choices[i].word; i++) {
        *value = setting->choices[i].value;
        if (!strcmp(setting->choices[i].word, text)) return true;
        add_to_list(&offered, "", setting->choices[i].word);
    }
    return diag_error(reader->diag, reader->where, "%s must be one of %s", setting->key,
                      buffer_text(&offered));
}

static bool read_value(const struct request_reader *reader, const struct link_setting *setting,
                       const char *text, int32_t *value) {
    enum { OWN_PORT_BITS = 3 }; /* the ULA answers any port with either of these clear */
    if (setting->kind == LINK_CHOICE) return read_choice(reader, setting, text, value);
    const bool hundredths = setting->kind == LINK_HUNDREDTHS;
    const int scale = hundredths ? 100 : 1;
    *value = read_decimal(text, hundredths ? 2 : 0);
    if (*value < setting->lowest || *value > setting->highest)
        return diag_error(reader->diag, reader->where, "%s must be a number from %d to %d",
                          setting->key, setting->lowest / scale, setting->highest / scale);
    if (setting->kind == LINK_PORT && (*value & OWN_PORT_BITS) != OWN_PORT_BITS)
        return diag_error(reader->diag, reader->where,
                          "port %d is the machine's own; bits 0 and 1 must both be set", *value);
    return true;
}

static void read_setting(const struct request_reader *reader, const struct link_routine *routine,
                         const char *key, const char *text) {
    struct buffer offered = {.arena = reader->arena};
    for (size_t i = 0; i < LINK_MAX_SETTINGS && routine->settings[i]; i++) {
        const struct link_setting *setting = link_setting_get(routine->settings[i]);
        if (!strcmp(setting->key, key)) {
            read_value(reader, setting, text, &reader->plan->values[routine->settings[i]]);
            return;
        }
        add_to_list(&offered, "", setting->key);
    }
    diag_error(reader->diag, reader->where, "%s has no setting \"%s\"; it has %s", routine->name,
               key, offered.size ? buffer_text(&offered) : "none");
}

static void read_pin(const struct request_reader *reader, const char *name, const char *text) {
    struct link_entry *entry = find_entry(reader->plan, name);
    const int32_t address = read_decimal(text, 0);
    if (!entry) {
        struct buffer offered = {.arena = reader->arena};
        for (size_t i = 0; i < reader->plan->entries.count; i++)
            add_to_list(&offered, "@", reader->plan->entries.items[i].name);
        diag_error(reader->diag, reader->where, "no linked routine has @%s; there are %s", name,
                   buffer_text(&offered));
    } else if (address <= 0 || address > INT16_MAX) {
        diag_error(reader->diag, reader->where, "@%s must be given an address below %d", name,
                   INT16_MAX + 1);
    } else {
        entry->address = (uint16_t)address;
    }
}

static void read_option(const struct request_reader *reader, const struct link_routine *routine,
                        char *word) {
    const char *value = text_cut(word, "=");
    if (word[0] == '@')
        read_pin(reader, word + 1, value);
    else
        read_setting(reader, routine, word, value);
}

static void read_request(struct request_reader *reader, const struct directive *request) {
    const char *separators = " \t,";
    const struct link_routine *routine = NULL;
    size_t at = strspn(request->value, separators);
    do {
        const size_t size = strcspn(request->value + at, separators);
        char *word = arena_copy(reader->arena, request->value + at, size);
        reader->where = request->where;
        if (reader->where.column) reader->where.column += (uint32_t)at;
        if (routine) {
            read_option(reader, routine, word);
        } else {
            routine = find_routine(reader, word);
            if (!routine || !use_routine(reader, routine)) return;
        }
        at += size + strspn(request->value + at + size, separators);
    } while (request->value[at]);
}

bool link_read_requests(const struct machine *machine, const struct directive *requests,
                        size_t count, struct arena *arena, struct diag *diag,
                        struct link_plan *plan) {
    const size_t errors = diag->errors;
    struct request_reader reader = {machine, arena, diag, plan, {0}};
    *plan = (struct link_plan){0};
    for (int id = 0; id < SETTING_COUNT; id++)
        plan->values[id] = link_setting_get((enum link_setting_id)id)->initial;
    for (size_t i = 0; i < count; i++)
        read_request(&reader, &requests[i]);
    if (diag->errors != errors) return false;
    const struct link_chip *chip = link_chip_get((enum link_chip_id)plan->values[SETTING_CHIP]);
    if (!plan->values[SETTING_DATA]) plan->values[SETTING_DATA] = chip->data;
    if (!plan->values[SETTING_CONTROL]) plan->values[SETTING_CONTROL] = chip->control;
    return true;
}
