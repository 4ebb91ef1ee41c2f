#include "base/file.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum { CHUNK_SIZE = 64 * 1024, NAME_ATTEMPTS = 100, KIB = 1024, MIB = 1024 * KIB };

bool file_is_same(const char *left, const char *right) {
    struct stat one;
    struct stat other;
    return !stat(left, &one) && !stat(right, &other) && one.st_dev == other.st_dev &&
           one.st_ino == other.st_ino;
}

static bool cannot(const char *verb, const char *name, struct diag *diag) {
    return diag_failure(diag, location_of_file(name), "cannot %s: %s", verb, strerror(errno));
}

static bool cannot_write(const char *path, struct diag *diag) {
    return cannot("write", file_is_standard(path) ? "<stdout>" : path, diag);
}

bool file_make_folder(const char *path, struct diag *diag) {
    char *partial = arena_format(diag->arena, "%s/", path);
    for (char *slash = strchr(partial + 1, '/'); slash; slash = strchr(slash + 1, '/')) {
        *slash = 0;
        if (mkdir(partial, 0777) && errno != EEXIST) return cannot("make the folder", path, diag);
        *slash = '/';
    }
    return true;
}

static bool write_all(int descriptor, struct bytes data) {
    for (size_t done = 0; done < data.size;) {
        const ssize_t written = write(descriptor, data.data + done, data.size - done);
        if (written < 0 && errno != EINTR) return false;
        if (written > 0) done += (size_t)written;
    }
    return true;
}

static ssize_t read_chunk(int descriptor, uint8_t *chunk) {
    for (;;) {
        const ssize_t size = read(descriptor, chunk, CHUNK_SIZE);
        if (size >= 0 || errno != EINTR) return size;
    }
}

/* Copies to the end of `from`, or until `*copied` has passed `limit`. */
static bool copy(int from, int to, size_t limit, size_t *copied) {
    uint8_t chunk[CHUNK_SIZE];
    for (*copied = 0; *copied <= limit;) {
        const ssize_t size = read_chunk(from, chunk);
        if (size <= 0) return size == 0;
        if (!write_all(to, (struct bytes){chunk, (size_t)size})) return false;
        *copied += (size_t)size;
    }
    return true;
}

static bool too_big(const char *name, size_t limit, struct diag *diag) {
    const size_t unit = limit % MIB == 0 ? MIB : limit % KIB == 0 ? KIB : 1;
    const char *unit_name = unit == MIB ? "MiB" : unit == KIB ? "KiB" : "bytes";
    return diag_error(diag, location_of_file(name), "the file is larger than the limit of %zu %s",
                      limit / unit, unit_name);
}

static int open_input(const char *path, struct diag *diag) {
    const int descriptor = file_is_standard(path) ? dup(STDIN_FILENO) : open(path, O_RDONLY);
    if (descriptor < 0) cannot("read", file_input_name(path), diag);
    return descriptor;
}

bool file_read(const char *path, size_t limit, struct arena *arena, struct diag *diag,
               struct bytes *contents) {
    const int descriptor = open_input(path, diag);
    if (descriptor < 0) return false;
    struct buffer buffer = {.arena = arena};
    uint8_t chunk[CHUNK_SIZE];
    ssize_t size = 0;
    while (buffer.size <= limit && (size = read_chunk(descriptor, chunk)) > 0)
        buffer_add(&buffer, chunk, (size_t)size);
    if (size < 0) cannot("read", file_input_name(path), diag);
    close(descriptor);
    if (buffer.size > limit) return too_big(file_input_name(path), limit, diag);
    buffer_text(&buffer);
    *contents = buffer_bytes(&buffer);
    return size == 0;
}

/* While a temporary file has a name, signals wait, so that none can leave it behind. */
static sigset_t hold_signals(void) {
    sigset_t all;
    sigset_t before;
    sigfillset(&all);
    sigprocmask(SIG_BLOCK, &all, &before);
    return before;
}

static void release_signals(const sigset_t *before) {
    sigprocmask(SIG_SETMASK, before, NULL);
}

/* Unlike mkstemp, this lets the umask decide the permissions. */
static int create_beside(const char *path, mode_t mode, struct arena *arena, const char **name) {
    int descriptor = -1;
    errno = EEXIST;
    for (int attempt = 0; descriptor < 0 && errno == EEXIST && attempt < NAME_ATTEMPTS; attempt++) {
        const char *base = arena_format(arena, ".ferric-%ld-%d.tmp", (long)getpid(), attempt);
        *name = file_beside(path, base, arena);
        descriptor = open(*name, O_RDWR | O_CREAT | O_EXCL, mode);
    }
    return descriptor;
}

static int create_nameless_beside(const char *path, struct arena *arena) {
    const sigset_t before = hold_signals();
    const char *name = NULL;
    const int descriptor = create_beside(path, 0600, arena, &name);
    if (descriptor >= 0) unlink(name);
    release_signals(&before);
    return descriptor;
}

