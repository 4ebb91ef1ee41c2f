/* search.h: a Viterbi search for the likeliest bits of a cycle code.

   Time is cut into steps as long as a 0. The best path to each step comes by a 0 from the step
   before or by a 1 from the one before that, and each path carries its own idea of the tape's
   speed, level and phase shift. Whole cycles are matched, not edges, so noise averages out. */
#ifndef TAPEWRITER_DECODER_SEARCH_H
#define TAPEWRITER_DECODER_SEARCH_H
#include "tapewriter/decoder/cycles.h"

/* What the tape and the deck have done to the signal. */
struct model {
    float complex turn; /* undoes their polarity and phase shift */
    float amplitude[2];
};

struct path {
    double score;   /* the log likelihood, times the noise's variance */
    double gain;    /* how fast the last bit added to the score, per second */
    double time;    /* where its next bit starts */
    double stretch; /* above 1 if the tape is slow */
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
    struct tape_signal *signal;
    const struct cycle_code *code;
    struct learning learning;
    double origin, usual_stretch;
    struct path newest, older;
};

/* What a step's worth of signal adds to a score, if it was expected at this amplitude. */
static inline float search_match(float complex heard, float amplitude) {
    return amplitude * (crealf(heard) - amplitude / 2);
}

/* As a heard_bit has it, for a score that leads its rival's by so much. */
uint8_t search_certainty(double lead, float noise);
void search_start(struct search *search, const struct path *path);
/* Makes `newest` the best path to the next step. */
void search_step(struct search *search);
#endif
