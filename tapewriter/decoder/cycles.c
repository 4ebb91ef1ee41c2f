/* cycles.c: a Viterbi search for the likeliest bits.

   Time is cut into steps as long as a 0. The best path to each step comes by a 0 from the step
   before or by a 1 from the one before that, and each path carries its own idea of the tape's
   speed, level and phase shift. Whole cycles are matched, not edges, so noise averages out. */
#include "tapewriter/decoder/cycles.h"

struct path {
    double score; /* the log likelihood, times the noise's variance */
    double gain;  /* how fast the last bit added to the score, per second */
    double time, stretch;
    float complex turn; /* undoes the polarity and phase shift of the tape and deck */
    float amplitude[2];
    float noise;          /* the variance of a 0's measured amplitude */
    float strength, blur; /* recent means, in phase and out of it, as shares of the amplitude */
    double evidence;      /* that there is a signal at all: it rises until the block ends */
    size_t zeros;         /* in a row */
    struct heard_bit last;
};

/* The part of each bit's error that goes to correct each of a path's beliefs. */
struct learning {
    float level, tone, turn;
};

struct search {
    struct signal *signal;
    const struct cycle_code *code;
    struct learning learning;
    double origin;
    struct path newest, older;
};

static const struct learning first_trial = {0.02F, 0.1F, 0}, second_trial = {0, 0, 0},
                             reading = {0.03F, 0.01F, 0.004F};
static const double phase_gain = 0.2, stretch_gain = 0.006, most_stretch = 1.2;
static const double longest_dropout = 0.3;
static const float evidence_threshold = 0.45F;

enum { TRIAL_STEPS = 150, STARTS_PER_CYCLE = 16, LEADER_CYCLES_TRIED = 3, PHASE_CYCLES = 6 };

static float match(float complex heard, float amplitude) {
    return amplitude * (crealf(heard) - amplitude / 2);
}

/* A path that has lost the signal keeps its old level, or it would learn to follow the noise. */
static void learn(struct path *path, const struct learning *learning, int bit, float strength,
                  float early) {
    path->strength += (strength - path->strength) / 8;
    path->blur += (fabsf(early) - path->blur) / 8;
    if (path->strength < 0.55F && path->blur * 5 >= path->strength - 0.02F) return;
    const float excess = clamped(strength - 1, -1, 1);
    path->amplitude[bit] *= 1 + (learning->level + learning->tone) * excess;
    path->amplitude[!bit] *= 1 + learning->level * excess;
    /* Timing follows the mean phase. What is left is a shift common to both lengths of cycle. */
    path->turn *= phasor(1, learning->turn * (bit ? -early : early));
    path->turn *= (3 - power_of(path->turn)) / 2;
}

static void advance(const struct search *search, struct path *path, int bit, float complex heard) {
    const double period = search->code->bit[bit] * path->stretch;
    const float steps = (float)(1 + bit);
    const float strength = clamped(crealf(heard) / path->amplitude[bit], -1, 2);
    const float early = clamped(cimagf(heard) / path->amplitude[bit], -1, 1);
    const double error = early / (2 * M_PI);
    path->time += period * (1 - phase_gain * error);
    path->stretch *= 1 - stretch_gain * error;
    path->stretch = fmin(fmax(path->stretch, 1 / most_stretch), most_stretch);
    path->noise += (steps * cimagf(heard) * cimagf(heard) - path->noise) / 32;
    path->evidence += steps * (1 - fabsf(strength - 1) - fabsf(early) / 3 - evidence_threshold);
    path->zeros = bit ? 0 : path->zeros + 1;
    path->last.time = (float)(path->time - search->origin);
    path->last.value = (uint8_t)bit;
    path->last.strength = (uint8_t)(clamped(strength, 0, 2) * BIT_FULL_STRENGTH);
    learn(path, &search->learning, bit, strength, early);
}

static void step(struct search *search) {
    const struct path *from[] = {&search->newest, &search->older};
    float complex heard[2];
    double scores[2];
    for (int bit = 0; bit < 2; bit++) {
        const struct path *path = from[bit];
        const double period = search->code->bit[bit] * path->stretch;
        heard[bit] = signal_cycle(search->signal, path->time, period) * path->turn;
        scores[bit] = path->score + search->code->bit[bit] / search->code->bit[0] *
                                        match(heard[bit], path->amplitude[bit]);
    }
    const int bit = scores[1] > scores[0];
    struct path next = *from[bit];
    const float odds =
        (float)(scores[bit] - scores[!bit]) / (next.noise + SIGNAL_FAINTEST * SIGNAL_FAINTEST);
    next.gain = (scores[bit] - next.score) / (search->code->bit[bit] * next.stretch);
    next.score = scores[bit];
    next.last.certainty = (uint8_t)clamped(4 * odds, 0, UINT8_MAX);
    advance(search, &next, bit, heard[bit]);
    search->older = search->newest;
    search->newest = next;
}

static void start_from(struct search *search, const struct path *path) {
    search->newest = search->older = *path;
    search->older.score = -INFINITY;
}

