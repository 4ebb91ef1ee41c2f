#include "cli/machine/terminal.h"

#include "base/arena.h"

#include <errno.h>
#include <poll.h>
#include <sys/ioctl.h>
#include <unistd.h>

/* The alternate screen, with no cursor and no wrapping. */
#define TAKE_SCREEN "\033[?1049h\033[?25l\033[?7l"
#define RETURN_SCREEN "\033[0m\033[?7h\033[?25h\033[?1049l"

enum { USUAL_ROWS = 24 };

bool terminal_is_present(void) {
    return isatty(STDIN_FILENO) && isatty(STDOUT_FILENO);
}

bool terminal_write(struct bytes text) {
    for (size_t done = 0; done < text.size;) {
        ssize_t written = write(STDOUT_FILENO, text.data + done, text.size - done);
        if (written < 0 && errno != EINTR && errno != EAGAIN) return false;
        if (written > 0) done += (size_t)written;
    }
    return true;
}

static bool take_over(struct terminal *terminal) {
    if (tcgetattr(STDIN_FILENO, &terminal->settings) != 0) return false;
    struct termios raw = terminal->settings;
    raw.c_iflag &= ~(tcflag_t)(ICRNL | INLCR | IXON | ISTRIP);
    raw.c_lflag &= ~(tcflag_t)(ECHO | ICANON | IEXTEN | ISIG);
    raw.c_cc[VMIN] = 1;
    raw.c_cc[VTIME] = 0;
    if (tcsetattr(STDIN_FILENO, TCSADRAIN, &raw) != 0) return false;
    terminal_write(bytes_of_text(TAKE_SCREEN));
    terminal->needs_repaint = true;
    return true;
}

bool terminal_open(struct terminal *terminal) {
    static const int signals[] = {SIGHUP,  SIGINT,  SIGQUIT, SIGTERM, SIGPIPE,
                                  SIGALRM, SIGUSR1, SIGUSR2, SIGTSTP, SIGWINCH};
    *terminal = (struct terminal){0};
    sigemptyset(&terminal->held_back);
    for (size_t i = 0; i < COUNT_OF(signals); i++)
        sigaddset(&terminal->held_back, signals[i]);
    sigprocmask(SIG_BLOCK, &terminal->held_back, &terminal->earlier_mask);
    if (take_over(terminal)) return true;
    terminal_release_signals(terminal);
    return false;
}

void terminal_close(struct terminal *terminal) {
    terminal_write(bytes_of_text(RETURN_SCREEN));
    tcsetattr(STDIN_FILENO, TCSAFLUSH, &terminal->settings);
}

void terminal_release_signals(const struct terminal *terminal) {
    if (terminal->ending_signal) raise(terminal->ending_signal);
    sigprocmask(SIG_SETMASK, &terminal->earlier_mask, NULL);
}

unsigned terminal_rows(void) {
    struct winsize size;
    return ioctl(STDOUT_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_row ? size.ws_row : USUAL_ROWS;
}

bool terminal_read(struct buffer *typed) {
    struct pollfd input = {.fd = STDIN_FILENO, .events = POLLIN};
    if (poll(&input, 1, 0) <= 0) return true;
    uint8_t bytes[4096];
    ssize_t count = read(STDIN_FILENO, bytes, sizeof bytes);
    if (count > 0) buffer_add(typed, bytes, (size_t)count);
    return count > 0;
}

bool terminal_sleep(struct terminal *terminal, double seconds) {
    struct timespec wait = {.tv_nsec = seconds > 0 ? (long)(seconds * 1e9) : 0};
    int received = sigtimedwait(&terminal->held_back, NULL, &wait);
    if (received == SIGTSTP) {
        terminal_close(terminal);
        raise(SIGSTOP);
        return take_over(terminal);
    }
    if (received == SIGWINCH) {
        terminal->needs_repaint = true;
    } else if (received > 0) {
        terminal->ending_signal = received;
    }
    return terminal->ending_signal == 0;
}
