/* bursts.c: each burst is matched against four and nine cycles of tone, at every half cycle near
   where it is due. Only the size of the match counts, so polarity and phase do not matter. */
#include "tapewriter/decoder/bursts.h"

#include <stdlib.h>

#include "tapewriter/zx81.h"

/* Lengths in half cycles. A burst may start REACH either side of when it is due. */
enum {
    SHORT = 2 * ZX81_CYCLES_IN_0,
    LONG = 2 * ZX81_CYCLES_IN_1,
    REACH = 4,
    QUIET = 4, /* of the gap, after a burst's own ringing, in which the noise is measured */
    RINGING = 2,
    VIEW = 2 * REACH + LONG + RINGING + QUIET
};
enum {
    CYCLES_TO_FIND = 96,
    LEVEL_VIEWS = 8,
    BURSTS_TO_START = 4,
    BURSTS_TO_LEARN = 12,
    BURSTS_TO_TRUST = 24
};

/* Between them these cover every tone that the ROM can load, and a tape 10% off speed. */
static const double periods_tried[] = {300e-6, 390e-6};
static const double shortest_period = 235e-6, longest_period = 475e-6;
static const double shortest_gap = 300e-6, longest_gap = 5.5e-3, longest_look_back = 1;
/* Odds, as a natural logarithm, that make a bit sure. */
static const float sure_odds = 9;
/* However little noise there is, a verdict must be this far from the middle. */
static const float least_margin = 0.12F;

/* Shares of the usual amplitude: the least for a burst that is due and for one that is not, and how
   far one may miss it before it seems odd. */
static const float least_if_due = 0.4F, least_unawaited = 0.6F, most_miss = 0.4F;
/* What a start gives up, in score, for each half cycle squared by which it is not on time. */
static const float cost_of_lateness = 0.1F;

/* Running sums of the tone, so that any whole number of cycles can be measured at once. */
struct view {
    double start;
    float complex sums[VIEW + 1];
};

/* Each half cycle is blended with its neighbours, which cancels anything much lower than the tone.
   On a dull tape the thump at each end of a burst would otherwise drown it. */
static void look(const struct burst_reader *reader, double start, size_t length,
                 struct view *view) {
    float quarters[2 * (VIEW + 2)], tone[2];
    signal_means(reader->signal, start - reader->period / 2, reader->period / 4, 2 * (length + 2),
                 quarters);
    view->start = start;
    view->sums[0] = 0;
    for (size_t i = 0; i < length; i++) {
        for (size_t j = 0; j < 2; j++) {
            const float *around = quarters + 2 * i + j;
            tone[j] = (2 * around[2] - around[0] - around[4]) / 4;
        }
        const float complex half = phasor(tone[0] + tone[1], tone[0] - tone[1]) / 2;
        view->sums[i + 1] = view->sums[i] + (i % 2 ? -half : half);
    }
}

static float complex mean(const struct view *view, int first, int count) {
    return (view->sums[first + count] - view->sums[first]) / (float)count;
}

static float size_of(const struct view *view, int first, int count) {
    return sqrtf(power_of(mean(view, first, count)));
}

/* Whether the gap is too short for a 0 to be silent throughout the tail of a 1. */
static bool is_crowded(const struct burst_reader *reader) {
    return reader->gap < (LONG - SHORT - 3) * reader->period / 2;
}

struct fit {
    int first, length;
};

/* The log likelihood, but for a factor. Where the gap is short, nine cycles could span a 0 and the
   next burst, so only the rise out of silence is looked for. */
static float start_score(const struct burst_reader *reader, const struct view *view, int first) {
    const float head = SHORT * (size_of(view, first, SHORT) / reader->amplitude - 0.5F);
    if (is_crowded(reader))
        return first < RINGING
                   ? -INFINITY
                   : head - QUIET * size_of(view, first - RINGING, RINGING) / reader->amplitude;
    return fmaxf(head, LONG * (size_of(view, first, LONG) / reader->amplitude - 0.5F));
}

static double time_of(const struct burst_reader *reader, const struct view *view, int half_cycles) {
    return view->start + half_cycles * reader->period / 2;
}

