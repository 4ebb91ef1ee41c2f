#include "compiler/routines/link.h"

#include <stdlib.h>

#include "base/zx81_block.h"
#include "compiler/embedded.h"
#include "compiler/routines/request.h"

enum { SPECTRUM_UNCONTENDED_KB = 48, NARROWEST_SHIFT_HZ = 100 };

static bool check_use(const struct machine *machine, uint32_t ram_kb, const struct link_plan *plan,
                      const struct link_use *use, struct diag *diag) {
    const struct link_routine *routine = use->routine;
    if (routine->timed && machine->family == FAMILY_SPECTRUM && ram_kb < SPECTRUM_UNCONTENDED_KB)
        return diag_error(diag, use->where,
                          "%s needs a 48K Spectrum: the display upsets timing in the first 16K",
                          routine->name);
    if (routine->prints && plan->values[SETTING_PRINT] && machine->family == FAMILY_ZX81 &&
        ram_kb < ZX81_FULL_DISPLAY_KB)
        return diag_error(diag, use->where, "%s needs 4K of RAM to print; with less, add print=no",
                          routine->name);
    return true;
}

static bool check_plan(const struct machine *machine, uint32_t ram_kb, const struct link_plan *plan,
                       struct diag *diag) {
    const struct location where = plan->uses.items[plan->uses.count - 1].where;
    for (size_t i = 0; i < plan->uses.count; i++)
        if (!check_use(machine, ram_kb, plan, &plan->uses.items[i], diag)) return false;
    if (abs(plan->values[SETTING_MARK] - plan->values[SETTING_SPACE]) < NARROWEST_SHIFT_HZ)
        return diag_error(diag, where, "mark and space must be at least %d Hz apart",
                          NARROWEST_SHIFT_HZ);
    if (plan->values[SETTING_DATA] == plan->values[SETTING_CONTROL])
        return diag_error(diag, where, "data and control must be different ports");
    return true;
}

static const char *describe_device(enum link_device device, const int32_t *values,
                                   struct arena *arena) {
    if (device == LINK_CW_PORT) return "cw port=0 bit=0 active=0";
    const char *tones =
        arena_format(arena, "mark=%d space=%d", values[SETTING_MARK], values[SETTING_SPACE]);
    if (device == LINK_FSK_PORT) return arena_format(arena, "fsk port=0 bit=0 %s", tones);
    return arena_format(arena, "%s data=%d control=%d baud=%d.%02d %s",
                        link_chip_get((enum link_chip_id)values[SETTING_CHIP])->name,
                        values[SETTING_DATA], values[SETTING_CONTROL],
                        values[SETTING_CHIP_BAUD] / 100, values[SETTING_CHIP_BAUD] % 100, tones);
}

static void add_devices(const struct link_plan *plan, struct arena *arena,
                        struct linked_routines *result) {
    for (size_t i = 0; i < plan->uses.count; i++) {
        const enum link_device device = plan->uses.items[i].routine->device;
        if (device != LINK_NO_DEVICE)
            VECTOR_PUSH(arena, result->devices, describe_device(device, plan->values, arena));
    }
    if (plan->values[SETTING_PRINTER]) VECTOR_PUSH(arena, result->devices, "printer");
}

static struct assembly_options options_for(const struct machine *machine,
                                           const struct link_plan *plan, struct arena *arena) {
    struct assembly_options options = {.origin = plan->uses.items[0].routine->origin,
                                       .want_text = true};
    if (!options.origin) options.origin = (uint16_t)(machine->program_start + PROGRAM_REM_OFFSET);
    embedded_set_family(machine->family, arena, &options);
    VECTOR_PUSH(arena, options.defines, (struct assembly_symbol){"CLOCK_HZ", machine->clock_hz});
    for (int id = SETTING_NONE + 1; id < SETTING_COUNT; id++)
        VECTOR_PUSH(arena, options.defines,
                    (struct assembly_symbol){link_setting_get((enum link_setting_id)id)->symbol,
                                             plan->values[id]});
    for (size_t i = 0; i < plan->entries.count; i++) {
        const struct link_entry *entry = &plan->entries.items[i];
        VECTOR_PUSH(arena, options.roots, entry->name);
        if (entry->address)
            VECTOR_PUSH(arena, options.pins, (struct assembly_symbol){entry->name, entry->address});
    }
    return options;
}

/* A machine's own layer comes first, since the shared folders use its macros. */
static bool add_sources(enum family family, struct assembler *assembler, struct arena *arena,
                        struct diag *diag, struct assembly_options *options) {
    enum { MAX_FOLDERS = 8 };
    static const char *const folders[FAMILY_COUNT][MAX_FOLDERS] = {
        [FAMILY_ZX81] = {"zx81", "audio", "common", "codes", "morse", "rtty", "serial", "terminal"},
        [FAMILY_SPECTRUM] = {"spectrum", "audio", "common", "codes", "morse", "rtty", "serial"},
        [FAMILY_MZ80K] = {"mz80k", "common", "codes", "morse", "rtty"}};
    for (size_t i = 0; i < MAX_FOLDERS && folders[family][i]; i++) {
        const char *prefix = arena_format(arena, "compiler/routines/%s/", folders[family][i]);
        if (!embedded_add_sources(assembler, prefix, arena, diag, options)) return false;
    }
    return true;
}

/* The routines' own source means nothing to the user, so a failure is shown at the request. */
static bool assemble(const struct machine *machine, const struct link_plan *plan,
                     struct arena *arena, struct diag *diag, struct assembly *assembly) {
    struct assembler *assembler = embedded_assembler(arena);
    struct assembly_options options = options_for(machine, plan, arena);
    struct diag inner = {.arena = arena};
    if (add_sources(machine->family, assembler, arena, &inner, &options) &&
        assembler_link(assembler, &options, arena, &inner, assembly))
        return true;
    for (size_t i = 0; i < inner.messages.count; i++)
        diag_error(diag, plan->uses.items[0].where, "%s", inner.messages.items[i].text);
    return false;
}

bool link_routines(const struct machine *machine, uint32_t ram_kb, const struct directive *requests,
                   size_t count, struct arena *arena, struct diag *diag,
                   struct linked_routines *result) {
    *result = (struct linked_routines){0};
    if (!count) return true;
    struct link_plan plan;
    struct assembly assembly = {0};
    if (!link_read_requests(machine, requests, count, arena, diag, &plan) ||
        !check_plan(machine, ram_kb, &plan, diag) ||
        !assemble(machine, &plan, arena, diag, &assembly))
        return false;
    struct listing_symbol *symbols = ARENA_ARRAY(arena, struct listing_symbol, plan.entries.count);
    for (size_t i = 0; i < plan.entries.count; i++) {
        int64_t address = 0;
        assembly_lookup(&assembly, plan.entries.items[i].name, &address);
        symbols[i] = (struct listing_symbol){plan.entries.items[i].name, (uint16_t)address};
    }
    result->links = (struct listing_links){symbols, plan.entries.count, assembly.code};
    result->origin = (uint16_t)assembly.origin;
    result->map = assembly.map;
    result->listing = assembly.listing;
    add_devices(&plan, arena, result);
    return true;
}
