#include "emulator/state.h"

#include <math.h>

/* Silence and faint noise must read low, as they do on the machines. */
static const float EAR_THRESHOLD = 2000.0F / 32768;
/* The socket's level leaves room for a step from rest, which is twice the size of a steady tone. */
static const double TONE_LEVEL = 0.75, SOCKET_LEVEL = 0.48;
static const double COUPLING_HZ = 20, INAUDIBLE = 1e-9;
/* Silence follows a sound for this fraction of a second, so that the devices' filters empty. */
enum { FADE_FRACTION = 4 };

static struct sample_clock sample_clock_start(const struct emulator *emulator, uint32_t rate) {
    uint32_t hz = emulator->machine->clock_hz;
    return (struct sample_clock){
        .next = emulator->cpu.clock, .rate = rate, .whole = hz / rate, .remainder = hz % rate};
}

static void sample_clock_step(struct sample_clock *clock) {
    clock->next += clock->whole;
    clock->error += clock->remainder;
    if (clock->error >= clock->rate) {
        clock->error -= clock->rate;
        clock->next++;
    }
}

void emulator_play(struct emulator *emulator, struct sound_source source) {
    emulator->ear = (struct ear){.state = EAR_CUED, .source = source};
    if (emulator->stage != STAGE_OFF) ear_start_cued(emulator);
}

void ear_start_cued(struct emulator *emulator) {
    struct ear *ear = &emulator->ear;
    if (ear->state != EAR_CUED) return;
    ear->state = EAR_PLAYING;
    ear->clock = sample_clock_start(emulator, ear->source.rate);
}

static float take_sample(struct ear *ear) {
    if (ear->taken == ear->count && ear->silent_samples == 0) {
        ear->count = ear->source.read(ear->source.context, ear->samples, SOUND_CHUNK);
        ear->taken = 0;
    }
    if (ear->count == 0) {
        if (++ear->silent_samples > ear->clock.rate / FADE_FRACTION) ear->state = EAR_SILENT;
        return 0;
    }
    float sample = ear->samples[ear->taken++];
    return isfinite(sample) ? sample : 0;
}

void ear_advance(struct emulator *emulator) {
    struct ear *ear = &emulator->ear;
    while (ear->state == EAR_PLAYING && ear->clock.next <= emulator->cpu.clock) {
        float sample = take_sample(ear);
        ear->high = sample > EAR_THRESHOLD;
        for (size_t i = 0; i < emulator->devices.count; i++) {
            const struct device *device = &emulator->devices.items[i];
            if (device->hear) device->hear(device->state, sample, ear->clock.rate, ear->clock.next);
        }
        sample_clock_step(&ear->clock);
    }
}

bool ear_is_high(struct emulator *emulator) {
    ear_advance(emulator);
    return emulator->ear.high;
}

static void send_samples(struct mic *mic) {
    if (mic->count > 0) mic->sink.write(mic->sink.context, mic->samples, mic->count);
    mic->count = 0;
}

static double next_tone_sample(struct mic *mic) {
    mic->phase = mic->tone_hz > 0 ? fmod(mic->phase + mic->tone_hz / mic->sink.rate, 1) : 0;
    return TONE_LEVEL * sin(2 * M_PI * mic->phase);
}

/* The socket is behind a capacitor, so that a steady level fades to silence. */
static double next_socket_sample(struct mic *mic, double level) {
    double sample = level - mic->charge;
    mic->charge = fabs(sample) < INAUDIBLE
                      ? level
                      : mic->charge + sample * 2 * M_PI * COUPLING_HZ / mic->sink.rate;
    return SOCKET_LEVEL * sample;
}

static void hold_level(struct mic *mic, uint64_t until) {
    int64_t length = (int64_t)(until - mic->rendered);
    mic->area += mic->high ? length : -length;
    mic->rendered = until;
}

/* Each sample is the mean level over its time, which keeps the timing of edges between samples. */
static void render(struct mic *mic, uint64_t until) {
    if (!mic->sink.write || until < mic->rendered) return;
    while (mic->clock.next <= until) {
        hold_level(mic, mic->clock.next);
        double mean = (double)mic->area / (double)(mic->rendered - mic->sample_began);
        double sample = mic->has_tones ? next_tone_sample(mic) : next_socket_sample(mic, mean);
        mic->samples[mic->count++] = (float)sample;
        if (mic->count == SOUND_CHUNK) send_samples(mic);
        mic->area = 0;
        mic->sample_began = mic->rendered;
        sample_clock_step(&mic->clock);
    }
    hold_level(mic, until);
}

void emulator_record(struct emulator *emulator, struct sound_sink sink) {
    struct mic *mic = &emulator->mic;
    mic->sink = sink;
    mic->clock = sample_clock_start(emulator, sink.rate);
    sample_clock_step(&mic->clock);
    mic->sample_began = mic->rendered = emulator->cpu.clock;
    mic->area = 0;
    mic->charge = mic->high ? 1 : -1;
}

void emulator_watch_mic(struct emulator *emulator, void *context,
                        void (*changed)(void *context, uint64_t tstates, bool high)) {
    emulator->mic.watcher = context;
    emulator->mic.changed = changed;
}

void mic_set(struct emulator *emulator, bool high) {
    struct mic *mic = &emulator->mic;
    if (high == mic->high) return;
    if (!mic->has_tones) render(mic, emulator->cpu.clock);
    mic->high = high;
    if (mic->changed) mic->changed(mic->watcher, emulator_tstates(emulator), high);
}

void mic_set_tone(struct emulator *emulator, double hz, uint64_t when) {
    render(&emulator->mic, when);
    emulator->mic.has_tones = true;
    emulator->mic.tone_hz = hz;
}

void mic_flush(struct emulator *emulator) {
    render(&emulator->mic, emulator->cpu.clock);
    send_samples(&emulator->mic);
}
