#include <signal.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

#include "base/file.h"
#include "tests/support/test.h"

/* A file that holds "old", alone in a new folder. */
static const char *old_file(struct test *test) {
    char *folder = arena_format(test->arena, "/tmp/ferric-file-XXXXXX");
    CHECK(test, mkdtemp(folder) != NULL);
    const char *path = arena_format(test->arena, "%s/out", folder);
    CHECK(test, file_write(path, bytes_of_text("old"), test->diag));
    return path;
}

/* Checks what the file holds and that nothing else is in its folder, and removes both. */
static void expect_only(struct test *test, const char *path, const char *want) {
    struct bytes got = {0};
    CHECK(test, file_read(path, 100, test->arena, test->diag, &got));
    CHECK_BYTES(test, got, bytes_of_text(want));
    unlink(path);
    CHECK_INT(test, rmdir(file_beside(path, "", test->arena)), 0);
}

static void takes_paths_apart(struct test *test) {
    CHECK_TEXT(test, file_extension("a.b/c.tar.gz"), "gz");
    CHECK_TEXT(test, file_extension("a.b/c"), "");
    CHECK_TEXT(test, file_stem("a.b/c.bas", test->arena), "c");
    CHECK_TEXT(test, file_stem("a/.bas", test->arena), ".bas");
    CHECK_TEXT(test, file_beside("a/b", "c", test->arena), "a/c");
    CHECK_TEXT(test, file_beside("a/b", "/c", test->arena), "/c");
}

static void reads_up_to_the_limit_and_no_further(struct test *test) {
    const char *path = old_file(test);
    struct bytes got;
    CHECK(test, file_read(path, 3, test->arena, test->diag, &got));
    CHECK(test, !file_read(path, 2, test->arena, test->diag, &got));
    CHECK(test, !file_read("/dev/zero", 1 << 20, test->arena, test->diag, &got));
    CHECK_INT(test, file_open_seekable("/dev/zero", 1 << 10, test->diag), -1);
    CHECK_CONTAINS(test, test_messages(test),
                   "/out: error: the file is larger than the limit of 2");
    CHECK_CONTAINS(test, test_messages(test), "limit of 1 MiB");
    CHECK_CONTAINS(test, test_messages(test), "limit of 1 KiB");
    CHECK(test, !test->diag->failed);
    expect_only(test, path, "old");
}

static void a_folder_cannot_be_read_or_written(struct test *test) {
    struct bytes got;
    CHECK(test, !file_read("/", 10, test->arena, test->diag, &got));
    CHECK(test, !file_write("/", bytes_of_text("x"), test->diag));
    CHECK_TEXT(test, test_messages(test),
               "/: error: cannot read: Is a directory\n/: error: cannot write: Is a directory\n");
    CHECK(test, test->diag->failed);
}

static void replacing_keeps_permissions_and_links(struct test *test) {
    const char *path = old_file(test);
    const char *link = file_beside(path, "link", test->arena);
    CHECK_INT(test, chmod(path, 0640), 0);
    CHECK_INT(test, symlink("out", link), 0);
    CHECK(test, file_write(link, bytes_of_text("new"), test->diag));
    struct stat status;
    CHECK(test, !lstat(link, &status) && S_ISLNK(status.st_mode));
    CHECK(test, !stat(path, &status) && (status.st_mode & 0777) == 0640);
    unlink(link);
    expect_only(test, path, "new");
}

static void a_stream_arrives_only_when_committed(struct test *test) {
    for (int commit = 0; commit < 2; commit++) {
        const char *path = old_file(test);
        struct file_output output;
        CHECK(test, file_output_open(&output, path, test->diag));
        CHECK(test, file_output_add(&output, bytes_of_text("new"), test->diag));
        if (commit) CHECK(test, file_output_commit(&output, test->diag));
        file_output_abandon(&output);
        expect_only(test, path, commit ? "new" : "old");
    }
}

static void an_interrupt_leaves_nothing_behind(struct test *test) {
    const char *path = old_file(test);
    const pid_t child = fork();
    if (!child) {
        struct file_output output;
        file_output_open(&output, path, test->diag);
        file_output_add(&output, bytes_of_text("new"), test->diag);
        raise(SIGTERM);
    }
    int status = 0;
    CHECK(test, waitpid(child, &status, 0) == child && WIFSIGNALED(status));
    expect_only(test, path, "old");
}

static void a_full_disk_leaves_the_old_file(struct test *test) {
    const char *path = old_file(test);
    struct rlimit usual;
    getrlimit(RLIMIT_FSIZE, &usual);
    signal(SIGXFSZ, SIG_IGN);
    setrlimit(RLIMIT_FSIZE, &(struct rlimit){4, usual.rlim_max});
    const bool written = file_write(path, bytes_of_text("too long"), test->diag);
    setrlimit(RLIMIT_FSIZE, &usual);
    CHECK(test, !written && test->diag->failed);
    CHECK_CONTAINS(test, test_messages(test), "/out: error: cannot write: File too large");
    expect_only(test, path, "old");
}

TEST_MAIN(TEST(takes_paths_apart), TEST(reads_up_to_the_limit_and_no_further),
          TEST(a_folder_cannot_be_read_or_written), TEST(replacing_keeps_permissions_and_links),
          TEST(a_stream_arrives_only_when_committed), TEST(an_interrupt_leaves_nothing_behind),
          TEST(a_full_disk_leaves_the_old_file))