int file_open_scratch(const char *purpose, struct diag *diag) {
    const char *folder = getenv("TMPDIR");
    const char *inside = arena_format(diag->arena, "%s/", folder && *folder ? folder : "/tmp");
    const int descriptor = create_nameless_beside(inside, diag->arena);
    if (descriptor < 0) cannot("make a scratch file", purpose, diag);
    return descriptor;
}

static int spool(int pipe, const char *name, size_t limit, struct diag *diag) {
    const int scratch = file_open_scratch(name, diag);
    if (scratch < 0) return -1;
    size_t size = 0;
    if (!copy(pipe, scratch, limit, &size) || lseek(scratch, 0, SEEK_SET))
        cannot("read", name, diag);
    else if (size > limit)
        too_big(name, limit, diag);
    else
        return scratch;
    close(scratch);
    return -1;
}

int file_open_seekable(const char *path, size_t pipe_limit, struct diag *diag) {
    const int descriptor = open_input(path, diag);
    if (descriptor < 0) return -1;
    struct stat status;
    if (!fstat(descriptor, &status) && S_ISREG(status.st_mode) && !lseek(descriptor, 0, SEEK_CUR))
        return descriptor;
    const int scratch = spool(descriptor, file_input_name(path), pipe_limit, diag);
    close(descriptor);
    return scratch;
}

/* What is to be written: the whole of `descriptor` or, if that is -1, `bytes`. */
struct content {
    int descriptor;
    struct bytes bytes;
};

static bool put(int to, struct content content) {
    if (content.descriptor < 0) return write_all(to, content.bytes);
    size_t size = 0;
    return !lseek(content.descriptor, 0, SEEK_SET) && copy(content.descriptor, to, SIZE_MAX, &size);
}

/* Some file systems report a full disk only on closing. */
static bool put_and_close(int to, struct content content) {
    if (to < 0) return false;
    const bool written = put(to, content);
    return !close(to) && written;
}

enum target { TARGET_STANDARD, TARGET_DEVICE, TARGET_OLD_FILE, TARGET_NEW_FILE };

static enum target target_of(const char *path, struct stat *status) {
    if (file_is_standard(path) || !strcmp(path, "/dev/stdout")) return TARGET_STANDARD;
    if (stat(path, status)) return TARGET_NEW_FILE;
    return S_ISREG(status->st_mode) ? TARGET_OLD_FILE : TARGET_DEVICE;
}

static bool replace(const char *path, const struct stat *old, struct content content,
                    struct arena *arena) {
    const sigset_t before = hold_signals();
    const char *temporary = NULL;
    const int descriptor = create_beside(path, 0666, arena, &temporary);
    if (descriptor >= 0 && old) fchmod(descriptor, old->st_mode & 0777);
    const bool replaced = put_and_close(descriptor, content) && !rename(temporary, path);
    const int reason = errno;
    if (descriptor >= 0 && !replaced) unlink(temporary);
    release_signals(&before);
    errno = reason;
    return replaced;
}

static const char *follow_links(const char *path, struct arena *arena) {
    char *resolved = realpath(path, NULL);
    if (resolved) path = arena_copy(arena, resolved, strlen(resolved));
    free(resolved);
    return path;
}

static bool deliver(const char *path, struct content content, struct arena *arena) {
    struct stat status;
    switch (target_of(path, &status)) {
    case TARGET_STANDARD: return !fflush(stdout) && put(STDOUT_FILENO, content);
    case TARGET_DEVICE: return put_and_close(open(path, O_WRONLY), content);
    case TARGET_OLD_FILE:
        return !access(path, W_OK) && replace(follow_links(path, arena), &status, content, arena);
    default: return replace(path, NULL, content, arena);
    }
}

bool file_write(const char *path, struct bytes contents, struct diag *diag) {
    return deliver(path, (struct content){-1, contents}, diag->arena) || cannot_write(path, diag);
}

bool file_output_open(struct file_output *output, const char *path, struct diag *diag) {
    struct stat status;
    const enum target target = target_of(path, &status);
    output->path = path;
    if (target == TARGET_STANDARD || target == TARGET_DEVICE) {
        output->descriptor = file_open_scratch(path, diag);
        return output->descriptor >= 0;
    }
    /* Beside the target, a folder that cannot be written to is found before the work is done. */
    output->descriptor = create_nameless_beside(path, diag->arena);
    return output->descriptor >= 0 || cannot_write(path, diag);
}

bool file_output_add(const struct file_output *output, struct bytes data, struct diag *diag) {
    return write_all(output->descriptor, data) || cannot_write(output->path, diag);
}

bool file_output_commit(struct file_output *output, struct diag *diag) {
    const struct content content = {.descriptor = output->descriptor};
    const bool done =
        deliver(output->path, content, diag->arena) || cannot_write(output->path, diag);
    file_output_abandon(output);
    return done;
}

void file_output_abandon(struct file_output *output) {
    if (output->descriptor >= 0) close(output->descriptor);
    output->descriptor = -1;
}
