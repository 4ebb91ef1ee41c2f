/* file_path.c: the parts of a path, found without touching the disk. */
#include <string.h>

#include "base/file.h"

bool file_is_standard(const char *path) {
    return !strcmp(path, "-");
}

const char *file_input_name(const char *path) {
    return file_is_standard(path) ? "<stdin>" : path;
}

const char *file_base_name(const char *path) {
    const char *slash = strrchr(path, '/');
    return slash ? slash + 1 : path;
}

const char *file_extension(const char *path) {
    const char *dot = strrchr(file_base_name(path), '.');
    return dot ? dot + 1 : "";
}

const char *file_stem(const char *path, struct arena *arena) {
    const char *name = file_base_name(path);
    const char *dot = strrchr(name, '.');
    return dot && dot != name ? arena_copy(arena, name, (size_t)(dot - name)) : name;
}

const char *file_beside(const char *path, const char *relative, struct arena *arena) {
    if (*relative == '/') return relative;
    return arena_format(arena, "%.*s%s", (int)(file_base_name(path) - path), path, relative);
}
