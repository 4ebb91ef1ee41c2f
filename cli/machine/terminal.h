/* terminal.h: takes over the user's terminal, and gives it back as it was. */
#ifndef CLI_MACHINE_TERMINAL_H
#define CLI_MACHINE_TERMINAL_H
#include "base/buffer.h"

#include <signal.h>
#include <termios.h>

/* While it is open, the signals that would end or stop the process wait for terminal_sleep. */
struct terminal {
    struct termios settings;
    sigset_t held_back, earlier_mask;
    int ending_signal; /* 0 if none has come */
    bool needs_repaint;
};

/* Whether standard input and output are both a terminal. */
bool terminal_is_present(void);
bool terminal_open(struct terminal *terminal);
void terminal_close(struct terminal *terminal);
/* After terminal_close: lets any signal that came take its course. */
void terminal_release_signals(const struct terminal *terminal);

unsigned terminal_rows(void);
bool terminal_write(struct bytes text);
/* Appends what has been typed, without waiting. False if the terminal has gone. */
bool terminal_read(struct buffer *typed);
/* False if a signal has asked the process to end. */
bool terminal_sleep(struct terminal *terminal, double seconds);
#endif
