/* codec.h: what each file format provides. Only tapewriter/ includes this. */
#ifndef TAPEWRITER_FORMATS_CODEC_H
#define TAPEWRITER_FORMATS_CODEC_H
#include "tapewriter/format.h"

/* The file being read or written. */
struct tape_file {
    struct location where;
    struct diag *diag;
    struct tape_progress progress;
    const struct audio_options *audio; /* null when reading */
};

struct tape_codec {
    const char *extension, *other_extension;
    const char *title;
    enum family family; /* FAMILY_COUNT if it is not just one */
    unsigned kinds;     /* a bit for each kind of block that it can hold */
    /* These three are null for audio, which is streamed. `matches` must be sure enough to overrule
       a file's name. `read` keeps pointers into the contents. */
    bool (*matches)(struct bytes contents);
    bool (*read)(const struct tape_file *file, struct bytes contents, struct tape *tape);
    bool (*write)(const struct tape_file *file, const struct tape *tape, struct buffer *out);
};

enum { CODEC_ANY_BLOCK = 0xFF };

extern const struct tape_codec p_codec, p81_codec, tap_codec, tzx_codec, csw_codec, mzf_codec;

static inline bool codec_holds(const struct tape_codec *codec, enum tape_block_kind kind) {
    return codec->kinds >> kind & 1;
}

/* `format` is not FORMAT_NONE. */
const struct tape_codec *codec_of(enum tape_format format);
/* False, with an error, once the tape has too many blocks or plays too long. */
bool codec_check_limits(const struct tape_file *file, const struct tape *tape);
/* Gives the last block a fault: the file holds only so many of its bytes. */
void codec_mark_cut_off(struct tape *tape, size_t held, size_t size);
/* Gives the last block a fault if it is a Spectrum block that fails its checksum. */
void codec_check_spectrum_block(struct tape *tape);

/* A whole number of `size` bytes, up to four, low byte first. */
uint32_t codec_number_at(const uint8_t *data, size_t size);
void codec_add_number(struct buffer *out, size_t value, size_t size);
#endif
