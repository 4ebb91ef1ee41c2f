#include "tapewriter/formats/csw.h"

#include "base/deflate.h"
#include "tapewriter/decode.h"
#include "tapewriter/player.h"

static const char signature[] = "Compressed Square Wave\x1A";

enum { SIGNATURE_SIZE = sizeof signature - 1, RATE_AT = 0x19, WRITER_NAME_SIZE = 16 };
enum { RUN_LENGTHS = 1, ZLIB_RUN_LENGTHS = 2, LONG_RUN_SIZE = 4, FLAG_STARTS_HIGH = 1 };

/* Where each major version keeps its fields. The flags follow the compression, and in version 2
   the size of a header extension follows them. */
static const struct version {
    uint8_t rate_size, compression_at, header_size;
    bool has_extension;
} versions[] = {{2, 0x1B, 0x20, false}, {4, 0x21, 0x34, true}};

/* A length is one byte, or a zero and then four. */
static bool take_run(struct bytes *rest, uint32_t *samples) {
    if (!rest->size) return false;
    const size_t size = rest->data[0] ? 1 : 1 + LONG_RUN_SIZE;
    if (rest->size < size) return false;
    *samples = size == 1 ? rest->data[0] : codec_number_at(rest->data + 1, LONG_RUN_SIZE);
    *rest = bytes_from(*rest, size);
    return true;
}

static bool check_runs(const struct tape_file *file, struct bytes rest, uint32_t rate) {
    uint64_t total = 0;
    for (uint32_t samples = 0; take_run(&rest, &samples);)
        total += samples;
    if (rest.size) return diag_error(file->diag, file->where, "the CSW data is cut off");
    const uint64_t seconds = total / rate;
    return codec_check_limits(file, &(struct tape){.length = (double)seconds});
}

bool csw_open(const struct tape_file *file, struct bytes data, uint32_t rate, uint8_t compression,
              bool starts_high, struct arena *arena, struct csw_stream *stream) {
    if (!rate || rate > TAPE_TIMING_HZ * 2)
        return diag_error(file->diag, file->where, "a CSW rate of %u Hz makes no sense", rate);
    if (compression == ZLIB_RUN_LENGTHS) {
        struct buffer runs = {.arena = arena};
        if (!inflate_bytes(data, TAPE_MAX_FILE_SIZE, &runs))
            return runs.size > TAPE_MAX_FILE_SIZE
                       ? diag_error(file->diag, file->where,
                                    "the CSW data expands past the limit of %d MiB",
                                    TAPE_MAX_FILE_SIZE >> 20)
                       : diag_error(file->diag, file->where, "the CSW data is cut off or corrupt");
        data = buffer_bytes(&runs);
    } else if (compression != RUN_LENGTHS) {
        return diag_error(file->diag, file->where, "CSW compression %u is unknown", compression);
    }
    *stream = (struct csw_stream){.rest = data, .rate = rate, .level = starts_high ? -1.0F : 1.0F};
    return check_runs(file, data, rate);
}

static uint64_t end_in_ticks(const struct csw_stream *stream) {
    return stream->samples / stream->rate * TAPE_TICKS_PER_SECOND +
           stream->samples % stream->rate * TAPE_TICKS_PER_SECOND / stream->rate;
}

bool csw_next(struct csw_stream *stream, struct pulse *pulse) {
    uint64_t end = end_in_ticks(stream);
    if (stream->ticks == end) {
        uint32_t samples = 0;
        if (!take_run(&stream->rest, &samples)) return false;
        stream->samples += samples;
        stream->level = -stream->level;
        end = end_in_ticks(stream);
    }
    const uint64_t left = end - stream->ticks;
    *pulse = (struct pulse){left < UINT32_MAX ? (uint32_t)left : UINT32_MAX, stream->level};
    stream->ticks += pulse->ticks;
    return true;
}

static bool matches_csw(struct bytes contents) {
    return bytes_start_with(contents, signature);
}

