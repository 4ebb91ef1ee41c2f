#include "tokenizer/detect.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "tokenizer/typist.h"

/* How much text a trial reads, which is more than a machine holds. */
enum { TRIAL_SIZE = 256 * 1024 };

/* So many more spellings explained for one family are no accident. */
enum { CLEAR_LEAD = 3 };

/* In the order of preference where the evidence is level. listbasic writes as zmakebas reads. */
static const enum dialect candidates[] = {DIALECT_ZXTEXT2P, DIALECT_ZMAKEBAS,  DIALECT_BASIN,
                                          DIALECT_BAS2TAP,  DIALECT_EIGHTYONE, DIALECT_FERRIC};

struct trial {
    enum dialect dialect;
    struct evidence evidence;
    struct buffer codes;
    VECTOR(uint32_t) origins;
};

struct trials {
    struct trial items[COUNT_OF(candidates)];
    size_t count;
    const struct trial *best;
};

static bool has_small_letter(struct bytes text) {
    for (size_t i = 0; i < text.size; i++)
        if (text.data[i] >= 'a' && text.data[i] <= 'z') return true;
    return false;
}

bool detect_is_sensitive(enum family family, struct bytes text) {
    for (size_t i = 0; i < text.size; i++) {
        const uint8_t byte = text.data[i];
        if (byte == '\\' || byte == '{' || byte == '\t' || byte > '~') return true;
        if (family == FAMILY_ZX81 && (byte >= '[' || byte == '%' || byte == '#')) return true;
    }
    return false;
}

static struct trial run_trial(const struct outline *outline, struct reader reader, bool all_lines) {
    struct trial trial = {.dialect = reader.dialect, .codes = {.arena = reader.arena}};
    struct typist typist;
    typist_start(&typist, reader);
    for (size_t i = 0, size = 0; i < outline->entries.count && size < TRIAL_SIZE; i++) {
        const struct entry *entry = &outline->entries.items[i];
        const struct bytes text = source_text(&outline->source, entry->text);
        if (entry->kind != ENTRY_BASIC || !(all_lines || detect_is_sensitive(reader.family, text)))
            continue;
        size += text.size + 1;
        if (size > TRIAL_SIZE) break;
        typist_line(&typist, entry->text);
        typist.reader.evidence.hints -= reader.family == FAMILY_ZX81 && has_small_letter(text);
        buffer_add(&trial.codes, typist.codes.data, typist.codes.size);
        for (size_t j = 0; j < typist.origins.count; j++)
            VECTOR_PUSH(reader.arena, trial.origins, typist.origins.items[j]);
    }
    trial.evidence = typist.reader.evidence;
    return trial;
}

static long score_of(const struct trial *trial) {
    return trial->evidence.spellings - trial->evidence.faults;
}

/* Positive if the first suits the text better. */
static long advantage(const struct trial *trial, const struct trial *other) {
    const long by_score = score_of(trial) - score_of(other);
    return by_score ? by_score : trial->evidence.hints - other->evidence.hints;
}

static void try_dialects(const struct outline *outline, enum family family, struct arena *arena,
                         struct trials *trials) {
    *trials = (struct trials){.best = trials->items};
    for (size_t i = 0; i < COUNT_OF(candidates); i++) {
        if (!dialect_serves(candidates[i], family)) continue;
        struct trial *trial = &trials->items[trials->count++];
        const struct reader reader = {&outline->source, family, candidates[i], .arena = arena};
        *trial = run_trial(outline, reader, false);
        const long lead = advantage(trial, trials->best);
        /* Text with no tool's spelling in it is plain text. */
        const bool plain = trial->dialect == DIALECT_FERRIC && !trial->evidence.spellings;
        if (lead > 0 || (!lead && plain)) trials->best = trial;
    }
}

static bool has_extension(const char *file, const char *extension) {
    const char *dot = file ? strrchr(file, '.') : NULL;
    return dot && !strcasecmp(dot + 1, extension);
}

static const char *eightyone_extension(enum family family) {
    return family == FAMILY_ZX81 ? "b81" : "b82";
}

static struct trial try_family(const struct outline *outline, enum family family,
                               enum dialect dialect, struct arena *arena) {
    if (!dialect) {
        struct trials trials;
        try_dialects(outline, family, arena, &trials);
        dialect = trials.best->dialect;
    }
    return run_trial(outline, (struct reader){&outline->source, family, dialect, .arena = arena},
                     true);
}

enum family detect_family(const struct outline *outline, enum dialect dialect, struct arena *arena,
                          bool *guessed) {
    const char *file = outline->source.file;
    *guessed = false;
    if (!dialect_serves(dialect, FAMILY_SPECTRUM) ||
        has_extension(file, eightyone_extension(FAMILY_ZX81)))
        return FAMILY_ZX81;
    if (!dialect_serves(dialect, FAMILY_ZX81) || outline->basin ||
        has_extension(file, eightyone_extension(FAMILY_SPECTRUM)))
        return FAMILY_SPECTRUM;
    const struct trial zx81 = try_family(outline, FAMILY_ZX81, dialect, arena);
    const struct trial spectrum = try_family(outline, FAMILY_SPECTRUM, dialect, arena);
    const long fewer_faults = spectrum.evidence.faults - zx81.evidence.faults;
    *guessed = !fewer_faults && labs(score_of(&zx81) - score_of(&spectrum)) < CLEAR_LEAD;
    return (fewer_faults ? fewer_faults : advantage(&zx81, &spectrum)) >= 0 ? FAMILY_ZX81
                                                                            : FAMILY_SPECTRUM;
}

static uint32_t first_difference(const struct trial *trial, const struct trial *other) {
    size_t at = 0;
    while (at + 1 < trial->codes.size && at < other->codes.size &&
           trial->codes.data[at] == other->codes.data[at])
        at++;
    return trial->codes.size ? trial->origins.items[at] : other->origins.items[0];
}

enum dialect detect_dialect(const struct outline *outline, enum family family, struct arena *arena,
                            struct diag *diag) {
    if (outline->basin && dialect_serves(DIALECT_BASIN, family)) return DIALECT_BASIN;
    if (has_extension(outline->source.file, eightyone_extension(family))) return DIALECT_EIGHTYONE;
    struct trials trials;
    try_dialects(outline, family, arena, &trials);
    const struct trial *best = trials.best;
    for (const struct trial *rival = trials.items; rival < trials.items + trials.count; rival++) {
        if (score_of(rival) < score_of(best) ||
            bytes_equal(buffer_bytes(&rival->codes), buffer_bytes(&best->codes)))
            continue;
        diag_warning(diag, source_locate(&outline->source, first_difference(best, rival)),
                     "the %s dialect, taken here, and the %s dialect read this differently; say "
                     "which with --dialect or `#! dialect`",
                     dialect_name(best->dialect), dialect_name(rival->dialect));
        break;
    }
    return best->dialect;
}
