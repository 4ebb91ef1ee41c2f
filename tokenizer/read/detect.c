#include "tokenizer/read/detect.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "tokenizer/read/typist.h"

/* How much text a trial reads, which is more than a machine holds. */
enum { TRIAL_SIZE = 256 * 1024 };

/* So many more spellings explained for one family are no accident. */
enum { CLEAR_LEAD = 3 };

enum { DIGEST_MULTIPLIER = 1000003 };

/* In the order of preference where the evidence is level. listbasic writes as zmakebas reads. */
static const enum dialect candidates[] = {DIALECT_ZXTEXT2P, DIALECT_ZMAKEBAS,  DIALECT_BASIN,
                                          DIALECT_BAS2TAP,  DIALECT_EIGHTYONE, DIALECT_FERRIC};

/* Some of a listing's lines, to be read for one family. */
struct sample {
    const struct source *source;
    enum family family;
    struct arena *arena;
    VECTOR(struct span) lines;
};

struct trial {
    enum dialect dialect;
    struct evidence evidence;
    uint64_t digest; /* of what it read */
};

struct trials {
    struct sample sample;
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
    /* Every dialect reads the rest alike, or refuses it alike. */
    const char *characters = family == FAMILY_ZX81 ? "\\\t%#`[" : "\\\t{";
    for (; *characters; characters++)
        if (memchr(text.data, *characters, text.size)) return true;
    const uint8_t block_graphic = 0xE2; /* the first byte of one in UTF-8 */
    return memchr(text.data, block_graphic, text.size) ||
           (family == FAMILY_ZX81 && has_small_letter(text));
}

static struct sample take_sample(const struct outline *outline, enum family family, bool all_lines,
                                 struct arena *arena) {
    struct sample sample = {&outline->source, family, .arena = arena};
    for (size_t i = 0, size = 0; i < outline->entries.count; i++) {
        const struct entry *entry = &outline->entries.items[i];
        const struct bytes text = source_text(&outline->source, entry->text);
        if (entry->kind != ENTRY_BASIC || !(all_lines || detect_is_sensitive(family, text)))
            continue;
        size += text.size + 1;
        if (size > TRIAL_SIZE) break;
        VECTOR_PUSH(arena, sample.lines, entry->text);
    }
    return sample;
}

static void start_typist(const struct sample *sample, enum dialect dialect, struct typist *typist) {
    typist_start(typist,
                 (struct reader){sample->source, sample->family, dialect, .arena = sample->arena});
}

static void add_to_digest(struct trial *trial, uint32_t value) {
    trial->digest = trial->digest * DIGEST_MULTIPLIER + value + 1;
}

/* Unless `thorough`, a line is only scanned where the dialects cannot differ in anything else. */
static struct trial run_trial(const struct sample *sample, enum dialect dialect, bool thorough) {
    struct trial trial = {.dialect = dialect};
    struct typist typist;
    start_typist(sample, dialect, &typist);
    for (size_t i = 0; i < sample->lines.count; i++) {
        const struct span line = sample->lines.items[i];
        const struct bytes text = source_text(sample->source, line);
        if (!thorough && sample->family != FAMILY_ZX81 && !memchr(text.data, '\t', text.size)) {
            for (const struct glyph *at = glyph_scan(&typist.reader, line); at->value; at++)
                add_to_digest(&trial, at->value);
            continue;
        }
        typist_line(&typist, line);
        typist.reader.evidence.hints -= sample->family == FAMILY_ZX81 && has_small_letter(text);
        for (size_t j = 0; j < typist.size; j++)
            add_to_digest(&trial, typist.codes[j]);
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
    *trials = (struct trials){take_sample(outline, family, false, arena), .best = trials->items};
    for (size_t i = 0; i < COUNT_OF(candidates); i++) {
        if (!dialect_serves(candidates[i], family)) continue;
        struct trial *trial = &trials->items[trials->count++];
        *trial = run_trial(&trials->sample, candidates[i], false);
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
    const struct sample sample = take_sample(outline, family, true, arena);
    return run_trial(&sample, dialect, true);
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

/* Returns whether the two dialects give different bytes. */
static bool warn_of_difference(const struct sample *sample, enum dialect taken, enum dialect rival,
                               struct diag *diag) {
    struct typist one;
    struct typist other;
    start_typist(sample, taken, &one);
    start_typist(sample, rival, &other);
    for (size_t i = 0; i < sample->lines.count; i++) {
        typist_line(&one, sample->lines.items[i]);
        typist_line(&other, sample->lines.items[i]);
        const size_t at = typist_first_difference(&one, typist_codes(&other));
        if (at == SIZE_MAX) continue;
        const uint32_t offset = at < one.size ? one.origins[at] : sample->lines.items[i].end;
        diag_warning(diag, source_locate(sample->source, offset),
                     "the %s dialect, taken here, and the %s dialect read this differently; say "
                     "which with --dialect or `#! dialect`",
                     dialect_name(taken), dialect_name(rival));
        return true;
    }
    return false;
}

enum dialect detect_dialect(const struct outline *outline, enum family family, struct arena *arena,
                            struct diag *diag) {
    if (outline->basin && dialect_serves(DIALECT_BASIN, family)) return DIALECT_BASIN;
    if (has_extension(outline->source.file, eightyone_extension(family))) return DIALECT_EIGHTYONE;
    struct trials trials;
    try_dialects(outline, family, arena, &trials);
    const struct trial *best = trials.best;
    for (const struct trial *rival = trials.items; rival < trials.items + trials.count; rival++)
        if (score_of(rival) == score_of(best) && rival->digest != best->digest &&
            warn_of_difference(&trials.sample, best->dialect, rival->dialect, diag))
            break;
    return best->dialect;
}