static bool open_file(const struct tape_file *file, struct bytes contents, struct arena *arena,
                      struct csw_stream *stream) {
    if (!matches_csw(contents) || contents.size < versions[0].header_size)
        return diag_error(file->diag, file->where, "not a CSW file: it has no whole CSW header");
    const uint8_t major = contents.data[SIGNATURE_SIZE];
    if (major < 1 || major > COUNT_OF(versions))
        return diag_error(file->diag, file->where, "CSW version %u is unknown", major);
    const struct version *version = &versions[major - 1];
    size_t size = version->header_size;
    if (contents.size >= size && version->has_extension)
        size += contents.data[version->compression_at + 2];
    if (contents.size < size)
        return diag_error(file->diag, file->where, "the CSW header is cut off");
    const uint8_t *compression = contents.data + version->compression_at;
    return csw_open(file, bytes_from(contents, size),
                    codec_number_at(contents.data + RATE_AT, version->rate_size), compression[0],
                    compression[1] & FLAG_STARTS_HIGH, arena, stream);
}

struct reading {
    struct csw_stream stream;
    size_t size;
    struct tape_progress progress;
};

static bool next_with_progress(void *context, struct pulse *pulse) {
    enum { REPORT_EVERY = 0x10000 };
    struct reading *reading = context;
    const size_t left = reading->stream.rest.size;
    if (left && left % REPORT_EVERY == 0)
        tape_progress_report(reading->progress, 1 - (double)left / (double)reading->size);
    return csw_next(&reading->stream, pulse);
}

static bool read_csw(const struct tape_file *file, struct bytes contents, struct tape *tape) {
    struct arena scratch = {.on_exhausted = tape->arena->on_exhausted};
    struct reading reading = {.progress = file->progress};
    const bool opened = open_file(file, contents, &scratch, &reading.stream);
    reading.size = reading.stream.rest.size;
    if (opened) decode_pulse_stream((struct pulse_stream){next_with_progress, &reading}, tape);
    arena_release(&scratch);
    return opened;
}

struct run_writer {
    struct buffer runs;
    size_t count;
    uint64_t written; /* samples */
};

static void end_run(struct run_writer *writer, uint64_t sample) {
    const size_t samples = (size_t)(sample - writer->written);
    const bool is_short = samples && samples <= UINT8_MAX;
    buffer_add_byte(&writer->runs, is_short ? (uint8_t)samples : 0);
    if (!is_short) codec_add_number(&writer->runs, samples, LONG_RUN_SIZE);
    writer->written = sample;
    writer->count++;
}

/* The first run is low, and at least a sample long. */
static void write_runs(const struct tape *tape, const struct audio_options *audio,
                       struct run_writer *writer) {
    struct tape_player player = {.tape = tape};
    uint64_t ticks = (uint64_t)(audio->lead_in * TAPE_TICKS_PER_SECOND);
    if (!tape_nearest_sample(ticks, audio->rate)) ticks = TAPE_TICKS_PER_SECOND / audio->rate;
    bool high = false;
    for (struct pulse pulse; tape_player_next(&player, &pulse); ticks += pulse.ticks) {
        if (!pulse.ticks || high == (audio->inverted ? pulse.level < 0 : pulse.level > 0)) continue;
        end_run(writer, tape_nearest_sample(ticks, audio->rate));
        high = !high;
    }
    end_run(writer, tape_nearest_sample(ticks, audio->rate));
}

static bool write_csw(const struct tape_file *file, const struct tape *tape, struct buffer *out) {
    static const char writer_name[WRITER_NAME_SIZE] = "Ferric";
    struct run_writer writer = {.runs = {.arena = out->arena}};
    write_runs(tape, file->audio, &writer);
    buffer_add_text(out, signature);
    buffer_add(out, (const uint8_t[]){2, 0}, 2);
    codec_add_number(out, file->audio->rate, 4);
    codec_add_number(out, writer.count, 4);
    buffer_add(out, (const uint8_t[]){ZLIB_RUN_LENGTHS, 0, 0}, 3);
    buffer_add(out, writer_name, sizeof writer_name);
    deflate_bytes(buffer_bytes(&writer.runs), out);
    return true;
}

const struct tape_codec csw_codec = {.extension = "csw",
                                     .title = "CSW file",
                                     .family = FAMILY_COUNT,
                                     .kinds = CODEC_ANY_BLOCK,
                                     .matches = matches_csw,
                                     .read = read_csw,
                                     .write = write_csw};
