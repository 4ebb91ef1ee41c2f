/* emulator.c: builds a machine and runs it. */
#include "emulator/firmware/firmware.h"
#include "emulator/state.h"

#include <inttypes.h>
#include <math.h>
#include <stdio.h>
#include <string.h>

static const struct machine_model *const models[FAMILY_COUNT] = {[FAMILY_ZX81] = &zx81_model,
                                                                 [FAMILY_SPECTRUM] =
                                                                     &spectrum_model,
                                                                 [FAMILY_MZ80K] = &mz80k_model};

static bool check_options(const struct emulator_options *options, uint32_t ram_kb,
                          struct diag *diag) {
    const struct machine *machine = options->machine;
    size_t rom_size = models[machine->family]->rom_size;
    if (!machine_takes_ram(machine, ram_kb))
        return diag_failure(diag, (struct location){0}, "there is no %s with %" PRIu32 "K of RAM",
                            machine->title, ram_kb);
    if (options->rom.size > 0 && options->rom.size != rom_size)
        return diag_error(diag, location_of_file(options->rom_file),
                          "a ROM for the %s has %zu bytes, but this has %zu", machine->title,
                          rom_size, options->rom.size);
    return true;
}

struct emulator *emulator_create(const struct emulator_options *options, struct arena *arena,
                                 struct diag *diag) {
    uint32_t ram_kb = options->ram_kb ? options->ram_kb : options->machine->default_ram_kb;
    if (!check_options(options, ram_kb, diag)) return NULL;
    struct emulator *emulator = ARENA_NEW(arena, struct emulator);
    emulator->arena = emulator->text.arena = arena;
    emulator->machine = options->machine;
    emulator->model = models[options->machine->family];
    emulator->ram_size = ram_kb * 1024;
    emulator->has_rom = options->rom.size > 0;
    emulator->uncontended = options->uncontended;
    emulator->typist.settle_ticks = TICKS_PER_SECOND;
    emulator->cpu.af = emulator->cpu.sp = 0xFFFF;
    emulator->cpu.bus.context = emulator;
    if (emulator->has_rom) {
        memcpy(emulator->cpu.memory, options->rom.data, options->rom.size);
    } else {
        firmware_install(&emulator->cpu, options->machine->family, emulator->model->rom_size);
        if (emulator->model->install_font) emulator->model->install_font(emulator);
    }
    emulator->model->build(emulator);
    return emulator;
}

struct z80 *emulator_cpu(struct emulator *emulator) {
    return &emulator->cpu;
}

void emulator_profile(struct emulator *emulator, void *context,
                      void (*spent)(void *context, uint16_t address, uint64_t tstates)) {
    emulator->profiler = context;
    emulator->spent = spent;
}

static void end_with(struct emulator *emulator, struct emulator_report report) {
    emulator->report = report;
    emulator->stage = STAGE_REPORTED;
    emulator->stage_changed = true;
}

static void at_stop(struct emulator *emulator, uint16_t address) {
    if (emulator->has_rom || address >= emulator->model->rom_size ||
        firmware_has_code_at(emulator->machine->family, address)) {
        emulator->model->at_stop(emulator);
        return;
    }
    struct emulator_report report = {.code = UINT8_MAX, .needs_rom = true};
    snprintf(report.text, sizeof report.text, "ROM call %04Xh", address);
    end_with(emulator, report);
}

static void advance(struct emulator *emulator, uint64_t deadline) {
    struct z80 *cpu = &emulator->cpu;
    if (!z80_run(cpu, deadline)) return;
    uint16_t stop = cpu->pc;
    at_stop(emulator, stop);
    if (cpu->pc == stop && !emulator->stage_changed) z80_step(cpu);
}

/* The time taken to accept an interrupt goes to its handler. */
static void advance_profiled(struct emulator *emulator, uint64_t deadline, uint64_t since) {
    struct z80 *cpu = &emulator->cpu;
    uint16_t address = (uint16_t)(cpu->pc - cpu->halted);
    advance(emulator, cpu->halted ? deadline : cpu->clock + 1);
    emulator->spent(emulator->profiler, address, cpu->clock - since);
}

void emulator_run_tick(struct emulator *emulator) {
    struct z80 *cpu = &emulator->cpu;
    uint64_t end = (emulator->ticks + 1) * emulator->machine->clock_hz / TICKS_PER_SECOND;
    emulator->stage_changed = false;
    while (cpu->clock < end && !emulator->stage_changed) {
        uint64_t since = cpu->clock, deadline = emulator->model->interrupt(emulator);
        if (deadline > end) deadline = end;
        if (emulator->spent) {
            advance_profiled(emulator, deadline, since);
        } else {
            advance(emulator, deadline);
        }
    }
    devices_advance(emulator);
    if (cpu->clock < end) return;
    emulator->ticks++;
    typist_tick(emulator);
}

static bool shows_goal(struct emulator *emulator, struct emulator_goal goal) {
    return goal.text && strstr(emulator_screen_text(emulator, goal.part), goal.text);
}

static enum emulator_outcome run_to_goal(struct emulator *emulator, struct emulator_goal goal) {
    /* A change of stage leaves part of a tick, which does not count. */
    double end = (double)(emulator->ticks + emulator->stage_changed) +
                 round(goal.seconds * TICKS_PER_SECOND);
    emulator->typist.watching = goal.waiting;
    for (;;) {
        if (shows_goal(emulator, goal)) return EMULATOR_FOUND;
        if (emulator->stage == STAGE_REPORTED) return EMULATOR_REPORTED;
        if (goal.waiting && typist_is_waiting(emulator)) return EMULATOR_WAITING;
        if ((double)emulator->ticks >= end) return EMULATOR_TIME_UP;
        emulator_run_tick(emulator);
    }
}

enum emulator_outcome emulator_run(struct emulator *emulator, struct emulator_goal goal) {
    enum emulator_outcome outcome = run_to_goal(emulator, goal);
    mic_flush(emulator);
    return outcome;
}

void emulator_note_start(struct emulator *emulator) {
    emulator->stage = STAGE_RUNNING;
    emulator->stage_changed = true;
    emulator->started = emulator->cpu.clock;
}

void emulator_note_report(struct emulator *emulator, uint8_t code, uint16_t line,
                          uint8_t statement) {
    struct emulator_report report = {.code = code, .line = line, .statement = statement};
    char shown = (char)(code < 10 ? '0' + code : code < 36 ? 'A' + code - 10 : '?');
    int length = snprintf(report.text, sizeof report.text, "%c/%u", shown, line);
    if (emulator->machine->family == FAMILY_SPECTRUM)
        snprintf(report.text + length, sizeof report.text - (size_t)length, ":%u", statement);
    end_with(emulator, report);
}

void emulator_resume(struct emulator *emulator) {
    if (emulator->stage != STAGE_REPORTED || emulator->report.needs_rom) return;
    emulator->stage = STAGE_RUNNING;
    z80_step(&emulator->cpu);
}

const struct emulator_report *emulator_report(const struct emulator *emulator) {
    return emulator->stage == STAGE_REPORTED ? &emulator->report : NULL;
}

uint64_t emulator_tstates(const struct emulator *emulator) {
    return emulator->cpu.clock - emulator->started;
}
