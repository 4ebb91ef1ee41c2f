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
bool tape_check_fits(const struct tape *tape, const char *path, enum tape_format format,
                     struct diag *diag) {
    static const char *const titles[] = {[BLOCK_ZX81] = "a ZX81 program",
                                         [BLOCK_SPECTRUM] = "a Spectrum block",
                                         [BLOCK_MZ80K] = "an MZ-80K file",
                                         [BLOCK_TURBO] = "a turbo block"};
    const struct tape_codec *codec = codec_of(format);
    const struct tape_file file = {.where = location_of_file(path), .diag = diag};
    size_t held = 0;
    for (size_t i = 0; i < tape->blocks.count; i++) {
        const enum tape_block_kind kind = tape->blocks.items[i].kind;
        if (codec_holds(codec, kind))
            held++;
        else if (kind != BLOCK_SIGNAL)
            return diag_error(diag, file.where, "the .%s format cannot hold %s", codec->extension,
                              titles[kind]);
    }
    if (!held)
        return diag_error(diag, file.where, "the tape has nothing that the .%s format can hold",
                          codec->extension);
    if (format == FORMAT_P && held > 1)
        return diag_error(diag, file.where,
                          "a .p file holds one program, and there are %zu: pick one, or write "
                          ".p81 or .tzx",
                          held);
    return codec_check_limits(&file, tape);
}

static bool write_held(const struct tape_file *file, const struct tape *tape,
                       enum tape_format format, struct arena *arena) {
    const struct tape_codec *codec = codec_of(format);
    struct tape held = {.arena = arena};
    for (size_t i = 0; i < tape->blocks.count; i++)
        if (codec_holds(codec, tape->blocks.items[i].kind)) tape_add_blocks(&held, tape, i, 1);
    if (held.blocks.count < tape->blocks.count)
        diag_warning(file->diag, file->where,
                     "the .%s format cannot hold bare pulses, so %zu runs of them are left out",
                     codec->extension, tape->blocks.count - held.blocks.count);
    if (!codec->write) return write_audio(file, &held, format == FORMAT_FLAC, arena);
    struct buffer out = {.arena = arena};
    return codec->write(file, &held, &out) &&
           file_write(file->where.file, buffer_bytes(&out), file->diag);
}

bool tape_write(const struct tape *tape, const char *path, const struct tape_output *output,
                struct diag *diag) {
    const struct tape_file file = {location_of_file(path), diag, output->progress, &output->audio};
    struct arena scratch = {.on_exhausted = diag->arena->on_exhausted};
    const bool written = tape_check_fits(tape, path, output->format, diag) &&
                         write_held(&file, tape, output->format, &scratch);
    arena_release(&scratch);
    tape_progress_report(output->progress, 1);
    return written;
}
