/* format.h: tapes from and to files of every format. */
#ifndef TAPEWRITER_FORMAT_H
#define TAPEWRITER_FORMAT_H
#include "tapewriter/audio.h"
#include "tapewriter/tape.h"

enum tape_format {
    FORMAT_NONE, /* not a tape */
    FORMAT_P,    /* also named .81 */
    FORMAT_P81,
    FORMAT_TAP,
    FORMAT_TZX,
    FORMAT_CSW,
    FORMAT_MZF,
    FORMAT_WAV, /* on reading, any audio */
    FORMAT_FLAC,
    FORMAT_COUNT
};

enum {
    TAPE_MAX_FILE_SIZE = 16 << 20,  /* of anything but audio, after any gzip is undone */
    TAPE_MAX_AUDIO_COPY = 512 << 20 /* of audio from a pipe, or once its gzip is undone */
};

/* By the path's extension, in either case. FORMAT_NONE if it is no tape's. */
enum tape_format tape_format_of_path(const char *path);
/* The only family that the format can hold, or FAMILY_COUNT if it is not just one. */
enum family tape_format_family(enum tape_format format);
/* Whether it has room for every kind of block on the tape. */
bool tape_format_holds(enum tape_format format, const struct tape *tape);
/* Whether it is made of samples, and so has a rate and a lead-in. */
bool tape_format_is_sampled(enum tape_format format);
/* Its usual extension, without the dot. */
const char *tape_format_extension(enum tape_format format);
/* As in "TZX file". */
const char *tape_format_title(enum tape_format format);

struct tape_input {
    enum tape_format format;
    struct tape tape;         /* has at least one block, unless the format is FORMAT_NONE */
    struct bytes other;       /* if it is FORMAT_NONE, the contents, with a zero byte after them */
    struct audio_facts audio; /* zeroed unless it is audio */
    const struct envelope *envelope; /* null unless it is audio */
};

/* Reads any file ("-" is standard input), undoing gzip, and goes by its content before its name.
   One that is neither a tape nor named like one comes back in `other`. Programs behind our fast
   loader come back as plain ones. Damaged blocks are no error here: see tape_report_faults. */
bool tape_read(const char *path, struct tape_progress progress, struct arena *arena,
               struct diag *diag, struct tape_input *input);
/* The same for contents already in memory, which are not gzipped and not audio. */
bool tape_parse(struct bytes contents, const char *file, struct arena *arena, struct diag *diag,
                struct tape_input *input);

struct tape_output {
    enum tape_format format;
    struct audio_options audio; /* CSW takes its rate, polarity and lead-in from here too */
    struct tape_progress progress;
};

/* False, with an error that names `path`, if the format cannot hold the tape. */
bool tape_check_fits(const struct tape *tape, const char *path, enum tape_format format,
                     struct diag *diag);
/* Checks that, and writes the whole file or nothing; "-" is standard output. */
bool tape_write(const struct tape *tape, const char *path, const struct tape_output *output,
                struct diag *diag);
#endif
