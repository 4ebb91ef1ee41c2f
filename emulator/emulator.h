/* emulator.h: a whole machine, with a typist, a tape deck and a screen that can be read.

       struct emulator *emulator = emulator_create(&options, arena, diag);
       emulator_insert_tape(emulator, tape, 0);
       emulator_load(emulator, NULL, file, diag);
       emulator_type(emulator, "ZL34A\n", where, diag);
       emulator_run(emulator, (struct emulator_goal){.seconds = 60});
       const char *screen = emulator_screen_text(emulator, SCREEN_MAIN);

   Everything belongs to the arena, and the same calls always give the same results. */
#ifndef EMULATOR_EMULATOR_H
#define EMULATOR_EMULATOR_H
#include "base/diag.h"
#include "base/machine.h"

struct emulator;
struct tape;
struct z80;

struct emulator_options {
    const struct machine *machine;
    uint32_t ram_kb;      /* 0 for the machine's default */
    struct bytes rom;     /* if empty, our own firmware, which has no BASIC */
    const char *rom_file; /* for messages */
    bool uncontended;     /* a Spectrum whose display never delays the processor */
};

/* Null, with an error, if the ROM or the RAM does not suit the machine. */
struct emulator *emulator_create(const struct emulator_options *options, struct arena *arena,
                                 struct diag *diag);
/* For its registers, clock and memory (use z80_peek and z80_poke, which know the memory map). */
struct z80 *emulator_cpu(struct emulator *emulator);
/* Plugs in a device, described as in docs/emulator.md: "printer", "sio baud=45.45" and so on. */
bool emulator_attach(struct emulator *emulator, const char *device, struct location where,
                     struct diag *diag);

/* ---- Loading ---- */

/* Adds the blocks from `first` on, which load in no time. Any that the ROM could not read, and all
   after it, are played into the EAR socket once the blocks before have loaded. */
void emulator_insert_tape(struct emulator *emulator, const struct tape *tape, size_t first);
/* Switches on, types LOAD "name" (null for any) and if need be RUN, and returns as the program
   starts. With no block inserted, it really loads from the EAR socket. The firmware takes the
   first program, and can start only RAND USR with a literal. Errors name `file`. */
bool emulator_load(struct emulator *emulator, const char *name, const char *file,
                   struct diag *diag);

/* ---- Typing and running ---- */

/* Queues UTF-8 text, to be typed at 2.5 keys a second once earlier text is done and the screen
   has stood still for a second with the keyboard being read. A newline or `\n` is ENTER, `~` is a
   rest, and `\{break}`, `\{delete}`, `\{shift-s}` and the like name other keys. False, with an
   error and nothing queued, if the keyboard lacks a key. */
bool emulator_type(struct emulator *emulator, const char *text, struct location where,
                   struct diag *diag);
/* The same with no wait for the screen, and about twice as fast. */
bool emulator_type_now(struct emulator *emulator, const char *text, struct location where,
                       struct diag *diag);
/* How many keys are queued or being pressed. */
size_t emulator_keys_pending(const struct emulator *emulator);
static inline bool emulator_is_typing(const struct emulator *emulator) {
    return emulator_keys_pending(emulator) > 0;
}
/* Changes how long the screen must stand still. */
void emulator_set_settle(struct emulator *emulator, double seconds);

enum screen_part {
    SCREEN_MAIN, /* what PRINT can reach: 22 rows on a Sinclair */
    SCREEN_WHOLE /* with the rows for input and reports */
};

/* A run ends at whichever comes first, and always at a report. Text and waiting are noticed 50
   times a second. */
struct emulator_goal {
    double seconds;        /* emulated, from now */
    const char *text;      /* null, or what is to appear on the screen */
    enum screen_part part; /* where to look for it */
    bool waiting; /* all text is typed, and the screen has stood still as it must for more */
};

/* The longest run that a command or a scenario may ask for. */
enum { EMULATOR_MAX_SECONDS = 24 * 60 * 60 };

