/* port_bit.c: terminal units wired straight to one bit of a port, for RTTY and for Morse. */
#include "emulator/devices/terminal_unit.h"
#include "emulator/state.h"

struct port_bit {
    struct emulator *emulator;
    uint8_t port, mask;
    bool level;      /* what a read gives */
    double tones[2]; /* what writing 0 and 1 sends */
    double baud;
    bool tone_level; /* what a Morse tone reads as */
    struct fsk_receiver fsk;
    struct cw_receiver cw;
};

static void on_in(void *state, uint8_t port, uint8_t *value) {
    const struct port_bit *line = state;
    if (port == line->port && !line->level) *value &= (uint8_t)~line->mask;
}

static void on_out(void *state, uint8_t port, uint8_t value, uint64_t now) {
    const struct port_bit *line = state;
    if (port == line->port)
        mic_set_tone(line->emulator, line->tones[(value & line->mask) != 0], now);
}

static void hear_fsk(void *state, float sample, uint32_t rate, uint64_t now) {
    struct port_bit *line = state;
    (void)now;
    line->level = fsk_receive(&line->fsk, sample, rate, line->baud);
}

static void hear_cw(void *state, float sample, uint32_t rate, uint64_t now) {
    struct port_bit *line = state;
    (void)now;
    line->level = cw_receive(&line->cw, sample, rate) == line->tone_level;
}

static struct port_bit *wire(struct emulator *emulator, const double *settings, bool idle) {
    struct port_bit *line = ARENA_NEW(emulator->arena, struct port_bit);
    line->emulator = emulator;
    line->port = (uint8_t)settings[DEVICE_PORT];
    line->mask = (uint8_t)(1U << (unsigned)settings[DEVICE_BIT]);
    line->level = idle;
    return line;
}

struct device fsk_port_create(struct emulator *emulator, const double *settings) {
    struct port_bit *line = wire(emulator, settings, true);
    line->fsk.space.hz = line->tones[0] = settings[DEVICE_SPACE];
    line->fsk.mark.hz = line->tones[1] = settings[DEVICE_MARK];
    line->baud = settings[DEVICE_BAUD];
    mic_set_tone(emulator, settings[DEVICE_MARK], emulator->cpu.clock);
    return (struct device){.state = line, .in = on_in, .out = on_out, .hear = hear_fsk};
}

struct device cw_port_create(struct emulator *emulator, const double *settings) {
    bool tone_level = settings[DEVICE_ACTIVE] > 0;
    struct port_bit *line = wire(emulator, settings, !tone_level);
    line->tone_level = tone_level;
    line->tones[tone_level] = settings[DEVICE_TONE];
    mic_set_tone(emulator, 0, emulator->cpu.clock);
    return (struct device){.state = line, .in = on_in, .out = on_out, .hear = hear_cw};
}
