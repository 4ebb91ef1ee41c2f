/* cycles.c: a Viterbi search for the likeliest bits.

   Time is cut into steps as long as a 0. The best path to each step comes by a 0 from the step
   before or by a 1 from the one before that, and each path carries its own idea of the tape's
   speed, level and phase shift. Whole cycles are matched, not edges, so noise averages out. */
#include "tapewriter/decoder/cycles.h"

#include <stdlib.h>

/* What the tape and the deck have done to the signal. */
struct model {
    float complex turn; /* undoes their polarity and phase shift */
    float amplitude[2];
};

struct path {
    double score; /* the log likelihood, times the noise's variance */
    double gain;  /* how fast the last bit added to the score, per second */
    double time, stretch;
    struct model model;
    float noise;          /* the variance of a 0's measured amplitude */
    float strength, blur; /* recent means, in phase and out of it, as shares of the amplitude */
    float shortfall;      /* of evidence for a signal, since it was last surely there */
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
    double origin, usual_stretch;
    struct path newest, older;
};

/* A short search from each of several supposed ends of the leader. */
struct trial {
    int starts, steps;
    struct learning learning;
};

static const struct learning reading = {0.03F, 0.01F, 0.004F};
static const double phase_gain = 0.25, stretch_gain = 0.016;
static const double most_wobble = 1.1;
static const double longest_dropout = 0.3;
/* A good step gives about 0.5 of evidence, so this many are soon made up after a dropout. */
static const float most_shortfall = 12;

enum { STARTS_PER_CYCLE = 16, LEADER_CYCLES_TRIED = 3, PHASE_CYCLES = 6 };
enum { UPSET_CERTAINTY = 20 };
enum { MOST_STARTS = 2 * LEADER_CYCLES_TRIED * STARTS_PER_CYCLE };

/* As a natural logarithm. */
static float odds_of(double lead, float noise) {
    return (float)lead / (noise + SIGNAL_FAINTEST * SIGNAL_FAINTEST);
}

static uint8_t certainty_of(float odds) {
    return (uint8_t)clamped(4 * odds, 0, UINT8_MAX);
}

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
    /* With little noise, a change of level can be believed at once. */
    const bool is_clear = path->noise < path->model.amplitude[0] * path->model.amplitude[0] / 25;
    const float level = is_clear && strength > 0.4F ? 6 * learning->level : learning->level;
    path->model.amplitude[bit] *= 1 + (level + learning->tone) * excess;
    path->model.amplitude[!bit] *= 1 + level * excess;
    /* Timing follows the mean phase. What is left is a shift common to both lengths of cycle. */
    path->model.turn *= phasor(1, learning->turn * (bit ? -early : early));
    path->model.turn *= (3 - power_of(path->model.turn)) / 2;
}

/* The odds assume steady noise, which a click or a short dropout belies. */
static bool is_upset(const struct path *path, int bit, float complex heard) {
    const float amplitude = path->model.amplitude[bit], miss = power_of(heard - amplitude);
    return miss > amplitude * amplitude / 3 && miss * (float)(1 + bit) > 25 * path->noise;
}

static void advance(const struct search *search, struct path *path, int bit, float complex heard) {
    const double period = search->code->bit[bit] * path->stretch;
    const float steps = (float)(1 + bit);
    const float strength = clamped(crealf(heard) / path->model.amplitude[bit], -1, 2);
    const float early = clamped(cimagf(heard) / path->model.amplitude[bit], -1, 1);
    const double error = early / (2 * M_PI);
    path->time += period * (1 - phase_gain * error);
    path->stretch *= 1 - stretch_gain * error;
    path->stretch = fmin(fmax(path->stretch, search->usual_stretch / most_wobble),
                         search->usual_stretch * most_wobble);
    path->noise += (steps * cimagf(heard) * cimagf(heard) - path->noise) / 32;
    const float miss = clamped(strength - 1, -1, 1);
    const float evidence = 0.55F - (miss < 0 ? 2 : 0.5F) * miss * miss - early * early / 2;
    path->shortfall = clamped(path->shortfall - steps * evidence, 0, most_shortfall);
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
        heard[bit] = signal_cycle(search->signal, path->time, period) * path->model.turn;
        scores[bit] = path->score + search->code->bit[bit] / search->code->bit[0] *
                                        match(heard[bit], path->model.amplitude[bit]);
    }
    const int bit = scores[1] > scores[0];
    struct path next = *from[bit];

    next.gain = (scores[bit] - next.score) / (search->code->bit[bit] * next.stretch);
    next.score = scores[bit];
    next.last.certainty = certainty_of(odds_of(scores[bit] - scores[!bit], next.noise));
    if (is_upset(&next, bit, heard[bit]) && next.last.certainty > UPSET_CERTAINTY)
        next.last.certainty = UPSET_CERTAINTY;
    advance(search, &next, bit, heard[bit]);
    search->older = search->newest;
    search->newest = next;
}

