/* The live machine, through a pseudo-terminal. */
#include "tapewriter/format.h"
#include "tests/support/machine_code.h"

#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <termios.h>
#include <time.h>
#include <unistd.h>

enum { PATIENCE_MS = 120000 };
#define QUIT "\021"
#define RESTORED "\033[?25h\033[?1049l"

struct user {
    struct test *test;
    char folder[32];
    int keyboard, terminal; /* the two ends */
    pid_t child;
    struct buffer seen;
};

static const char *path_of(const struct user *user, const char *name) {
    return arena_format(user->test->arena, "%s/%s", user->folder, name);
}

static struct user *sit_down(struct test *test) {
    struct user *user = ARENA_NEW(test->arena, struct user);
    *user = (struct user){test, "/tmp/ferric-live-XXXXXX", .seen.arena = test->arena};
    user->keyboard = posix_openpt(O_RDWR | O_NOCTTY);
    if (!mkdtemp(user->folder) || user->keyboard < 0 || grantpt(user->keyboard) ||
        unlockpt(user->keyboard))
        abort();
    user->terminal = open(ptsname(user->keyboard), O_RDWR | O_NOCTTY);
    return user;
}

static void start(struct user *user, const char *input) {
    const char *build = getenv("BUILD");
    char *program =
        realpath(arena_format(user->test->arena, "%s/ferric", build ? build : "build"), NULL);
    user->seen.size = 0;
    user->child = fork();
    if (user->child == 0) {
        for (int stream = STDIN_FILENO; stream <= STDERR_FILENO; stream++)
            dup2(user->terminal, stream);
        close(user->keyboard);
        unsetenv("ZX_ROMS");
        unsetenv("NO_COLOR");
        setenv("TERM", "xterm", 1);
        if (program && chdir(user->folder) == 0)
            execl(program, "ferric", "run", input, (char *)NULL);
        _exit(127);
    }
    free(program);
}

static struct user *start_code(struct test *test, enum machine_id machine, const char *source) {
    struct user *user = sit_down(test);
    struct tape_output output = {.format = FORMAT_TZX};
    CHECK(test, tape_write(machine_code_tape(test, machine, source), path_of(user, "code.tzx"),
                           &output, test->diag));
    start(user, "code.tzx");
    return user;
}

static double seconds_now(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + (double)now.tv_nsec / 1e9;
}

static bool see(struct user *user, const char *text) {
    struct pollfd output = {.fd = user->keyboard, .events = POLLIN};
    double end = seconds_now() + PATIENCE_MS / 1000.0;
    while (!strstr(buffer_text(&user->seen), text) && seconds_now() < end &&
           poll(&output, 1, PATIENCE_MS) > 0) {
        char bytes[4096];
        ssize_t count = read(user->keyboard, bytes, sizeof bytes);
        if (count <= 0) break;
        buffer_add(&user->seen, bytes, (size_t)count);
    }
    return CHECK_THAT(user->test, strstr(buffer_text(&user->seen), text), "never saw \"%s\"", text);
}

static void type(const struct user *user, const char *keys) {
    CHECK_INT(user->test, write(user->keyboard, keys, strlen(keys)), strlen(keys));
}

/* Gives the status, once the terminal is as it was. */
static int await_exit(struct user *user) {
    struct termios settings;
    int status = 0;
    if (!see(user, RESTORED)) kill(user->child, SIGKILL);
    waitpid(user->child, &status, 0);
    CHECK(user->test, tcgetattr(user->terminal, &settings) == 0 &&
                          (settings.c_lflag & (ECHO | ICANON | ISIG)) == (ECHO | ICANON | ISIG));
    return status;
}

static void leave(const struct user *user) {
    static const char *const names[] = {"code.tzx", "logbook-saved-1.p"};
    for (size_t i = 0; i < COUNT_OF(names); i++)
        unlink(path_of(user, names[i]));
    CHECK(user->test, rmdir(user->folder) == 0);
    close(user->keyboard);
    close(user->terminal);
}

static void keys_are_typed_and_escape_is_break(struct test *test) {
    struct user *user = start_code(
        test, MACHINE_SPECTRUM,
        " ld a,2\n call 1601h\n ld a,42h\n ld (23695),a\nagain: res 5,(iy+1)\n"
        "await: call 1f54h\n jr nc,broken\n bit 5,(iy+1)\n jr z,await\n ld a,(23560)\n rst 10h\n"
        " jr again\nbroken: rst 8\n db 20\n");
    see(user, "Ctrl-Q");
    type(user, "Hi £\033b");
    see(user, "\033[38;5;196;48;5;16mHi £*"); /* bright red on black */
    type(user, "\033");
    see(user, "stopped with report L/2:1");
    type(user, QUIT);
    CHECK_INT(test, await_exit(user), 0);
    leave(user);
}

/* Only a lower bound, since a busy host may be slower. */
static void the_machine_is_no_faster_than_the_real_one(struct test *test) {
    double began = seconds_now();
    struct user *user =
        start_code(test, MACHINE_SPECTRUM, " ld b,30\nwait: halt\n djnz wait\n ret\n");
    see(user, "report 0/2:1");
    CHECK(test, seconds_now() - began > 0.55);
    type(user, "\003");
    CHECK_INT(test, await_exit(user), 0);
    leave(user);
}

static void a_signal_restores_the_terminal(struct test *test) {
    static const int signals[] = {SIGTERM, SIGHUP, SIGINT};
    for (size_t i = 0; i < COUNT_OF(signals); i++) {
        struct user *user = start_code(test, MACHINE_ZX81, "forever: jr forever\n");
        see(user, "ZX81");
        kill(user->child, signals[i]);
        int status = await_exit(user);
        CHECK(test, WIFSIGNALED(status) && WTERMSIG(status) == signals[i]);
        leave(user);
    }
}

/* Each ~ is a rest, since a prompt shows a moment before the program listens. */
static void logbook_keeps_what_it_saves(struct test *test) {
    struct user *user = sit_down(test);
    char *listing = realpath("listings/practical-wireless/logbook.bas", NULL);
    start(user, listing);
    free(listing);
    see(user, "CONTACTS: 0 OF");
    type(user, "~~~n\r");
    see(user, "(UP TO 8");
    type(user, "~~~1.11\r9\r10\rg4anx\177b\r7\rcw\r5w\r59\r57\rhi\r");
    see(user, "P PRINT");
    type(user, "~~~m\r");
    see(user, "CONTACTS: 1 OF");
    type(user, "~~~s\r\r");
    see(user, "saved logbook-saved-1.p");
    type(user, QUIT);
    CHECK_INT(test, await_exit(user), 0);

    start(user, "logbook-saved-1.p");
    see(user, "CONTACTS: 1 OF");
    type(user, "~~~l\r");
    see(user, "G4ANB");
    type(user, QUIT);
    CHECK_INT(test, await_exit(user), 0);
    leave(user);
}

TEST_MAIN(TEST(logbook_keeps_what_it_saves), TEST(keys_are_typed_and_escape_is_break),
          TEST(the_machine_is_no_faster_than_the_real_one), TEST(a_signal_restores_the_terminal))
