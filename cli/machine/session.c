#include "cli/machine/session.h"

#include "base/file.h"
#include "cli/machine/launch.h"
#include "cli/options.h"

#include <inttypes.h>
#include <strings.h>
#include <unistd.h>

/* Two seconds in all. */
enum { SILENCE_CHUNK = 441, SILENCE_CHUNKS = 200 };

const struct option session_options[] = {
    {.name = "load", .value = "NAME", .help = "type LOAD with this name, which needs a ROM"},
    {.name = "real-load", .help = "load through the EAR socket, not at once"},
    {.name = "tape", .value = "FILE", .help = "a second tape, for the program itself to LOAD"},
    {.name = "ear", .value = "WAV", .help = "play this sound in, from the start of the program"},
    {.name = "mic", .value = "WAV", .help = "record the MIC socket, or a terminal unit's tones"},
    {.name = "save", .value = "FILE", .help = "keep what the program SAVEs, in any tape format"},
    {.name = "printer", .value = "FILE", .help = "attach a ZX Printer; its paper as text or .png"},
    {.name = "device", .value = "TEXT", .help = "attach a device, such as \"sio baud=50\""},
    {.name = "png", .value = "FILE", .help = "write the last screen as a picture"},
    {0}};

static size_t read_sound(void *context, float *samples, size_t count) {
    return audio_read(context, 0, samples, count);
}

static void write_sound(void *context, const float *samples, size_t count) {
    audio_write(context, samples, count);
}

static struct audio_reader *play_file(struct session *session, const char *path) {
    struct audio_reader *reader = audio_open(path, session->call->arena, session->call->diag);
    if (reader)
        emulator_play(session->emulator,
                      (struct sound_source){reader, audio_facts_of(reader).rate, read_sound});
    return reader;
}

static bool connect_ear(struct session *session) {
    const char *path = option_text(session->call, "ear");
    if (!path) return true;
    session->ear = play_file(session, path);
    if (!session->ear) return false;
    struct audio_facts facts = audio_facts_of(session->ear);
    session->ear_seconds = (double)facts.frames / facts.rate;
    return true;
}

static bool connect_mic(struct session *session) {
    const struct invocation *call = session->call;
    const char *path = option_text(call, "mic");
    struct audio_options options = AUDIO_DEFAULTS;
    if (!path) return true;
    options.level = 1;
    options.lead_in = 0;
    session->mic = audio_create(path, tape_format_of_path(path) == FORMAT_FLAC, &options,
                                call->arena, call->diag);
    if (session->mic)
        emulator_record(session->emulator,
                        (struct sound_sink){session->mic, options.rate, write_sound});
    return session->mic;
}

static bool attach_devices(const struct session *session) {
    const struct invocation *call = session->call;
    struct diag problems = {.arena = call->arena};
    size_t cursor = 0;
    if (option_given(call, "printer"))
        emulator_attach(session->emulator, "printer", (struct location){0}, &problems);
    for (const char *device; (device = option_next(call, "device", &cursor));)
        emulator_attach(session->emulator, device, (struct location){0}, &problems);
    return problems.errors == 0 || usage_error(call, "%s", problems.messages.items[0].text);
}

/* A recording is played as it is, unless what is to run is no longer what it holds. */
static bool cue_tape(struct session *session) {
    const struct input *input = &session->input;
    const char *path = session->call->operands.items[0];
    size_t first = input->programs.count ? input->programs.items[0].first_block : 0;
    if (!option_given(session->call, "real-load")) {
        emulator_insert_tape(session->emulator, &input->tape, first);
    } else if (input->format >= FORMAT_WAV && !input->compiled && !file_is_standard(path) &&
               !option_given(session->call, "program")) {
        session->recording = play_file(session, path);
        return session->recording;
    } else {
        emulator_play_tape(session->emulator, &input->tape, first);
    }
    return true;
}

static bool insert_second_tape(struct session *session) {
    const struct invocation *call = session->call;
    const char *path = option_text(call, "tape");
    if (!path) return true;
    if (!tape_read(path, (struct tape_progress){0}, call->arena, call->diag, &session->second_tape))
        return false;
    if (session->second_tape.format == FORMAT_NONE)
        return diag_error(call->diag, location_of_file(path), "this is not a tape");
    emulator_insert_tape(session->emulator, &session->second_tape.tape, 0);
    return true;
}

static bool check_save_format(const struct session *session) {
    const char *path = option_text(session->call, "save");
    const struct machine *machine = session->input.machine;
    if (!path) return true;
    enum tape_format format = tape_format_of_path(path);
    enum family family = tape_format_family(format);
    if (format != FORMAT_NONE && (family == FAMILY_COUNT || family == machine->family)) return true;
    return usage_error(session->call,
                       "--save needs the name of a tape for the %s, such as saved.%s",
                       machine->title, machine->extension);
}

