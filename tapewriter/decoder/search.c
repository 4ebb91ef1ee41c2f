#include "tapewriter/decoder/search.h"

/* Of each bit's error in time, the parts that correct the next bit's start and the speed. */
static const double phase_gain = 0.25, stretch_gain = 0.016;
static const double most_wobble = 1.1;
/* A good step gives about this much evidence, so a shortfall is soon made up after a dropout. */
static const float good_evidence = 0.55F, most_shortfall = 12;

/* How many bits each running mean covers. */
enum { STRENGTH_MEMORY = 8, NOISE_MEMORY = 32 };
/* With a power so many times the noise, a change of level can be believed much sooner. */
enum { CLEAR_RATIO = 25, CLEAR_HASTE = 6 };
/* A bit that misses by so many standard deviations has odds of no more than 150 to 1. */
enum { UPSET_DEVIATIONS = 5, UPSET_CERTAINTY = 20 };

uint8_t search_certainty(double lead, float noise) {
    const float odds = (float)lead / (noise + SIGNAL_FAINTEST * SIGNAL_FAINTEST);
    return (uint8_t)clamped(BIT_CERTAINTY_SCALE * odds, 0, UINT8_MAX);
}

/* Recent bits are either strong, or faint but still in phase. */
static bool has_signal(const struct path *path) {
    const float strong = 0.55F, faintest = 0.02F, most_blur = 0.2F;
    return path->strength >= strong || path->blur < (path->strength - faintest) * most_blur;
}

/* A path that has lost the signal keeps its old level, or it would learn to follow the noise. */
static void learn(struct path *path, const struct learning *learning, int bit, float strength,
                  float early) {
    path->strength += (strength - path->strength) / STRENGTH_MEMORY;
    path->blur += (fabsf(early) - path->blur) / STRENGTH_MEMORY;
    if (!has_signal(path)) return;
    const float excess = clamped(strength - 1, -1, 1);
    const float power = path->model.amplitude[0] * path->model.amplitude[0], fading = 0.4F;
    const bool is_clear = power > CLEAR_RATIO * path->noise && strength > fading;
    const float level = is_clear ? CLEAR_HASTE * learning->level : learning->level;
    path->model.amplitude[bit] *= 1 + (level + learning->tone) * excess;
    path->model.amplitude[!bit] *= 1 + level * excess;
    /* Timing follows the mean phase. What is left is a shift common to both lengths of cycle. */
    path->model.turn *= phasor(1, learning->turn * (bit ? -early : early));
    path->model.turn *= (3 - power_of(path->model.turn)) / 2;
}

/* The odds assume steady noise, which a click or a short dropout belies. */
static bool is_upset(const struct path *path, int bit, float complex heard) {
    const float amplitude = path->model.amplitude[bit], miss = power_of(heard - amplitude);
    return miss > amplitude * amplitude / 3 &&
           miss * (float)(1 + bit) > UPSET_DEVIATIONS * UPSET_DEVIATIONS * path->noise;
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
    path->noise += (steps * cimagf(heard) * cimagf(heard) - path->noise) / NOISE_MEMORY;
    const float miss = clamped(strength - 1, -1, 1);
    /* Too faint counts against a signal far more than too loud. */
    const float evidence = good_evidence - (miss < 0 ? 2 : 0.5F) * miss * miss - early * early / 2;
    path->shortfall = clamped(path->shortfall - steps * evidence, 0, most_shortfall);
    path->zeros = bit ? 0 : path->zeros + 1;
    path->last.time = (float)(path->time - search->origin);
    path->last.value = (uint8_t)bit;
    path->last.strength = (uint8_t)(clamped(strength, 0, 2) * BIT_FULL_STRENGTH);
    learn(path, &search->learning, bit, strength, early);
}

void search_step(struct search *search) {
    const struct path *from[] = {&search->newest, &search->older};
    float complex heard[2];
    double scores[2];
    for (int bit = 0; bit < 2; bit++) {
        const struct path *path = from[bit];
        const double period = search->code->bit[bit] * path->stretch;
        heard[bit] = signal_cycle(search->signal, path->time, period) * path->model.turn;
        scores[bit] = path->score + search->code->bit[bit] / search->code->bit[0] *
                                        search_match(heard[bit], path->model.amplitude[bit]);
    }
    const int bit = scores[1] > scores[0];
    struct path next = *from[bit];
    next.gain = (scores[bit] - next.score) / (search->code->bit[bit] * next.stretch);
    next.score = scores[bit];
    next.last.certainty = search_certainty(scores[bit] - scores[!bit], next.noise);
    if (is_upset(&next, bit, heard[bit]) && next.last.certainty > UPSET_CERTAINTY)
        next.last.certainty = UPSET_CERTAINTY;
    advance(search, &next, bit, heard[bit]);
    search->older = search->newest;
    search->newest = next;
}

void search_start(struct search *search, const struct path *path) {
    search->newest = search->older = *path;
    search->older.score = -INFINITY;
}
