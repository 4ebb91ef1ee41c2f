#include "tapewriter/formats/gzip.h"

#include <sys/stat.h>
#include <unistd.h>
#include <zlib.h>

#include "base/file.h"

enum { CHUNK_SIZE = 64 * 1024, TRAILER_SIZE_FIELD = 4, BEST_RATIO = 1032 };

bool gzip_matches(struct bytes head) {
    return head.size >= 3 && head.data[0] == 0x1F && head.data[1] == 0x8B &&
           head.data[2] == Z_DEFLATED;
}

/* The size in the trailer allows a refusal without the work. It is 0 if it cannot be true. */
static size_t stated_size(int descriptor) {
    struct stat status;
    uint8_t field[TRAILER_SIZE_FIELD];
    if (fstat(descriptor, &status) ||
        pread(descriptor, field, sizeof field, status.st_size - TRAILER_SIZE_FIELD) != sizeof field)
        return 0;
    const size_t size = codec_number_at(field, sizeof field);
    return size / BEST_RATIO <= (size_t)status.st_size ? size : 0;
}

static bool copy_out(const struct tape_file *file, gzFile packed, size_t stated,
                     const struct file_output *to, size_t (*limit_for)(struct bytes head)) {
    uint8_t chunk[CHUNK_SIZE];
    size_t total = 0, limit = 0;
    for (int got; (got = gzread(packed, chunk, sizeof chunk)) > 0;) {
        const struct bytes part = {chunk, (size_t)got};
        if (!total) limit = limit_for(part);
        total += part.size;
        /* A cut-off file has no trailer, so a small one is not judged by it. */
        if (total > limit || (total > TAPE_MAX_FILE_SIZE && stated > limit))
            return diag_error(file->diag, file->where, "it expands past the limit of %zu MiB",
                              limit >> 20);
        if (!file_output_add(to, part, file->diag)) return false;
    }
    int error = Z_OK;
    gzerror(packed, &error);
    return error == Z_OK ||
           diag_error(file->diag, file->where, "its gzip data is cut off or corrupt");
}

int gzip_expand(const struct tape_file *file, int descriptor,
                size_t (*limit_for)(struct bytes head)) {
    const struct file_output scratch = {file->where.file,
                                        file_open_scratch(file->where.file, file->diag)};
    if (scratch.descriptor < 0) return -1;
    gzFile packed = gzdopen(dup(descriptor), "rb");
    if (!packed) diag_failure(file->diag, file->where, "cannot start to undo its gzip");
    const bool copied =
        packed && copy_out(file, packed, stated_size(descriptor), &scratch, limit_for);
    if (packed) gzclose(packed);
    if (copied) return scratch.descriptor;
    close(scratch.descriptor);
    return -1;
}
