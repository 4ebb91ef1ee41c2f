#include "tapewriter/formats/codec.h"

#include <strings.h>

#include "base/file.h"
#include "tapewriter/spectrum.h"

static const struct tape_codec wav_codec = {
    .extension = "wav", .title = "recording", .family = FAMILY_COUNT, .kinds = CODEC_ANY_BLOCK};
static const struct tape_codec flac_codec = {
    .extension = "flac", .title = "recording", .family = FAMILY_COUNT, .kinds = CODEC_ANY_BLOCK};

const struct tape_codec *codec_of(enum tape_format format) {
    static const struct tape_codec *const codecs[FORMAT_COUNT] = {
        [FORMAT_P] = &p_codec,     [FORMAT_P81] = &p81_codec,   [FORMAT_TAP] = &tap_codec,
        [FORMAT_TZX] = &tzx_codec, [FORMAT_CSW] = &csw_codec,   [FORMAT_MZF] = &mzf_codec,
        [FORMAT_WAV] = &wav_codec, [FORMAT_FLAC] = &flac_codec,
    };
    return codecs[format];
}

enum tape_format tape_format_of_path(const char *path) {
    const char *extension = file_extension(path);
    for (enum tape_format format = FORMAT_NONE + 1; format < FORMAT_COUNT; format++) {
        const struct tape_codec *codec = codec_of(format);
        if (!strcasecmp(extension, codec->extension) ||
            (codec->other_extension && !strcasecmp(extension, codec->other_extension)))
            return format;
    }
    return FORMAT_NONE;
}

enum family tape_format_family(enum tape_format format) {
    return format == FORMAT_NONE ? FAMILY_COUNT : codec_of(format)->family;
}

bool tape_format_holds(enum tape_format format, const struct tape *tape) {
    for (size_t i = 0; i < tape->blocks.count; i++)
        if (!codec_holds(codec_of(format), tape->blocks.items[i].kind)) return false;
    return true;
}

bool tape_format_is_sampled(enum tape_format format) {
    return format == FORMAT_WAV || format == FORMAT_FLAC || format == FORMAT_CSW;
}

const char *tape_format_extension(enum tape_format format) {
    return format == FORMAT_NONE ? "" : codec_of(format)->extension;
}

const char *tape_format_title(enum tape_format format) {
    return format == FORMAT_NONE ? "file" : codec_of(format)->title;
}

bool codec_check_limits(const struct tape_file *file, const struct tape *tape) {
    if (tape->blocks.count > TAPE_MAX_BLOCKS)
        return diag_error(file->diag, file->where, "the tape has more than the limit of %d blocks",
                          TAPE_MAX_BLOCKS);
    if (tape->length > TAPE_MAX_SECONDS)
        return diag_error(file->diag, file->where,
                          "the tape plays for longer than the limit of %d hours", TAPE_MAX_HOURS);
    return true;
}

void codec_mark_cut_off(struct tape *tape, size_t held, size_t size) {
    struct tape_block *block = tape_last_block(tape);
    const char *text =
        arena_format(tape->arena, "the file is cut off after %zu of its %zu bytes", held, size);
    tape_block_add_fault(block, block->end, text, tape->arena);
}

/* A block at another speed may have another kind of check, unless a header vouches for it. */
void codec_check_spectrum_block(struct tape *tape) {
    struct tape_block *block = tape_last_block(tape);
    struct spectrum_header header;
    const bool is_standard = !block->timing || spectrum_read_header(block, &header) ||
                             (tape->blocks.count > 1 && spectrum_is_file(block - 1, block));
    if (is_standard && block->data.size >= SPECTRUM_FRAMING && spectrum_checksum(block->data))
        tape_block_add_fault(block, block->start, "its checksum is wrong", tape->arena);
}

uint32_t codec_number_at(const uint8_t *data, size_t size) {
    uint32_t value = 0;
    while (size--)
        value = value << 8 | data[size];
    return value;
}

void codec_add_number(struct buffer *out, size_t value, size_t size) {
    for (size_t i = 0; i < size; i++)
        buffer_add_byte(out, (uint8_t)(value >> 8 * i));
}