/* Supposes that the leader ends at `time`. That fixes the phase shift, since the leader must be
   whole cycles. The score runs from the same moment whatever `time` is. */
static struct path path_from(const struct search *search, const struct leader *leader, double time,
                             const float *amplitudes) {
    const struct cycle_code *code = search->code;
    const double period = leader->period;
    float complex mean = SIGNAL_FAINTEST;
    for (int i = 0; i < PHASE_CYCLES; i++)
        mean +=
            signal_cycle(search->signal, time - (2 * LEADER_CYCLES_TRIED + 1 + i) * period, period);
    struct path path = {.time = time,
                        .stretch = period / code->leader,
                        .turn = conjf(mean) / cabsf(mean),
                        .amplitude = {amplitudes[0], amplitudes[1]},
                        .noise = amplitudes[0] * amplitudes[0] / 32,
                        .strength = 1};
    const double cycles = (time - leader->end) / period + LEADER_CYCLES_TRIED + 1;
    for (int i = 0; i < cycles; i++) {
        const float complex heard = signal_cycle(search->signal, time - (i + 1) * period, period);
        path.score += fmin(cycles - i, 1) * code->leader / code->bit[0] *
                      match(heard * path.turn, leader->amplitude);
    }
    if (code->sync > 0) {
        const float complex heard = signal_cycle(search->signal, time, code->sync * path.stretch);
        path.score += code->sync / code->bit[0] *
                      match(heard * path.turn, amplitudes[code->sync > code->bit[1]]);
        path.time += code->sync * path.stretch;
    }
    return path;
}

static double score_at(const struct path *path, double time) {
    return path->score + path->gain * (time - path->time);
}

/* Returns the score at `until`. The path is given the amplitudes that it had learnt when the signal
   was last there, since a short block may end sooner. */
static double try_path(struct search *search, struct path *path, double until) {
    start_from(search, path);
    for (double most_evidence = 0; search->newest.time < until;) {
        step(search);
        if (search->newest.evidence <= most_evidence) continue;
        most_evidence = search->newest.evidence;
        path->amplitude[0] = search->newest.amplitude[0];
        path->amplitude[1] = search->newest.amplitude[1];
    }
    const double score = score_at(&search->newest, until);
    step(search);
    return fmax(score, score_at(&search->newest, until));
}

/* Tries ends for the leader within `reach` cycles of its estimate. Returns the start of the best,
   with the amplitudes that it learnt. */
static struct path best_start(struct search *search, const struct leader *leader,
                              const float *amplitudes, double reach) {

    const double until = leader->end + TRIAL_STEPS * search->code->bit[0];
    const int most = (int)(reach * STARTS_PER_CYCLE);
    struct path best = {0};
    double best_score = 0;
    for (int i = -most; i < most; i++) {
        const double time = leader->end + i * leader->period / STARTS_PER_CYCLE;
        struct path path = path_from(search, leader, time, amplitudes);
        const double score = try_path(search, &path, until);
        if (i > -most && score <= best_score) continue;
        best_score = score;
        best = path;
    }
    return best;
}

static struct path find_start(struct search *search, const struct leader *leader) {
    search->learning = first_trial;
    const float guess[] = {leader->amplitude, leader->amplitude};
    const struct path rough = best_start(search, leader, guess, 0.5);
    search->learning = second_trial;
    return best_start(search, leader, rough.amplitude, LEADER_CYCLES_TRIED);
}

/* Walks back from the last step, packing the path's bits against the end of `steps`. */
static struct bit_run trace_back(struct heard_bit *steps, size_t count, size_t last_sure,
                                 double origin) {
    struct bit_run run = {.bits = steps + count, .start = origin, .end = origin};
    for (size_t at = count, packed = count; at > 0;) {
        const struct heard_bit bit = steps[at - 1];
        if (at > last_sure)
            run.spare++;
        else if (!run.count++)
            run.end = origin + bit.time;
        steps[--packed] = bit;
        run.bits--;
        at -= 1U + bit.value;
    }
    return run;
}

struct bit_run cycles_read(struct signal *signal, const struct cycle_code *code,
                           const struct leader *leader, struct heard_bit *room) {
    struct search search = {.signal = signal, .code = code};
    const struct path first = find_start(&search, leader);
    search.learning = reading;
    search.origin = first.time;
    start_from(&search, &first);

    const size_t patience = (size_t)(longest_dropout / code->bit[0]);
    size_t count = 0, last_sure = 0;
    double most_evidence = 0;
    while (count < CYCLES_MOST_BITS && count - last_sure < patience) {
        step(&search);
        room[count++] = search.newest.last;
        const struct path *best = &search.newest;
        if (best->evidence > most_evidence && best->score > search.older.score) {
            most_evidence = best->evidence;
            last_sure = count;
        }
        if (code->zeros_to_end && best->zeros >= code->zeros_to_end) break;
    }
    return trace_back(room, count, last_sure, search.origin);
}
