#include "tapewriter/decoder/leader.h"

enum { CYCLES_TO_FIND = 32, CYCLES_TO_LOCK = 8, FEWEST_CYCLES = 100 };

static const double most_speed_error = 0.15, longest_look_back = 0.5;
static const float least_steadiness = 0.55F, least_share = 0.05F;
/* Of each cycle's error, the part that goes to correct the next cycle's start, period and size. */
static const double phase_gain = 0.25, period_gain = 0.02;
static const float amplitude_gain = 1.0F / 16;
/* A good cycle adds 0.5 to the evidence for a tone, and a missing one takes 0.5 away. */
static const float evidence_offset = 0.45F, evidence_to_stop = 3;

struct follower {
    double time, period;
    float amplitude;
    double cycles; /* followed so far */
};

static bool is_leader(struct tone tone, double period) {
    return tone.steadiness > least_steadiness && tone.share > least_share &&
           fabs(tone.period / period - 1) < most_speed_error;
}

static struct follower lock_on(struct tape_signal *signal, double time, double period) {
    float complex mean = 0;
    for (int i = 0; i < CYCLES_TO_LOCK; i++)
        mean += signal_cycle(signal, time + i * period, period) / CYCLES_TO_LOCK;
    const double wait = CYCLES_TO_LOCK / 2.0 - cargf(mean) / (2 * M_PI);
    return (struct follower){time + wait * period, period, cabsf(mean) + SIGNAL_FAINTEST, 0};
}

/* Steps a cycle forwards (1) or backwards (-1), and returns the evidence that it gave. */
static float step(struct tape_signal *signal, struct follower *follower, int direction) {
    const float complex heard =
        signal_cycle(signal, follower->time, follower->period) / follower->amplitude;
    const float strength = crealf(heard), early = clamped(cimagf(heard), -1, 1);
    const double error = early * follower->period / (2 * M_PI);
    const float evidence =
        clamped(1 - fabsf(strength - 1), -0.5F, 1) - fabsf(early) / 3 - evidence_offset;
    follower->time += direction * follower->period - phase_gain * error;
    follower->period -= direction * period_gain * error;
    follower->amplitude *= 1 + amplitude_gain * clamped(strength - 1, -0.5F, 0.5F);
    follower->cycles++;
    return evidence;
}

/* The follower as it was when the evidence was greatest. */
static struct follower follow(struct tape_signal *signal, struct follower follower, int direction,
                              double limit) {
    const double period = follower.period;
    struct follower best = follower;
    for (float lost = 0; lost < evidence_to_stop && (limit - follower.time) * direction > 0 &&
                         fabs(follower.period / period - 1) < most_speed_error;) {
        lost -= step(signal, &follower, direction);
        if (lost > 0) continue;
        lost = 0;
        best = follower;
    }
    return best;
}

bool leader_follow(struct tape_signal *signal, double time, double period, struct leader *leader) {
    struct tone tone = signal_find_tone(signal, time, period, CYCLES_TO_FIND);
    if (!is_leader(tone, period)) return false;
    tone = signal_find_tone(signal, time, tone.period, CYCLES_TO_FIND);
    if (!is_leader(tone, period)) return false;
    const struct follower locked = lock_on(signal, time, tone.period);
    const struct follower first = follow(signal, locked, -1, time - longest_look_back);
    const struct follower last = follow(signal, locked, 1, INFINITY);
    *leader = (struct leader){.start = fmax(first.time + first.period, 0),
                              .end = last.time,
                              .period = last.period,
                              .mean_period =
                                  (last.time - first.time) / fmax(first.cycles + last.cycles, 1),
                              .amplitude = last.amplitude};
    return last.time > time + CYCLES_TO_FIND * period &&
           leader->end - leader->start > FEWEST_CYCLES * period;
}

double leader_onset(struct tape_signal *signal, double time, double period) {
    const double steadiness = 0.8, speed_error = 0.06;
    const struct tone tone = signal_find_tone(signal, time, period, CYCLES_TO_FIND);
    if (!is_leader(tone, period) || tone.steadiness < steadiness ||
        fabs(tone.period / period - 1) > speed_error)
        return 0;
    const struct follower locked = lock_on(signal, time, tone.period);
    const struct follower first = follow(signal, locked, -1, time - longest_look_back);
    const struct follower last = follow(signal, locked, 1, time + longest_look_back);
    return last.cycles > FEWEST_CYCLES ? first.time + first.period : 0;
}
