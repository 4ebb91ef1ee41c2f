/* live.h: a machine in the user's terminal, at its true speed. */
#ifndef CLI_LIVE_H
#define CLI_LIVE_H
#include "cli/session.h"

/* Runs until the user quits or a signal comes, and then finishes the session. */
bool live_run(struct session *session);
#endif