/* The strength of the next burst's head, if this one ends at `end`. */
static float next_head(const struct burst_reader *reader, double end) {
    struct view view;
    look(reader, end + reader->gap, SHORT, &view);
    return size_of(&view, 0, SHORT) / reader->amplitude;
}

/* From 0 to 1 as a burst is more like a 0 or a 1, and the number of cycles that say so. */
struct verdict {
    float oneness, cycles;
};

/* A 1 has a tail, and it makes the next burst later. If the two signs disagree, as after a click or
   a short dropout, the verdict falls in the middle. */
static struct verdict weigh(const struct burst_reader *reader, const struct view *view, int first) {
    if (is_crowded(reader)) {
        const int dip = (int)fmax(2, 2 * floor(reader->gap / reader->period));
        float least = INFINITY;
        for (int slip = -1; slip <= 1; slip++)
            least = fminf(least, size_of(view, first + SHORT + slip, dip));
        return (struct verdict){least / reader->amplitude, (float)dip / 2};
    }
    const float tail = size_of(view, first + SHORT, LONG - SHORT) / reader->amplitude;
    const float early = next_head(reader, time_of(reader, view, first + SHORT));
    if (early < 0.5F && tail < 0.5F &&
        next_head(reader, time_of(reader, view, first + LONG)) < 0.5F)
        return (struct verdict){tail, ZX81_CYCLES_IN_0};
    return (struct verdict){(tail + 1 - early) / 2, 2 * ZX81_CYCLES_IN_0};
}

/* With this little noise, a change of level or timing is real. */
static bool is_clear(const struct burst_reader *reader) {
    return reader->noise < reader->amplitude * reader->amplitude / 100;
}

/* One burst of the wrong size or a cycle out of time may mean nothing; another soon after is
 * crackle. */
static bool is_crackle(struct burst_reader *reader, int first, float head) {
    enum { BURSTS_TO_CALM = 6 };
    const float miss = fabsf(head - 1) * reader->amplitude;
    const bool was_wary = reader->wary_for > 0;
    reader->wary_for -= was_wary;
    const bool is_misfit =
        miss > reader->amplitude * most_miss && miss * miss * ZX81_CYCLES_IN_0 > 16 * reader->noise;
    const bool is_mistimed = is_clear(reader) && !is_crowded(reader) && abs(first - REACH) >= 2;
    if (!is_misfit && !is_mistimed) return false;
    reader->wary_for = BURSTS_TO_CALM;
    return was_wary;
}

static void judge(struct burst_reader *reader, const struct view *view, struct fit fit,
                  struct verdict verdict, struct burst *burst) {
    const float power = reader->amplitude * reader->amplitude;
    const float head = size_of(view, fit.first, SHORT) / reader->amplitude;
    const float margin = fminf(fabsf(verdict.oneness - 0.5F), head - 0.25F);
    const float odds =
        margin * verdict.cycles * power / (reader->noise + SIGNAL_FAINTEST * SIGNAL_FAINTEST);
    burst->doubtful =
        is_crackle(reader, fit.first, head) || margin < least_margin || odds < sure_odds;
    burst->doubt = 1 / (1 + expf(clamped(odds, 0, 60)));
    if (is_crowded(reader)) return;
    /* Two cycles of gap hold noise in two phases, each with half the variance of one cycle. */
    const float quiet = power_of(mean(view, fit.first + fit.length + RINGING, QUIET));
    reader->noise += (fminf(quiet, power) - reader->noise) / 64;
}

/* The phase gained between a burst's two halves gives the speed; a long burst gives it better. */
static void learn(struct burst_reader *reader, const struct view *view, struct fit fit) {
    const int half = fit.length / 4 * 2;
    const float complex turn =
        mean(view, fit.first + fit.length - half, half) * conjf(mean(view, fit.first, half));
    const double speed_error = cargf(turn) / (M_PI * (fit.length - half));
    const double change = 1 - speed_error * (fit.length == LONG ? 0.25 : 0.08);
    if (reader->period * change > shortest_period && reader->period * change < longest_period) {
        reader->period *= change;
        reader->gap *= change;
    }
    const float strength = size_of(view, fit.first, fit.length) / reader->amplitude;

    reader->amplitude *= 1 + clamped(strength - 1, -0.6F, 1) * (is_clear(reader) ? 0.7F : 0.125F);
}

