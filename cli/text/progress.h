/* progress.h: shows how far long work has got. */
#ifndef CLI_TEXT_PROGRESS_H
#define CLI_TEXT_PROGRESS_H
#include "tapewriter/tape.h"

/* Shows "VERB FILE" and a percentage on standard error, if that is a terminal. A report of 1 wipes
 * the line. */
struct tape_progress progress_start(const char *verb, const char *file, struct arena *arena);
#endif
