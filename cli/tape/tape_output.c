/* tape_output.c: writes a tape with the speed, gaps and sound that the command line asks for. */
#include <math.h>
#include <string.h>

#include "cli/options.h"
#include "cli/tape/tape_options.h"
#include "cli/text/progress.h"
#include "tapewriter/turbo.h"

enum { LOWEST_RATE = 8000, LOWEST_SAFE_RATE = 22050, HIGHEST_RATE = 192000, LONGEST_SILENCE = 600 };

const struct option tape_output_options[] = {
    {.name = "turbo", .help = "put each BASIC program behind a fast loader (audio, .tzx or .csw)"},
    {.name = "rate",
     .value = "HZ",
     .help = "samples a second, from 8000 to 192000 (default 44100)"},
    {.name = "bits", .value = "N", .help = "bits in a sample (default 16)", .choices = "8 16 24"},
    {.name = "level", .value = "PERCENT", .help = "the peak, of full scale (default 90)"},
    {.name = "invert", .help = "turn the signal upside down"},
    {.name = "channel",
     .value = "WHICH",
     .help = "where the signal goes (default mono)",
     .choices = "mono left right both antiphase"},
    {.name = "lead-in", .value = "SECONDS", .help = "silence at the start (default 2)"},
    {.name = "pause", .value = "SECONDS", .help = "silence after each block (default 1)"},
    {.name = "gap", .value = "SECONDS", .help = "silence between one program and the next"},
    {0},
};

static enum audio_channels channels_named(const char *name) {
    static const char *const names[] = {[AUDIO_MONO] = "mono",
                                        [AUDIO_LEFT] = "left",
                                        [AUDIO_RIGHT] = "right",
                                        [AUDIO_BOTH] = "both",
                                        [AUDIO_ANTIPHASE] = "antiphase"};
    for (size_t i = 0; name && i < COUNT_OF(names); i++)
        if (!strcmp(name, names[i])) return (enum audio_channels)i;
    return AUDIO_MONO;
}

bool tape_options_output(const struct invocation *call, const char *path, enum tape_format format,
                         struct tape_output *output) {
    struct audio_options audio = AUDIO_DEFAULTS;
    double percent = audio.level * 100;
    if (!option_whole(call, "rate", LOWEST_RATE, HIGHEST_RATE, &audio.rate) ||
        !option_whole(call, "bits", 8, 24, &audio.bits) ||
        !option_real(call, "level", 1, 100, &percent) ||
        !option_real(call, "lead-in", 0, LONGEST_SILENCE, &audio.lead_in))
        return false;
    audio.level = percent / 100;
    audio.inverted = option_given(call, "invert");
    audio.channels = channels_named(option_text(call, "channel"));
    if (tape_format_is_sampled(format) && option_given(call, "turbo") &&
        audio.rate < TURBO_LOWEST_RATE)
        return usage_error(call, "--turbo needs a --rate of at least %d", TURBO_LOWEST_RATE);
    if (tape_format_is_sampled(format) && audio.rate < LOWEST_SAFE_RATE)
        diag_warning(call->diag, location_of_file(path),
                     "below %d Hz the pulses are uneven, and the tape may not load",
                     LOWEST_SAFE_RATE);
    *output = (struct tape_output){format, audio, progress_start("writing", path, call->arena)};
    return true;
}

/* A negative time leaves those silences as they are. */
static struct tape with_silences(const struct tape *tape, double pause, double gap) {
    struct tape result = {.arena = tape->arena};
    struct tape_entry entry;
    for (size_t at = 0; tape_next_entry(tape, &at, &entry);) {
        if (gap >= 0 && tape_entry_is_program(&entry))
            tape_set_pause(&result, (uint32_t)lround(gap * 1000));
        for (size_t i = entry.first; i < at; i++) {
            tape_add(&result, &tape->blocks.items[i]);
            if (pause >= 0 && tape->blocks.items[i].pause_ms)
                tape_set_pause(&result, (uint32_t)lround(pause * 1000));
        }
    }
    return result;
}

bool tape_options_arrange(const struct invocation *call, const char *path, enum tape_format format,
                          struct tape *tape) {
    const double shortest =
        0.01; /* the ZX81 finds the start of a program by the silence before it */
    double pause = -1, gap = -1;
    if (!option_real(call, "pause", shortest, LONGEST_SILENCE, &pause) ||
        !option_real(call, "gap", shortest, LONGEST_SILENCE, &gap))
        return false;
    if (option_given(call, "turbo")) {
        if (!tape_format_is_sampled(format) && format != FORMAT_TZX)
            return usage_error(call,
                               "--turbo needs .wav, .flac, .tzx or .csw: a .%s file has no speed",
                               tape_format_extension(format));
        *tape = turbo_wrap(tape, path, call->diag);
    }
    *tape = with_silences(tape, pause, gap);
    return true;
}

bool tape_options_write(const struct invocation *call, const struct tape *tape, const char *path,
                        enum tape_format format) {
    struct tape arranged = *tape;
    struct tape_output output;
    return tape_options_output(call, path, format, &output) &&
           tape_options_arrange(call, path, format, &arranged) &&
           tape_write(&arranged, path, &output, call->diag);
}