static void take(struct burst_reader *reader, const struct view *view, int first,
                 struct burst *burst) {
    const struct verdict verdict = weigh(reader, view, first);
    const struct fit fit = {.first = first, .length = verdict.oneness > 0.5F ? LONG : SHORT};
    burst->start = time_of(reader, view, first);
    burst->value = fit.length == LONG;
    reader->end = time_of(reader, view, first + fit.length);
    judge(reader, view, fit, verdict, burst);
    learn(reader, view, fit);
}

/* Where in the view the burst that is due starts. `lateness` is the cost of each half cycle,
   squared, by which it misses. */
static int start_near(const struct burst_reader *reader, double due, float lateness,
                      struct view *view) {
    look(reader, due - REACH * reader->period / 2, VIEW, view);
    int best = REACH;
    float best_score = -INFINITY;
    for (int first = 0; first <= 2 * REACH; first++) {
        const float score = start_score(reader, view, first) -
                            lateness * (float)((first - REACH) * (first - REACH));
        if (score <= best_score) continue;
        best = first;
        best_score = score;
    }
    return best;
}

/* Finds when a burst's worth of tone first reaches `least`. */
static bool find_sound(const struct burst_reader *reader, double from, double until, float least,
                       double *time) {
    const double stride = (VIEW - SHORT) * reader->period / 2;
    struct view view;
    for (int i = 0; from + i * stride < until; i++) {
        look(reader, from + i * stride, VIEW, &view);
        for (int first = 0; first < VIEW - SHORT; first++) {
            *time = time_of(reader, &view, first);
            if (size_of(&view, first, SHORT) >= least) return true;
        }
    }
    return false;
}

/* Finds the next burst with no idea of when it is due. */
static bool hunt(struct burst_reader *reader, double from, double until, struct burst *burst) {
    struct view view;
    double time = 0;
    if (!find_sound(reader, from, until, reader->amplitude * least_unawaited, &time)) return false;
    const double near = fmax(time + reader->period, from + reader->period * 2);
    take(reader, &view, start_near(reader, near, 0, &view), burst);
    return true;
}

bool bursts_next(struct burst_reader *reader, double patience, struct burst *burst) {
    const double due = reader->end + reader->gap, end = reader->end;
    struct view view;
    const int first = start_near(reader, due, cost_of_lateness, &view);
    *burst = (struct burst){0};
    if (size_of(&view, first, SHORT) > reader->amplitude * least_if_due) {
        take(reader, &view, first, burst);
        reader->gap = fmax(reader->gap + (burst->start - due) / 16, shortest_gap);
        return true;
    }
    if (!hunt(reader, fmax(end, due - reader->period), due + patience, burst)) return false;
    burst->silence = fmax(burst->start - due, reader->period);
    return true;
}

static float loudest_in(const struct view *view) {
    float most = SIGNAL_FAINTEST;
    for (int first = 0; first + SHORT <= VIEW; first++)
        most = fmaxf(most, size_of(view, first, SHORT));
    return most;
}

/* First guesses, from the loudest and quietest parts of a few bits' worth of signal. */
static void measure_levels(struct burst_reader *reader, double time) {

    float loud = 0, quiet = 0;
    for (int i = 0; i < LEVEL_VIEWS; i++) {
        struct view view;
        float least = INFINITY;
        look(reader, time + i * VIEW * reader->period / 2, VIEW, &view);
        for (int first = 0; first + SHORT <= VIEW; first++)
            least = fminf(least, size_of(&view, first, QUIET));
        loud += loudest_in(&view) / LEVEL_VIEWS;
        quiet += least * least / LEVEL_VIEWS;
    }
    reader->amplitude = loud;
    reader->noise = quiet;
}

