#include <math.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/file.h"
#include "tapewriter/audio.h"
#include "tapewriter/audio/sndfile_library.h"
#include "tapewriter/format.h"

enum { CHUNK_SAMPLES = 16384 };

/* Floating-point files can hold anything; this keeps sums of their samples finite. */
static const float loudest_sample = 1e6F;

struct audio_reader {
    struct sndfile_library library;
    SNDFILE *sound;
    int descriptor;
    struct audio_facts facts;
    uint64_t frames_read;
    bool channels_differed;
    struct envelope envelope;
    float chunk[CHUNK_SAMPLES];
};

/* libsndfile may close a descriptor that it cannot make sense of, so it gets its own. */
static SNDFILE *open_sound(const struct sndfile_library *library, int descriptor, SF_INFO *info) {
    lseek(descriptor, 0, SEEK_SET);
    return library->open_fd(dup(descriptor), SFM_READ, info, SF_TRUE);
}

bool audio_recognises(int descriptor, struct arena *arena) {
    struct sndfile_library library;
    SF_INFO info = {0};
    if (!sndfile_load(&library, NULL, &(struct diag){.arena = arena})) return false;
    SNDFILE *sound = open_sound(&library, descriptor, &info);
    if (sound) library.close(sound);
    return sound != NULL;
}

/* libsndfile hides this. A program that wrote to a pipe leaves a huge size, which is no fault. */
static bool is_cut_off_wav(int descriptor) {
    enum { RIFF_HEADER = 8, UNKNOWN_SIZE = 0x7FFF0000 };
    uint8_t head[RIFF_HEADER];
    struct stat status;
    if (pread(descriptor, head, sizeof head, 0) != sizeof head || fstat(descriptor, &status))
        return false;
    const off_t size = word_at(head + 4) | (off_t)word_at(head + 6) << 16;
    return !memcmp(head, "RIFF", 4) && size < UNKNOWN_SIZE && size > status.st_size;
}

static uint64_t most_frames(uint32_t rate) {
    return (uint64_t)rate * TAPE_MAX_SECONDS;
}

static bool check_limits(const SF_INFO *info, struct location where, struct diag *diag) {
    if (info->samplerate < AUDIO_LOWEST_RATE || info->samplerate > AUDIO_HIGHEST_RATE)
        return diag_error(diag, where, "a rate of %d Hz is outside the limits of %d to %d Hz",
                          info->samplerate, AUDIO_LOWEST_RATE, AUDIO_HIGHEST_RATE);
    if (info->channels > AUDIO_MAX_CHANNELS)
        return diag_error(diag, where, "%d channels are more than the limit of %d", info->channels,
                          AUDIO_MAX_CHANNELS);
    if (info->frames != SF_COUNT_MAX &&
        (uint64_t)info->frames > most_frames((uint32_t)info->samplerate))
        return diag_error(diag, where, "the recording is longer than the limit of %d hours",
                          TAPE_MAX_HOURS);
    return true;
}

struct audio_reader *audio_open_descriptor(int descriptor, const char *file, struct arena *arena,
                                           struct diag *diag) {
    const struct location where = location_of_file(file);
    SF_INFO info = {0};
    struct audio_reader *reader = ARENA_NEW(arena, struct audio_reader);
    reader->descriptor = descriptor;
    if (sndfile_load(&reader->library, file, diag)) {
        reader->sound = open_sound(&reader->library, descriptor, &info);
        if (!reader->sound)
            diag_error(diag, where, "cannot read it as audio: %s", reader->library.strerror(NULL));
    }
    if (!reader->sound || !check_limits(&info, where, diag)) {
        audio_close(reader);
        return NULL;
    }
    if (is_cut_off_wav(descriptor))
        diag_warning(diag, where, "the file is cut off: it is shorter than its header says");
    reader->facts = (struct audio_facts){(uint32_t)info.samplerate, (uint32_t)info.channels,
                                         (uint64_t)info.frames};
    reader->envelope.rate = reader->facts.rate;
    return reader;
}

struct audio_reader *audio_open(const char *path, struct arena *arena, struct diag *diag) {
    const int descriptor = file_open_seekable(path, TAPE_MAX_AUDIO_COPY, diag);
    if (descriptor < 0) return NULL;
    return audio_open_descriptor(descriptor, file_input_name(path), arena, diag);
}

struct audio_facts audio_facts_of(const struct audio_reader *reader) {
    return reader->facts;
}

static bool frames_differ(const float *frames, size_t count, size_t channels) {
    for (size_t channel = 1; channel < channels; channel++)
        for (size_t i = 0; i < count; i++)
            if (frames[i * channels + channel] != frames[i * channels]) return true;
    return false;
}

size_t audio_read(struct audio_reader *reader, uint32_t channel, float *samples, size_t count) {
    const size_t channels = reader->facts.channels;
    const size_t chunk_frames = CHUNK_SAMPLES / channels;
    size_t done = 0;
    while (done < count && reader->frames_read < most_frames(reader->facts.rate)) {
        const size_t wanted = count - done < chunk_frames ? count - done : chunk_frames;
        const sf_count_t got =
            reader->library.readf_float(reader->sound, reader->chunk, (sf_count_t)wanted);
        if (got <= 0) break;
        for (size_t i = 0; i < (size_t)got; i++) {
            const float sample = reader->chunk[i * channels + channel];
            samples[done++] = fabsf(sample) < loudest_sample ? sample : 0;
        }
        reader->frames_read += (uint64_t)got;
        if (!reader->channels_differed)
            reader->channels_differed = frames_differ(reader->chunk, (size_t)got, channels);
    }
    envelope_add(&reader->envelope, reader->frames_read - done, samples, done);
    return done;
}

const struct envelope *audio_envelope(const struct audio_reader *reader) {
    return &reader->envelope;
}

bool audio_channels_differed(const struct audio_reader *reader) {
    return reader->channels_differed;
}

/* Some codecs cannot seek, so the file is opened afresh. */
bool audio_rewind(struct audio_reader *reader) {
    SF_INFO info = {0};
    reader->library.close(reader->sound);
    reader->sound = open_sound(&reader->library, reader->descriptor, &info);
    reader->frames_read = 0;
    return reader->sound && (uint32_t)info.channels == reader->facts.channels;
}

void audio_close(struct audio_reader *reader) {
    if (reader->sound) reader->library.close(reader->sound);
    close(reader->descriptor);
}
