#include "emulator/state.h"

#include <math.h>

/* A ROM takes a key again only after five frames without it. The careful pace also leaves the
   ZX81's editor time to redraw its line. */
enum { HOLD_TICKS = 5, CAREFUL_TICKS = 20, QUICK_TICKS = 11 };

/* Gives the part of the text that could not be typed, which is empty if all was queued. */
static struct bytes enqueue(struct emulator *emulator, const char *text, unsigned ticks,
                            bool waits) {
    struct typist *typist = &emulator->typist;
    struct bytes typed = bytes_of_text(text);
    size_t count_before = typist->strokes.count;
    for (size_t at = 0; at < typed.size;) {
        size_t start = at;
        struct stroke stroke = {.ticks = ticks * emulator_slowness(emulator),
                                .waits = waits && start == 0};
        if (!keyboard_read_chord(emulator->model->keyboard, typed, &at, &stroke.chord)) {
            typist->strokes.count = count_before;
            return (struct bytes){typed.data + start, at - start};
        }
        VECTOR_PUSH(emulator->arena, typist->strokes, stroke);
    }
    return (struct bytes){0};
}

static bool check_typed(const struct emulator *emulator, struct bytes missing,
                        struct location where, struct diag *diag) {
    if (missing.size == 0) return true;
    return diag_error(diag, where, "the %s has no key for \"%s\"", emulator->machine->title,
                      bytes_printable(missing, emulator->arena));
}

bool emulator_type(struct emulator *emulator, const char *text, struct location where,
                   struct diag *diag) {
    return check_typed(emulator, enqueue(emulator, text, CAREFUL_TICKS, true), where, diag);
}

bool emulator_type_now(struct emulator *emulator, const char *text, struct location where,
                       struct diag *diag) {
    return check_typed(emulator, enqueue(emulator, text, QUICK_TICKS, false), where, diag);
}

bool typist_enter(struct emulator *emulator, const char *text) {
    return enqueue(emulator, text, CAREFUL_TICKS, false).size == 0;
}

size_t emulator_keys_pending(const struct emulator *emulator) {
    return emulator->typist.strokes.count - emulator->typist.next;
}

void emulator_set_settle(struct emulator *emulator, double seconds) {
    emulator->typist.settle_ticks = (uint64_t)llround(fmax(seconds, 0) * TICKS_PER_SECOND);
}

static bool has_settled(const struct typist *typist) {
    return typist->still_ticks >= typist->settle_ticks;
}

bool typist_is_waiting(const struct emulator *emulator) {
    return !emulator_is_typing(emulator) && has_settled(&emulator->typist);
}

static void watch_screen(struct emulator *emulator) {
    struct typist *typist = &emulator->typist;
    uint32_t checksum = emulator_screen_checksum(emulator);
    typist->still_ticks =
        checksum == typist->last_checksum ? typist->still_ticks + typist->polled : 0;
    typist->last_checksum = checksum;
}

static void continue_stroke(struct typist *typist, const struct keyboard *keyboard,
                            const struct stroke *stroke) {
    typist->held = typist->phase < HOLD_TICKS ? stroke->chord : (struct chord){0};
    if (typist->phase == 0 && keyboard->shift_must_lead)
        keyboard_keep_shift(keyboard, &typist->held);
    typist->still_ticks = 0;
    if (++typist->phase < stroke->ticks) return;
    typist->phase = 0;
    if (++typist->next == typist->strokes.count) typist->next = typist->strokes.count = 0;
}

void typist_tick(struct emulator *emulator) {
    struct typist *typist = &emulator->typist;
    if (emulator_is_typing(emulator)) {
        struct stroke *stroke = &typist->strokes.items[typist->next];
        if (stroke->waits) {
            watch_screen(emulator);
            stroke->waits = !has_settled(typist);
        } else {
            continue_stroke(typist, emulator->model->keyboard, stroke);
        }
    } else if (typist->watching) {
        watch_screen(emulator);
    } else {
        typist->still_ticks = 0;
    }
    typist->polled = false;
}

uint8_t typist_read_rows(struct typist *typist, unsigned rows) {
    uint8_t columns = 0;
    for (unsigned row = 0; row < KEYBOARD_MAX_ROWS; row++)
        if (rows >> row & 1) columns |= typist->held.rows[row];
    typist->polled = true;
    return columns;
}
