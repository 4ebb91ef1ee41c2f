/* live_view.h: a machine's screen as text and escapes for a terminal, with notes beside it. */
#ifndef CLI_MACHINE_LIVE_VIEW_H
#define CLI_MACHINE_LIVE_VIEW_H
#include "emulator/screen.h"

struct live_view {
    bool coloured;
    bool flashed;                       /* flashing cells have their colours swapped */
    const char *notes[SCREEN_MAX_ROWS]; /* safe on a terminal; any may be null */
};

/* Appends what draws one row in its place. */
void live_view_row(const struct live_view *view, const struct screen *screen, unsigned row,
                   struct buffer *out);
#endif
