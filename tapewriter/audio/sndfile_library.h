/* sndfile_library.h: libsndfile, loaded when audio is first needed. With its codecs it takes longer
   to load than a large listing takes to tokenize, and most commands never touch it. */
#ifndef TAPEWRITER_AUDIO_SNDFILE_LIBRARY_H
#define TAPEWRITER_AUDIO_SNDFILE_LIBRARY_H
#include <sndfile.h>

#include "base/diag.h"

struct sndfile_library {
    SNDFILE *(*open_fd)(int descriptor, int mode, SF_INFO *info, int close_descriptor);
    sf_count_t (*readf_float)(SNDFILE *sound, float *samples, sf_count_t frames);
    sf_count_t (*write_int)(SNDFILE *sound, const int *samples, sf_count_t count);
    int (*close)(SNDFILE *sound);
    const char *(*strerror)(SNDFILE *sound);
    const char *(*error_number)(int error);
};

/* False, with a failure that names `file`, if it is not installed. It then stays loaded. */
bool sndfile_load(struct sndfile_library *library, const char *file, struct diag *diag);
#endif
