#include "tapewriter/audio/sndfile_library.h"

#include <dlfcn.h>
#include <string.h>

/* ISO C has no cast from a data pointer to a function pointer; POSIX makes them the same bytes. */
static bool find(void *handle, const char *name, void *function_pointer) {
    void *address = dlsym(handle, name);
    memcpy(function_pointer, &address, sizeof address);
    return address != NULL;
}

bool sndfile_load(struct sndfile_library *library, const char *file, struct diag *diag) {
    void *handle = dlopen("libsndfile.so.1", RTLD_LAZY);
    if (handle && find(handle, "sf_open_fd", &library->open_fd) &&
        find(handle, "sf_readf_float", &library->readf_float) &&
        find(handle, "sf_write_int", &library->write_int) &&
        find(handle, "sf_close", &library->close) &&
        find(handle, "sf_strerror", &library->strerror) &&
        find(handle, "sf_error_number", &library->error_number))
        return true;
    diag_failure(diag, location_of_file(file), "audio needs libsndfile: %s", dlerror());
    return false;
}