static void start_from(struct search *search, const struct path *path) {
    search->newest = search->older = *path;
    search->older.score = -INFINITY;
}

/* For each supposed end of the leader: how well it matches up to there, and its phase. */
struct endings {
    double first, each;
    double scores[MOST_STARTS];
    float complex turns[MOST_STARTS];
};

/* A sine is fitted to the cycles before the first ending, and carried on past the last. */
static void study_leader(const struct search *search, const struct leader *leader,
                         struct endings *endings) {
    enum { FITTED = PHASE_CYCLES * STARTS_PER_CYCLE };
    float means[FITTED + MOST_STARTS];
    float complex phases[STARTS_PER_CYCLE], sine = SIGNAL_FAINTEST;
    endings->each = leader->period / STARTS_PER_CYCLE;
    endings->first = leader->end - LEADER_CYCLES_TRIED * leader->period;
    signal_means(search->signal, endings->first - FITTED * endings->each, endings->each,
                 COUNT_OF(means), means);
    for (size_t i = 0; i < STARTS_PER_CYCLE; i++)
        phases[i] = cexpf(phasor(0, 2 * (float)M_PI * ((float)i + 0.5F) / STARTS_PER_CYCLE));
    for (size_t i = 0; i < FITTED; i++)
        sine += means[i] * conjf(phases[i % STARTS_PER_CYCLE]) * (2.0F / FITTED);
    double score = 0;
    for (size_t i = 0; i < MOST_STARTS; i++) {
        const float complex now = sine * phases[i % STARTS_PER_CYCLE];
        endings->scores[i] = score;
        /* From a cosine at the middle of this slice to a sine at its start. */
        endings->turns[i] = conjf(now * conjf(phases[0]) * I) / cabsf(sine);
        score += match(means[FITTED + i], crealf(now)) * endings->each / search->code->bit[0];
    }
}

/* Supposes that the leader, which is whole cycles, has this ending. A model with no phase shift
   takes the leader's; one that has is marked down for disagreeing with it. */
static struct path path_from(const struct search *search, const struct endings *endings, int ending,
                             const struct model *model) {
    const struct cycle_code *code = search->code;
    const float power = model->amplitude[0] * model->amplitude[0];
    struct path path = {.score = endings->scores[ending],
                        .time = endings->first + ending * endings->each,
                        .stretch = endings->each * STARTS_PER_CYCLE / code->leader,
                        .model = *model,
                        .noise = power / 32,
                        .strength = 1};
    if (model->turn == 0) path.model.turn = endings->turns[ending];
    path.score -= power * power_of(path.model.turn - endings->turns[ending]) / 2;
    if (code->sync > 0) {
        const float complex heard =
            signal_cycle(search->signal, path.time, code->sync * path.stretch);
        path.score += code->sync / code->bit[0] *
                      match(heard * path.model.turn, model->amplitude[code->sync > code->bit[1]]);
        path.time += code->sync * path.stretch;
    }
    return path;
}

static double score_at(const struct path *path, double time) {
    return path->score + path->gain * (time - path->time);
}

/* Returns the score at `until`. The path is given the model that it had learnt when the signal
   was last there, since a short block may end sooner. */
static double try_path(struct search *search, struct path *path, double until) {
    start_from(search, path);
    while (search->newest.time < until) {
        step(search);
        if (search->newest.shortfall == 0) path->model = search->newest.model;
    }
    const double score = score_at(&search->newest, until);
    step(search);
    return fmax(score, score_at(&search->newest, until));
}

