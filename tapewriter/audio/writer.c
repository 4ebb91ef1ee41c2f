#include <math.h>
#include <unistd.h>

#include "base/file.h"
#include "tapewriter/audio.h"
#include "tapewriter/audio/sndfile_library.h"
#include "tapewriter/tape.h"

enum { CHUNK_SAMPLES = 16384 };

/* A WAV file's sizes are 32 bits, and its header takes a little of that. */
static const uint64_t most_wav_bytes = 0xFFFFFF00;

static const struct layout {
    int count;
    int signs[2];
} layouts[] = {
    [AUDIO_MONO] = {1, {1}},    [AUDIO_LEFT] = {2, {1, 0}},       [AUDIO_RIGHT] = {2, {0, 1}},
    [AUDIO_BOTH] = {2, {1, 1}}, [AUDIO_ANTIPHASE] = {2, {1, -1}},
};

struct audio_writer {
    struct sndfile_library library;
    SNDFILE *sound;
    struct file_output output;
    struct diag *diag;
    struct audio_options options;
    uint64_t frames, most_frames;
    bool failed;
    size_t waiting;
    int chunk[CHUNK_SAMPLES];
};

static int sound_format(bool flac, uint32_t bits) {
    const int narrow = flac ? SF_FORMAT_PCM_S8 : SF_FORMAT_PCM_U8;
    const int sample = bits == 8 ? narrow : bits == 16 ? SF_FORMAT_PCM_16 : SF_FORMAT_PCM_24;
    return (flac ? SF_FORMAT_FLAC : SF_FORMAT_WAV) | sample;
}

static void fail(struct audio_writer *writer, const char *reason) {
    if (!writer->failed)
        diag_failure(writer->diag, location_of_file(writer->output.path), "cannot write: %s",
                     reason);
    writer->failed = true;
}

struct audio_writer *audio_create(const char *path, bool flac, const struct audio_options *options,
                                  struct arena *arena, struct diag *diag) {
    struct audio_writer *writer = ARENA_NEW(arena, struct audio_writer);
    SF_INFO info = {.samplerate = (int)options->rate,
                    .channels = layouts[options->channels].count,
                    .format = sound_format(flac, options->bits)};
    writer->diag = diag;
    writer->options = *options;
    writer->most_frames =
        flac ? UINT64_MAX : most_wav_bytes / (options->bits / 8 * (uint64_t)info.channels);
    if (!sndfile_load(&writer->library, path, diag) ||
        !file_output_open(&writer->output, path, diag))
        return NULL;
    writer->sound =
        writer->library.open_fd(dup(writer->output.descriptor), SFM_WRITE, &info, SF_TRUE);
    if (writer->sound) return writer;
    fail(writer, writer->library.strerror(NULL));
    file_output_abandon(&writer->output);
    return NULL;
}

static void flush(struct audio_writer *writer) {
    const sf_count_t count = (sf_count_t)writer->waiting;
    writer->waiting = 0;
    if (writer->frames > writer->most_frames) fail(writer, "a WAV file holds at most 4 GiB");
    if (!writer->failed && writer->library.write_int(writer->sound, writer->chunk, count) != count)
        fail(writer, writer->library.strerror(writer->sound));
}

/* Rounds to the file's own depth, so that the two polarities match and silence is exactly 0. */
static int quantise(const struct audio_options *options, float level) {
    const double peak = (double)((1 << (options->bits - 1)) - 1) * options->level;
    const double clipped = level > 1 ? 1 : level < -1 ? -1 : level;
    const int value = (int)lround((options->inverted ? -clipped : clipped) * peak);
    return value * (1 << (32 - options->bits));
}

static void repeat(struct audio_writer *writer, float level, uint64_t frames) {
    const struct layout layout = layouts[writer->options.channels];
    const int value = quantise(&writer->options, level);
    for (writer->frames += frames; frames && !writer->failed; frames--) {
        for (int channel = 0; channel < layout.count; channel++)
            writer->chunk[writer->waiting++] = value * layout.signs[channel];
        if (writer->waiting == CHUNK_SAMPLES) flush(writer);
    }
}

void audio_hold(struct audio_writer *writer, float level, uint64_t end) {
    const uint64_t frame = tape_nearest_sample(end, writer->options.rate);
    if (frame > writer->frames) repeat(writer, level, frame - writer->frames);
}

void audio_write(struct audio_writer *writer, const float *samples, size_t count) {
    for (size_t i = 0; i < count; i++)
        repeat(writer, samples[i], 1);
}

bool audio_commit(struct audio_writer *writer) {
    flush(writer);
    const int error = writer->library.close(writer->sound);
    if (error) fail(writer, writer->library.error_number(error));
    if (!writer->failed) return file_output_commit(&writer->output, writer->diag);
    file_output_abandon(&writer->output);
    return false;
}

void audio_abandon(struct audio_writer *writer) {
    writer->library.close(writer->sound);
    file_output_abandon(&writer->output);
}
