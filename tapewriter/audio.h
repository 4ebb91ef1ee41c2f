/* audio.h: sound files as streams of samples from -1 to 1. */
#ifndef TAPEWRITER_AUDIO_H
#define TAPEWRITER_AUDIO_H
#include "base/diag.h"
#include "tapewriter/audio/envelope.h"

enum { AUDIO_LOWEST_RATE = 4000, AUDIO_HIGHEST_RATE = 768000, AUDIO_MAX_CHANNELS = 8 };

/* Where a signal goes in the file written. */
enum audio_channels { AUDIO_MONO, AUDIO_LEFT, AUDIO_RIGHT, AUDIO_BOTH, AUDIO_ANTIPHASE };

struct audio_options {
    uint32_t rate; /* samples a second */
    uint32_t bits; /* 8, 16 or 24 */
    double level;  /* the peak, as a share of full scale */
    bool inverted;
    enum audio_channels channels;
    double lead_in; /* seconds of silence before a tape */
};

#define AUDIO_DEFAULTS                                                                             \
    ((struct audio_options){.rate = 44100, .bits = 16, .level = 0.9, .lead_in = 2})

struct audio_reader;

struct audio_facts {
    uint32_t rate, channels;
    uint64_t frames;
};

/* Opens whatever libsndfile can; "-" is standard input. Null, with a message, if it cannot. */
struct audio_reader *audio_open(const char *path, struct arena *arena, struct diag *diag);
/* The same for a seekable descriptor, which becomes the reader's to close, even if this fails.
   Messages name `file`. */
struct audio_reader *audio_open_descriptor(int descriptor, const char *file, struct arena *arena,
                                           struct diag *diag);
/* Whether libsndfile takes the file for audio. */
bool audio_recognises(int descriptor, struct arena *arena);
struct audio_facts audio_facts_of(const struct audio_reader *reader);
/* Reads the next samples of one channel (0 is the left). Fewer than `count` only at the end. */
size_t audio_read(struct audio_reader *reader, uint32_t channel, float *samples, size_t count);
/* Whether, in all that has been read, some channel has differed from the first. */
bool audio_channels_differed(const struct audio_reader *reader);
/* The outline of all that has been read. It outlives the reader. */
const struct envelope *audio_envelope(const struct audio_reader *reader);
bool audio_rewind(struct audio_reader *reader);
void audio_close(struct audio_reader *reader);

struct audio_writer;

/* Starts a FLAC file if `flac`, else a WAV. Null, with a message, if it cannot. */
struct audio_writer *audio_create(const char *path, bool flac, const struct audio_options *options,
                                  struct arena *arena, struct diag *diag);
/* Holds a level until `end`, in ticks (TAPE_TICKS_PER_SECOND) from the start of the file. Each
   edge goes to its nearest sample. */
void audio_hold(struct audio_writer *writer, float level, uint64_t end);
/* Samples from -1 to 1, to which the options' level and polarity are applied. */
void audio_write(struct audio_writer *writer, const float *samples, size_t count);
/* Call one of these. Nothing reaches `path` unless the commit succeeds. */
bool audio_commit(struct audio_writer *writer);
void audio_abandon(struct audio_writer *writer);
#endif