struct start {
    struct path path;
    float odds; /* against the best start that would give a different number of bits */
};

static struct start best_start(struct search *search, const struct endings *endings,
                               const struct model *model, const struct trial *trial) {
    const double until =
        endings->first + MOST_STARTS * endings->each + trial->steps * search->code->bit[0];
    const int first = (MOST_STARTS - trial->starts) / 2;
    double scores[MOST_STARTS];
    struct start start = {.odds = INFINITY};
    float noise = 0;
    int best = 0;
    search->learning = trial->learning;
    for (int i = 0; i < trial->starts; i++) {
        struct path path = path_from(search, endings, first + i, model);
        scores[i] = try_path(search, &path, until);
        if (i && scores[i] <= scores[best]) continue;
        best = i;
        start.path = path;
        noise = search->newest.noise;
    }
    for (int i = 0; i < trial->starts; i++)
        if (abs(i - best) * endings->each > 0.75 * search->code->bit[0])
            start.odds = fminf(start.odds, odds_of(scores[best] - scores[i], noise));
    return start;
}

/* A start that is a bit early or late could pass the Spectrum's checksum, so it is chosen with
   care: first the amplitudes, then the phase shift, and with those fixed the moment. */
static struct start find_start(struct search *search, const struct leader *leader) {
    static const struct trial amplitudes = {STARTS_PER_CYCLE, 140, {0.02F, 0.1F, 0}},
                              phase = {MOST_STARTS, 140, {0, 0, 0}},
                              moment = {MOST_STARTS, 24, {0, 0, 0}};
    struct endings endings;
    study_leader(search, leader, &endings);
    struct model model = {.amplitude = {leader->amplitude, leader->amplitude}};
    model = best_start(search, &endings, &model, &amplitudes).path.model;
    model.turn = 0;
    const struct start start = best_start(search, &endings, &model, &phase);
    if (search->code->sync == 0) return (struct start){start.path, INFINITY};
    return best_start(search, &endings, &start.path.model, &moment);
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

/* A leader that is slower than a 1 can pass for bits if no pause comes before it. Returns how many
   of the steps come before one that is now sounding; all of them if none is. */
static size_t steps_before_leader(const struct search *search, const struct heard_bit *steps,
                                  size_t count) {
    enum { STEPS_BETWEEN_LOOKS = 512 };
    const double period = search->code->leader * search->usual_stretch;
    if (count % STEPS_BETWEEN_LOOKS || search->code->leader <= search->code->bit[1]) return count;
    const double onset = leader_onset(search->signal, search->newest.time, period);
    while (onset > 0 && count && search->origin + steps[count - 1].time > onset + period)
        count--;
    return count;
}

struct bit_run cycles_read(struct signal *signal, const struct cycle_code *code,
                           const struct leader *leader, struct heard_bit *room) {
    struct search search = {
        .signal = signal, .code = code, .usual_stretch = leader->mean_period / code->leader};
    const struct start start = find_start(&search, leader);
    search.learning = reading;
    search.origin = start.path.time;
    start_from(&search, &start.path);

    const size_t patience = (size_t)(longest_dropout / code->bit[0]);
    size_t count = 0, last_sure = 0;

    while (count < CYCLES_MOST_BITS && count - last_sure < patience) {
        step(&search);
        room[count++] = search.newest.last;
        const struct path *best = &search.newest;
        if (best->shortfall == 0 && best->score > search.older.score) last_sure = count;
        if (code->zeros_to_end && best->zeros >= code->zeros_to_end) break;
        const size_t before_leader = steps_before_leader(&search, room, count);
        if (before_leader == count) continue;
        if (last_sure > before_leader) last_sure = before_leader;
        break;
    }
    /* The first bit is no surer than its place, whether it took one step or two. */
    for (size_t i = 0; i < 2; i++)
        if (room[i].certainty > certainty_of(start.odds))
            room[i].certainty = certainty_of(start.odds);
    return trace_back(room, count, last_sure, search.origin);
}