enum emulator_outcome { EMULATOR_TIME_UP, EMULATOR_FOUND, EMULATOR_WAITING, EMULATOR_REPORTED };

/* EMULATOR_FOUND wins over the others. After a report no time passes until emulator_resume. */
enum emulator_outcome emulator_run(struct emulator *emulator, struct emulator_goal goal);
/* Lets the machine go on to show its report and, with a ROM, take commands. */
void emulator_resume(struct emulator *emulator);

/* ---- Results ---- */

struct emulator_report {
    uint8_t code; /* as shown, with A as 10 */
    uint16_t line;
    uint8_t statement; /* 0 on the ZX81 */
    char text[16];     /* "2/40", or on the Spectrum "2/40:1" */
    /* Machine code has gone to a part of the ROM that the firmware lacks. Then only `text` means
       anything, as in "ROM call 0028h", and the machine cannot resume. */
    bool needs_rom;
};

/* Null while the program is running. */
const struct emulator_report *emulator_report(const struct emulator *emulator);
/* Since the program started. */
uint64_t emulator_tstates(const struct emulator *emulator);
/* UTF-8 rows, each without trailing spaces and ended by a newline, valid until the next call on
   the emulator. A ZX81's inverse A is `%A`. A Spectrum cell that is no character is `▒`. */
const char *emulator_screen_text(struct emulator *emulator, enum screen_part part);
/* A CRC-32 of the main screen. On the Spectrum it covers colours and pixels, so that wherever
   there is text it depends on the ROM's font. */
uint32_t emulator_screen_checksum(struct emulator *emulator);
/* The Spectrum's border colour, 0 to 7. */
unsigned emulator_border(const struct emulator *emulator);
/* The screen as a PNG file. */
struct bytes emulator_screen_png(struct emulator *emulator);
/* What the ZX Printer has printed, in the screen's notation, and as a PNG file. Both are empty if
   it has printed nothing. */
const char *emulator_printer_text(struct emulator *emulator);
struct bytes emulator_printer_png(struct emulator *emulator);
/* From now on calls `spent` after each instruction, with its address and its T-states. */
void emulator_profile(struct emulator *emulator, void *context,
                      void (*spent)(void *context, uint16_t address, uint64_t tstates));

/* ---- The EAR and MIC sockets. Samples are mono, from -1 to 1. ---- */

struct sound_source {
    void *context;
    uint32_t rate;
    size_t (*read)(void *context, float *samples, size_t count); /* 0 at the end */
};

struct sound_sink {
    void *context;
    uint32_t rate;
    void (*write)(void *context, const float *samples, size_t count);
};

/* Plays into the EAR socket and any terminal unit: from now, or if the machine has not been
   switched on, from when LOAD begins to listen. */
void emulator_play(struct emulator *emulator, struct sound_source source);
/* The same for a tape's blocks from `first` on, at their true speed. */
void emulator_play_tape(struct emulator *emulator, const struct tape *tape, size_t first);
/* Records from now: the terminal unit's tones if one is attached, else the MIC socket. The sink is
   up to date whenever emulator_run returns. */
void emulator_record(struct emulator *emulator, struct sound_sink sink);
/* Calls `changed` at each edge on the MIC socket, with the time as emulator_tstates gives it. */
void emulator_watch_mic(struct emulator *emulator, void *context,
                        void (*changed)(void *context, uint64_t tstates, bool high));
/* From now on listens to the MIC socket for what SAVE sends, in place of any other watcher.
   Once the tape has run out, LOAD and VERIFY find those blocks. */
void emulator_capture_saves(struct emulator *emulator);
/* True from the first pulses of a SAVE until two seconds after the last, which spans the gap
   between a header and its data. */
bool emulator_is_saving(const struct emulator *emulator);
/* Appends to `tape` the blocks that have been saved since the last call. */
void emulator_take_saves(struct emulator *emulator, struct tape *tape);
#endif