static bool learn_gap(struct burst_reader *reader, double time) {
    double gaps[BURSTS_TO_LEARN];
    struct burst burst;
    reader->gap = 2.2 * reader->period; /* until it is known, a short one is the safe guess */
    if (!hunt(reader, time, time + longest_gap, &burst)) return false;
    for (size_t count = 0; count < BURSTS_TO_LEARN; count++) {
        const double end = reader->end;
        if (!hunt(reader, end, end + longest_gap, &burst)) return false;
        size_t at = count;
        for (; at && gaps[at - 1] > burst.start - end; at--)
            gaps[at] = gaps[at - 1];
        gaps[at] = burst.start - end;
    }
    reader->gap = gaps[BURSTS_TO_LEARN / 2];
    return reader->gap > shortest_gap;
}

static bool gap_is_quiet(const struct burst_reader *reader) {
    struct view view;
    look(reader, reader->end + (reader->gap - reader->period) / 2, 2, &view);
    return size_of(&view, 0, 2) < reader->amplitude * least_unawaited;
}

/* Reads on while the bursts are on time, up to `most`; says how many were, and how many were sure.
 */
static size_t count_regular(struct burst_reader *reader, size_t most, size_t *sure) {
    struct burst burst;
    size_t count = 0;
    for (*sure = 0; count < most && bursts_next(reader, 0, &burst) && burst.silence == 0; count++)
        *sure += burst.doubt < 0.05F && gap_is_quiet(reader);
    return count;
}

/* The reader as it would be at `time`, where the level may have been different. The later of two
   looks keeps noise just before the first burst from passing for a quiet signal. */
static struct burst_reader as_at(const struct burst_reader *reader, double time) {
    struct burst_reader now = *reader, later = *reader;
    measure_levels(&now, time);
    measure_levels(&later, time + LEVEL_VIEWS * VIEW * reader->period / 2);
    now.amplitude = fmaxf(now.amplitude, later.amplitude * 0.85F);
    now.noise = reader->noise;
    return now;
}

/* The first burst is the one that starts a regular series, well above the noise. */
static bool go_to_first(struct burst_reader *reader, double from, double until) {
    const float least_level =
        clamped(6 * sqrtf(reader->noise), reader->amplitude / 5, reader->amplitude * 0.7F);
    double time = 0;
    while (find_sound(reader, from, until, least_level * least_unawaited, &time)) {
        struct burst_reader first = as_at(reader, time), trial = first;
        struct burst burst;
        size_t sure = 0;
        from = time + SHORT * reader->period / 2;
        if (first.amplitude < least_level ||
            !hunt(&trial, time - reader->period, time + reader->period, &burst) ||
            count_regular(&trial, BURSTS_TO_START, &sure) < BURSTS_TO_START ||
            sure < BURSTS_TO_START - 1)
            continue;
        first.end = burst.start - reader->gap;
        *reader = first;
        return true;
    }
    return false;
}

static bool lock_on(struct burst_reader *reader, double time, double period) {
    const float least_steadiness = 0.35F, least_share = 0.1F;
    struct tone tone = signal_find_tone(reader->signal, time, period, CYCLES_TO_FIND);
    if (tone.steadiness < least_steadiness || tone.share < least_share) return false;
    tone = signal_find_tone(reader->signal, time, tone.period, CYCLES_TO_FIND);
    if (tone.period < shortest_period || tone.period > longest_period) return false;
    reader->period = tone.period;
    measure_levels(reader, time);
    size_t sure = 0;
    return reader->noise < reader->amplitude * reader->amplitude / 8 && learn_gap(reader, time) &&
           count_regular(reader, BURSTS_TO_TRUST, &sure) == BURSTS_TO_TRUST &&
           sure > BURSTS_TO_TRUST * 3 / 4;
}

bool bursts_start(struct burst_reader *reader, struct tape_signal *signal, double time,
                  double earliest) {
    for (size_t i = 0; i < COUNT_OF(periods_tried); i++) {
        *reader = (struct burst_reader){.signal = signal};
        if (lock_on(reader, time, periods_tried[i]))
            return go_to_first(reader, fmax(earliest, time - longest_look_back), reader->end);
    }
    return false;
}
