/* file.h: files in, with a limit, and out, whole or not at all. The path "-" means standard input
   or output. Problems go to `diag`: a file past its limit is an error, the rest are failures. */
#ifndef BASE_FILE_H
#define BASE_FILE_H
#include "base/diag.h"

bool file_is_standard(const char *path);
/* What messages call an input. */
const char *file_input_name(const char *path);
/* What follows the last slash. */
const char *file_base_name(const char *path);
/* What follows the base name's last dot; empty if it has none. */
const char *file_extension(const char *path);
/* The base name without its extension. */
const char *file_stem(const char *path, struct arena *arena);
/* `relative` as seen from the folder that holds `path`. An absolute one is returned as it is. */
const char *file_beside(const char *path, const char *relative, struct arena *arena);
/* Whether both exist and are one file. */
bool file_is_same(const char *left, const char *right);
/* Makes a folder and those above it, unless they exist. */
bool file_make_folder(const char *path, struct diag *diag);

/* The contents belong to `arena`, and a zero byte follows them. */
bool file_read(const char *path, size_t limit, struct arena *arena, struct diag *diag,
               struct bytes *contents);
/* For inputs too long to hold: a seekable descriptor at offset 0, for the caller to close, or -1.
   A pipe is first copied to a scratch file, and may bring at most `pipe_limit` bytes. */
int file_open_seekable(const char *path, size_t pipe_limit, struct diag *diag);
/* An empty file with no name, which is gone once closed; or -1. Messages name `purpose`. */
int file_open_scratch(const char *purpose, struct diag *diag);

/* Replaces the file in one step, keeping its permissions and any link to it. A full disk or an
   interrupt leaves the old one. A device or a pipe is simply written to. */
bool file_write(const char *path, struct bytes contents, struct diag *diag);

/* The same for output too long to hold. Write to `descriptor`, which is seekable whatever `path`
   is, then call one of commit and abandon. Nothing reaches `path` before the commit. */
struct file_output {
    const char *path;
    int descriptor;
};
bool file_output_open(struct file_output *output, const char *path, struct diag *diag);
bool file_output_add(const struct file_output *output, struct bytes data, struct diag *diag);
bool file_output_commit(struct file_output *output, struct diag *diag);
void file_output_abandon(struct file_output *output);
#endif
