/* live.h: a machine in the user's terminal, at its true speed. */
#ifndef CLI_MACHINE_LIVE_H
#define CLI_MACHINE_LIVE_H
#include "cli/machine/session.h"

/* Runs until the user quits or a signal comes, and then finishes the session. */
bool live_run(struct session *session);
#endif
