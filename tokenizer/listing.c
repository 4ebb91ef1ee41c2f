#include "tokenizer/listing.h"

#include <ctype.h>
#include <stdlib.h>
#include <strings.h>

#include "tokenizer/read/detect.h"

static struct directive directive_of(const struct outline *outline, const struct entry *entry,
                                     struct arena *arena) {
    const struct bytes key = source_text(&outline->source, entry->head);
    struct bytes value = source_text(&outline->source, entry->text);
    while (value.size && isblank(value.data[value.size - 1]))
        value.size--;
    return (struct directive){arena_copy(arena, key.data, key.size),
                              arena_copy(arena, value.data, value.size),
                              source_locate(&outline->source, entry->text.start)};
}

/* The last directive of each kind that may be given only once. */
struct settings {
    struct directive of[ENTRY_LINK];
};

static void collect_directives(struct listing *listing, struct settings *settings,
                               struct arena *arena, struct diag *diag) {
    const struct outline *outline = listing->outline;
    for (size_t i = 0; i < outline->entries.count; i++) {
        const struct entry *entry = &outline->entries.items[i];
        if (entry->kind == ENTRY_BASIC || entry->kind > ENTRY_LINK) continue;
        const struct directive directive = directive_of(outline, entry, arena);
        if (entry->kind == ENTRY_OTHER) {
            VECTOR_PUSH(arena, listing->directives, directive);
        } else if (entry->kind == ENTRY_LINK) {
            VECTOR_PUSH(arena, listing->links, directive);
        } else {
            const char *earlier = settings->of[entry->kind].value;
            if (earlier && strcasecmp(earlier, directive.value) != 0)
                diag_error(diag, directive.where, "%s is already set to %s", directive.key,
                           earlier);
            settings->of[entry->kind] = directive;
        }
    }
}

static void apply_settings(struct listing *listing, const struct settings *settings,
                           const struct listing_options *options, struct diag *diag) {
    const struct directive *machine = &settings->of[ENTRY_MACHINE];
    const struct directive *dialect = &settings->of[ENTRY_DIALECT];
    const struct directive *check = &settings->of[ENTRY_CHECK];
    listing->machine = machine->value ? machine_named(machine->value) : options->machine;
    if (machine->value && !listing->machine)
        diag_error(diag, machine->where, "the machine must be zx81, ts1000, spectrum or mz80k");
    listing->dialect = dialect->value ? dialect_named(dialect->value) : DIALECT_UNSTATED;
    if (dialect->value && !listing->dialect)
        diag_error(diag, dialect->where, "the dialect must be one of: " DIALECT_NAMES);
    if (options->dialect) listing->dialect = options->dialect;
    listing->unchecked = check->value;
    if (check->value && strcasecmp(check->value, "off") != 0)
        diag_error(diag, check->where, "the only form of this is `#! check off`");
}

static void apply_ram(struct listing *listing, const struct directive *ram, struct diag *diag) {
    listing->ram_kb = listing->machine->default_ram_kb;
    if (!ram->value) return;
    char *unit = NULL;
    const unsigned long size = strtoul(ram->value, &unit, 10);
    const bool known_unit = !*unit || !strcasecmp(unit, "K") || !strcasecmp(unit, "KB");
    if (known_unit && size <= UINT8_MAX && machine_takes_ram(listing->machine, (uint32_t)size))
        listing->ram_kb = (uint32_t)size;
    else
        diag_error(diag, ram->where, "the %s does not come with %s KB of RAM",
                   listing->machine->title, ram->value);
}

static bool find_contents(struct listing *listing, struct diag *diag) {
    const struct outline *outline = listing->outline;
    bool blocks = false;
    for (size_t i = 0; i < outline->entries.count; i++)
        blocks |= entry_is_block(&outline->entries.items[i]);
    size_t programs = 0;
    for (struct section section = {0}; outline_next_section(outline, &section);)
        programs += section_has_program(section);
    if (programs > LISTING_MAX_PROGRAMS)
        return diag_error(diag, location_of_file(listing->file),
                          "the listing is over the limit of %d programs", LISTING_MAX_PROGRAMS);
    listing->has_program = programs;
    if (listing->has_program && listing->machine->family == FAMILY_MZ80K)
        return diag_error(diag, location_of_file(listing->file),
                          "the %s takes machine code only, not BASIC", listing->machine->title);
    return listing->has_program || blocks || listing->links.count ||
           diag_error(diag, location_of_file(listing->file), "there are no BASIC lines");
}

static bool check_rows(const struct source *source, struct diag *diag) {
    const size_t count = source->line_starts.count;
    if (count > LISTING_MAX_ROWS)
        return diag_error(diag, location_of_file(source->file),
                          "the listing is over the limit of %d lines", LISTING_MAX_ROWS);
    for (size_t row = 0; row < count; row++) {
        const size_t end = row + 1 < count ? source->line_starts.items[row + 1] : source->text.size;
        if (end - source->line_starts.items[row] > LISTING_MAX_ROW_SIZE)
            return diag_error(diag,
                              (struct location){.file = source->file, .line = (uint32_t)row + 1},
                              "the line is over the limit of %d MB", LISTING_MAX_ROW_SIZE >> 20);
    }
    return true;
}

bool listing_read(struct bytes contents, const char *file, const struct listing_options *options,
                  struct arena *arena, struct diag *diag, struct listing *listing) {
    const size_t errors = diag->errors;
    struct outline *outline = ARENA_NEW(arena, struct outline);
    *listing = (struct listing){.file = file, .outline = outline};
    if (!source_decode(contents, file, arena, diag, &outline->source)) return false;
    if (!check_rows(&outline->source, diag)) return false;
    outline_divide(outline, true, arena);
    struct settings settings = {0};
    collect_directives(listing, &settings, arena, diag);
    apply_settings(listing, &settings, options, diag);
    if (!listing->machine)
        listing->machine = machine_of_family(
            detect_family(outline, listing->dialect, arena, &listing->machine_guessed));
    if (listing->machine_guessed && options->likely) listing->machine = options->likely;
    apply_ram(listing, &settings.of[ENTRY_RAM], diag);
    if (!find_contents(listing, diag)) return false;
    const enum family family = listing->machine->family;
    if (!dialect_serves(listing->dialect, family))
        return diag_error(diag, location_of_file(file), "the %s dialect is not for the %s",
                          dialect_name(listing->dialect), listing->machine->title);
    if (!listing->dialect)
        listing->dialect =
            listing->has_program ? detect_dialect(outline, family, arena, diag) : DIALECT_FERRIC;
    if (listing->dialect == DIALECT_BAS2TAP) outline_divide(outline, false, arena);
    return diag->errors == errors;
}

bool listing_to_program(struct bytes contents, const char *file,
                        const struct listing_options *options, struct arena *arena,
                        struct diag *diag, struct program *program) {
    struct listing listing;
    return listing_read(contents, file, options, arena, diag, &listing) &&
           listing_tokenize(&listing, NULL, arena, diag, program, NULL);
}
