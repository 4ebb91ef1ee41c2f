#include "tapewriter/decoder/start.h"

#include <stdlib.h>

enum { STARTS_PER_CYCLE = 16, LEADER_CYCLES_TRIED = 3, PHASE_CYCLES = 6 };
enum { MOST_STARTS = 2 * LEADER_CYCLES_TRIED * STARTS_PER_CYCLE };
/* A long trial just fits the shortest Spectrum header. */
enum { LONG_TRIAL_STEPS = 140, SHORT_TRIAL_STEPS = 24 };
/* The ratio of power to noise that is supposed until it has been measured. */
enum { FIRST_RATIO = 32 };

/* A short search from each of several supposed ends of the leader. */
struct trial {
    int starts, steps;
    struct learning learning;
};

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
        score +=
            search_match(means[FITTED + i], crealf(now)) * endings->each / search->code->bit[0];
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
                        .noise = power / FIRST_RATIO,
                        .strength = 1};
    if (model->turn == 0) path.model.turn = endings->turns[ending];
    path.score -= power * power_of(path.model.turn - endings->turns[ending]) / 2;
    if (code->sync > 0) {
        const float complex heard =
            signal_cycle(search->signal, path.time, code->sync * path.stretch);
        path.score +=
            code->sync / code->bit[0] *
            search_match(heard * path.model.turn, model->amplitude[code->sync > code->bit[1]]);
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
    search_start(search, path);
    while (search->newest.time < until) {
        search_step(search);
        if (search->newest.shortfall == 0) path->model = search->newest.model;
    }
    const double score = score_at(&search->newest, until);
    search_step(search);
    return fmax(score, score_at(&search->newest, until));
}

static struct start best_start(struct search *search, const struct endings *endings,
                               const struct model *model, const struct trial *trial) {
    const double until =
        endings->first + MOST_STARTS * endings->each + trial->steps * search->code->bit[0];
    const int first = (MOST_STARTS - trial->starts) / 2;
    double scores[MOST_STARTS];
    struct start start = {0};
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
    double rival = -INFINITY;
    for (int i = 0; i < trial->starts; i++)
        if (abs(i - best) * endings->each > 0.75 * search->code->bit[0])
            rival = fmax(rival, scores[i]);
    start.certainty = search_certainty(scores[best] - rival, noise);
    return start;
}

/* A start that is a bit early or late could pass the Spectrum's checksum, so it is chosen with
   care: first the amplitudes, then the phase shift, and with those fixed the moment. */
struct start start_find(struct search *search, const struct leader *leader) {
    static const struct trial amplitudes = {STARTS_PER_CYCLE, LONG_TRIAL_STEPS, {0.02F, 0.1F, 0}},
                              phase = {MOST_STARTS, LONG_TRIAL_STEPS, {0, 0, 0}},
                              moment = {MOST_STARTS, SHORT_TRIAL_STEPS, {0, 0, 0}};
    struct endings endings;
    study_leader(search, leader, &endings);
    struct model model = {.amplitude = {leader->amplitude, leader->amplitude}};
    model = best_start(search, &endings, &model, &amplitudes).path.model;
    model.turn = 0;
    const struct start start = best_start(search, &endings, &model, &phase);
    if (search->code->sync == 0) return (struct start){start.path, UINT8_MAX};
    return best_start(search, &endings, &start.path.model, &moment);
}