static bool load(struct session *session) {
    const struct invocation *call = session->call;
    const char *name = option_text(call, "load");
    struct launch launch;
    if (!input_prepare(call, call->operands.items[0], &(struct input_request){0}, &session->input))
        return false;
    if (option_given(call, "profile") && !session->input.compiled &&
        !input_compile(call, &session->input))
        return false;
    if (!launch_prepare(call, &session->input, &launch)) return false;
    if (name && launch.options.rom.size == 0)
        return usage_error(call, "--load needs a ROM; without one, choose with --program");
    if (launch.stand_in)
        diag_note(call->diag, location_of_file(session->input.file),
                  "there is no ROM, so this runs compiled, in %" PRIu32 "K", session->input.ram_kb);
    session->emulator = launch_create(call, &session->input, &launch);
    return session->emulator && check_save_format(session) && attach_devices(session) &&
           cue_tape(session) &&
           emulator_load(session->emulator, name, session->input.file, call->diag);
}

bool session_start(struct session *session, const struct invocation *call, bool is_live) {
    *session = (struct session){.call = call, .is_live = is_live, .saved.arena = call->arena};
    if (!load(session) || !insert_second_tape(session) || !connect_ear(session) ||
        !connect_mic(session)) {
        session_abandon(session);
        return false;
    }
    emulator_capture_saves(session->emulator);
    return true;
}

/* The first of STEM-saved-1.p, STEM-saved-2.p and so on that is free, in the current folder. */
static const char *fresh_save_path(const struct session *session) {
    struct arena *arena = session->call->arena;
    const char *stem = file_stem(session->call->operands.items[0], arena), *path;
    unsigned number = 0;
    do {
        path = arena_format(arena, "%s-saved-%u.%s", stem, ++number,
                            session->input.machine->extension);
    } while (access(path, F_OK) == 0);
    return path;
}

/* A format that holds one program gets the newest. */
static void write_saves(struct session *session, const char *path) {
    struct tape_output output = {.format = tape_format_of_path(path), .audio = AUDIO_DEFAULTS};
    struct tape tape = session->saved;
    if (output.format == FORMAT_P || output.format == FORMAT_MZF) {
        tape = (struct tape){.arena = tape.arena};
        tape_add(&tape, &session->saved.blocks.items[session->saved.blocks.count - 1]);
    }
    bool written = tape_write(&tape, path, &output, session->call->diag);
    session->saved_note = arena_format(tape.arena, "%s %s", written ? "saved" : "could not write",
                                       bytes_printable(bytes_of_text(path), tape.arena));
}

/* True if there was any that is whole. */
static bool gather_saves(struct session *session) {
    struct tape heard = {.arena = session->call->arena};
    size_t before = session->saved.blocks.count;
    emulator_take_saves(session->emulator, &heard);
    for (size_t i = 0; i < heard.blocks.count; i++) {
        if (heard.blocks.items[i].faults.count == 0) {
            tape_add(&session->saved, &heard.blocks.items[i]);
            continue;
        }
        session->saved_note = "a SAVE was cut short, and is not kept";
        diag_warning(session->call->diag, location_of_file(session->input.file), "%s",
                     session->saved_note);
    }
    return session->saved.blocks.count > before;
}

void session_keep_saves(struct session *session) {
    const char *path = option_text(session->call, "save");
    if ((!path && !session->is_live) || !gather_saves(session)) return;
    write_saves(session, path ? path : fresh_save_path(session));
    if (path) return;
    diag_note(session->call->diag, (struct location){0}, "%s", session->saved_note);
    session->saved = (struct tape){.arena = session->call->arena};
}

static bool write_paper(const struct session *session) {
    const char *path = option_text(session->call, "printer");
    if (!path) return true;
    if (strcasecmp(file_extension(path), "png") != 0)
        return file_write(path, bytes_of_text(emulator_printer_text(session->emulator)),
                          session->call->diag);
    struct bytes picture = emulator_printer_png(session->emulator);
    if (picture.size > 0) return file_write(path, picture, session->call->diag);
    return diag_error(session->call->diag, location_of_file(path), "nothing was printed");
}

/* Where a report cuts the sound off, decoders need some silence to finish on. */
static void finish_recording(struct session *session) {
    const float silence[SILENCE_CHUNK] = {0};
    for (size_t i = 0; emulator_report(session->emulator) && i < SILENCE_CHUNKS; i++)
        audio_write(session->mic, silence, SILENCE_CHUNK);
    audio_commit(session->mic);
    session->mic = NULL;
}

bool session_finish(struct session *session) {
    const struct invocation *call = session->call;
    const char *png = option_text(call, "png"), *save = option_text(call, "save");
    size_t errors = call->diag->errors;
    const struct emulator_report *report = emulator_report(session->emulator);
    if (report && report->needs_rom)
        diag_error(call->diag, location_of_file(session->input.file),
                   "the firmware cannot serve the %s; give --rom or set ZX_ROMS", report->text);
    session_keep_saves(session);
    if (save && !session->is_live && session->saved.blocks.count == 0)
        diag_error(call->diag, location_of_file(save), "the program did not finish a SAVE");
    if (session->is_live && emulator_is_saving(session->emulator))
        diag_warning(call->diag, location_of_file(session->input.file),
                     "a SAVE was still going on, and may not have been kept");
    if (png) file_write(png, emulator_screen_png(session->emulator), call->diag);
    write_paper(session);
    if (session->mic) finish_recording(session);
    session_abandon(session);
    return call->diag->errors == errors;
}

void session_abandon(struct session *session) {
    if (session->recording) audio_close(session->recording);
    if (session->ear) audio_close(session->ear);
    if (session->mic) audio_abandon(session->mic);
}
