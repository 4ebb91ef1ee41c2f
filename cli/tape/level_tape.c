#include "cli/tape/level_tape.h"

#include "cli/tape/basic_tape.h"
#include "tapewriter/level.h"
#include "tokenizer/charset.h"

/* With fewer steps the signal is under 6 dB above what the machine can just hear. */
enum { FEWEST_STEPS = 3 };

/* The ZX81 cannot listen while it shows a picture. A reading counts only if the one before agrees,
   so the last verdict stays when the tone ends. */
static const char *program_text(enum family family, struct level_meter meter, struct arena *arena) {
    const bool is_zx81 = family == FAMILY_ZX81;
    struct buffer text = {.arena = arena};
    buffer_format(&text,
                  "10 LET N=0\n"
                  "20 PRINT \"TAPE LEVEL\";AT 2,0;\"TOO WEAK\"\n"
                  "30 LET L=N\n"
                  "%s"
                  "50 LET N=INT (USR %s/%u+.5)\n"
                  "%s",
                  is_zx81 ? "40 FAST\n" : "", is_zx81 ? "16514" : "(PEEK 23635+256*PEEK 23636+5)",
                  meter.each_step, is_zx81 ? "60 SLOW\n" : "");
    buffer_format(&text,
                  "70 PRINT AT 1,0;N;\" OF %d \"\n"
                  "80 IF N=0 OR N<>L THEN GOTO 120\n"
                  "90 IF N<%d THEN PRINT \"TOO WEAK  \"\n"
                  "100 IF N>=%d AND N<%d THEN PRINT \"RIGHT     \"\n"
                  "110 IF N=%d THEN PRINT \"TOO STRONG\"\n"
                  "120 PAUSE 40\n"
                  "130 GOTO 30\n",
                  LEVEL_STEPS, FEWEST_STEPS, FEWEST_STEPS, LEVEL_STEPS, LEVEL_STEPS);
    return buffer_text(&text);
}

bool level_tape_add(const struct invocation *call, const struct machine *machine,
                    struct tape *tape) {
    const struct level_meter meter = level_meter(machine->family, call->arena);
    struct buffer name = {.arena = call->arena};
    charset_encode(machine->family, bytes_of_text("LEVEL"), &name);
    const struct basic_text text = {machine, buffer_bytes(&name),
                                    program_text(machine->family, meter, call->arena), meter.code};
    if (!basic_tape_add(call, "level test", &text, tape)) return false;
    level_add_tone(tape);
    return true;
}
