/* write.c: a tape to a file of any format. */
#include "base/file.h"
#include "tapewriter/formats/codec.h"
#include "tapewriter/player.h"

static bool write_audio(const struct tape_file *file, const struct tape *tape, bool flac,
                        struct arena *arena) {
    enum { PULSES_PER_REPORT = 0x4000 };
    struct audio_writer *writer =
        audio_create(file->where.file, flac, file->audio, arena, file->diag);
    if (!writer) return false;
    const double total = (file->audio->lead_in + tape->length) * TAPE_TICKS_PER_SECOND;
    uint64_t ticks = (uint64_t)(file->audio->lead_in * TAPE_TICKS_PER_SECOND);
    audio_hold(writer, 0, ticks);
    struct tape_player player = {.tape = tape};
    struct pulse pulse;
    for (size_t count = 0; tape_player_next(&player, &pulse); count++) {
        ticks += pulse.ticks;
        audio_hold(writer, pulse.level, ticks);
        if (count % PULSES_PER_REPORT == 0)
            tape_progress_report(file->progress, (double)ticks / total);
    }
    return audio_commit(writer);
}

/* Bare pulses only help a loader along, so a format with no room for them can do without. */
static bool keep_what_fits(const struct tape_file *file, const struct tape_codec *codec,
                           const struct tape *tape, struct tape *kept) {
    static const char *const titles[] = {[BLOCK_ZX81] = "a ZX81 program",
                                         [BLOCK_SPECTRUM] = "a Spectrum block",
                                         [BLOCK_MZ80K] = "an MZ-80K file",
                                         [BLOCK_TURBO] = "a turbo block"};
    for (size_t i = 0; i < tape->blocks.count; i++) {
        const struct tape_block *block = &tape->blocks.items[i];
        if (codec->kinds >> block->kind & 1)
            tape_add(kept, block);
        else if (block->kind != BLOCK_SIGNAL)
            return diag_error(file->diag, file->where, "the .%s format cannot hold %s",
                              codec->extension, titles[block->kind]);
    }
    if (!kept->blocks.count)
        return diag_error(file->diag, file->where, "the tape has nothing that the .%s format holds",
                          codec->extension);
    if (kept->blocks.count < tape->blocks.count)
        diag_warning(file->diag, file->where,
                     "the .%s format cannot hold bare pulses, so %zu runs of them are left out",
                     codec->extension, tape->blocks.count - kept->blocks.count);
    return codec_check_limits(file, kept);
}

static bool write_kept(const struct tape_file *file, const struct tape *kept,
                       enum tape_format format) {
    const struct tape_codec *codec = codec_of(format);
    if (!codec->write) return write_audio(file, kept, format == FORMAT_FLAC, kept->arena);
    struct buffer out = {.arena = kept->arena};
    return codec->write(file, kept, &out) &&
           file_write(file->where.file, buffer_bytes(&out), file->diag);
}

bool tape_write(const struct tape *tape, const char *path, const struct tape_output *output,
                struct diag *diag) {
    const struct tape_file file = {location_of_file(path), diag, output->progress, &output->audio};
    struct arena scratch = {.on_exhausted = diag->arena->on_exhausted};
    struct tape kept = {.arena = &scratch};
    const bool written = keep_what_fits(&file, codec_of(output->format), tape, &kept) &&
                         write_kept(&file, &kept, output->format);
    arena_release(&scratch);
    tape_progress_report(output->progress, 1);
    return written;
}
