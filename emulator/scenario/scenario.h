/* scenario.h: the tests that a listing carries in its directives; see docs/scenarios.md. */
#ifndef EMULATOR_SCENARIO_SCENARIO_H
#define EMULATOR_SCENARIO_SCENARIO_H
#include "emulator/scenario/signal.h"
#include "tapewriter/tape.h"
#include "tokenizer/listing.h"

enum { SCENARIO_USUAL_SECONDS = 60, SCENARIO_MOST_SECONDS = 3600 };

enum step_kind {
    /* Actions */
    STEP_TYPE,
    STEP_PRESS,
    STEP_PLAY,
    STEP_DEVICE,
    STEP_WAIT,
    STEP_SECONDS,
    STEP_RELOAD,
    /* Checks */
    STEP_EXPECT,
    STEP_ABSENT,
    STEP_ROWS,
    STEP_SCREEN,
    STEP_BORDER,
    STEP_REPORT,
    STEP_PRINTER,
    STEP_SENT,
    STEP_KIND_COUNT
};

struct step {
    enum step_kind kind;
    struct location where;
    const char *text;     /* as written; for rows, each with a newline before it, and one after */
    double number;        /* seconds, a colour or a checksum */
    struct signal signal; /* to play, or that was sent */
};

enum scenario_forms { SCENARIO_BOTH_FORMS, SCENARIO_TOKENIZED, SCENARIO_COMPILED };

struct scenario {
    const char *title; /* empty if it has none */
    struct location where;
    enum scenario_forms only;
    VECTOR(struct step) steps;
};

struct scenarios {
    VECTOR(struct scenario) list;
};

/* Reports each of the listing's directives that is no scenario's. False if there was any. */
bool scenario_check_keys(const struct listing *listing, enum severity severity, struct diag *diag);
/* A scenario that checks nothing is an error. Unknown directives are passed over. */
bool scenario_read(const struct listing *listing, struct arena *arena, struct diag *diag,
                   struct scenarios *scenarios);

/* Gives a fresh machine whose program has just started, or null with an error. It loads the tape
   under test, or `saved` if that is not null. */
struct scenario_host {
    void *context;
    struct emulator *(*start)(void *context, const struct tape *saved);
};

/* Stops at the first step that fails, with an error there. Sets `*last` to the machine as it
   ended, or to null if none started. */
bool scenario_run(const struct scenario *scenario, struct scenario_host host, struct arena *arena,
                  struct diag *diag, struct emulator **last);
#endif
