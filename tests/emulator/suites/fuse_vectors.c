/* fuse_vectors.c: runs the Fuse emulator's Z80 vectors from the folder $Z80_VECTORS.

   It compares registers, memory, T-states, and the time of each write, port access and cycle that
   could be contended. Of such a cycle's address it compares the page, which decides contention. */
#include "base/arena.h"
#include "base/buffer.h"
#include "emulator/z80/z80.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

struct trial {
    struct z80 cpu;
    struct buffer events;
    uint64_t tstates;
};

struct line {
    char text[256];
    char *at;
};

static bool read_line(FILE *file, struct line *line) {
    line->at = line->text;
    if (!fgets(line->text, sizeof line->text, file)) return false;
    line->text[strcspn(line->text, "\n")] = 0;
    return true;
}

static long next_number(struct line *line, int base) {
    return strtol(line->at, &line->at, base);
}

static void log_event(struct trial *trial, uint64_t clock, const char *kind, long address,
                      long value) {
    buffer_format(&trial->events, "%" PRIu64 " %.2s %lx %lx\n", clock, kind, address, value);
}

static void on_contend(void *context, uint16_t address) {
    struct trial *trial = context;
    log_event(trial, trial->cpu.clock, "MC", address >> 8, 0);
}

static void on_write(void *context, uint16_t address, uint8_t value) {
    struct trial *trial = context;
    log_event(trial, trial->cpu.clock, "MW", address, value);
    trial->cpu.memory[address] = value;
}

static uint8_t on_in(void *context, uint16_t port) {
    struct trial *trial = context;
    log_event(trial, trial->cpu.clock + 1, "PR", port, port >> 8);
    return (uint8_t)(port >> 8);
}

static void on_out(void *context, uint16_t port, uint8_t value) {
    struct trial *trial = context;
    log_event(trial, trial->cpu.clock + 1, "PW", port, value);
}

/* Reads events, leaving the first line that is not one. */
static void read_events(FILE *file, struct line *line, struct trial *trial) {
    while (read_line(file, line) && line->text[0] == ' ') {
        uint64_t clock = (uint64_t)next_number(line, 10);
        const char *kind = line->at + 1;
        line->at += 3;
        long address = next_number(line, 16), value = next_number(line, 16);
        if (strncmp(kind, "MC", 2) == 0) address >>= 8;
        if (strncmp(kind, "MR", 2) != 0 && strncmp(kind, "PC", 2) != 0)
            log_event(trial, clock, kind, address, value);
    }
}

static void read_state(FILE *file, struct trial *trial) {
    struct z80 *cpu = &trial->cpu;
    uint16_t *pairs[] = {&cpu->af,     &cpu->bc,     &cpu->de,     &cpu->hl, &cpu->af_alt,
                         &cpu->bc_alt, &cpu->de_alt, &cpu->hl_alt, &cpu->ix, &cpu->iy,
                         &cpu->sp,     &cpu->pc,     &cpu->memptr};
    struct line line;
    read_events(file, &line, trial);
    for (size_t i = 0; i < COUNT_OF(pairs); i++)
        *pairs[i] = (uint16_t)next_number(&line, 16);
    read_line(file, &line);
    cpu->i = (uint8_t)next_number(&line, 16);
    cpu->r = (uint8_t)next_number(&line, 16);
    cpu->iff1 = next_number(&line, 10);
    cpu->iff2 = next_number(&line, 10);
    cpu->interrupt_mode = (uint8_t)next_number(&line, 10);
    cpu->halted = next_number(&line, 10);
    cpu->pc = (uint16_t)(cpu->pc + cpu->halted); /* Fuse stays on the HALT */
    trial->tstates = (uint64_t)next_number(&line, 10);
    while (read_line(file, &line) && line.text[0] && line.text[0] != '-') {
        uint16_t address = (uint16_t)next_number(&line, 16);
        for (long byte; strchr(line.at, '-') && (byte = next_number(&line, 16)) >= 0;)
            cpu->memory[address++] = (uint8_t)byte;
    }
}

static bool read_name(FILE *file, struct line *name) {
    while (read_line(file, name))
        if (name->text[0]) return true;
    return false;
}

static bool run_vector(FILE *inputs, FILE *results, struct arena *arena) {
    static const uint8_t filler[] = {0xDE, 0xAD, 0xBE, 0xEF};
    struct trial *got = ARENA_NEW(arena, struct trial), *want = ARENA_NEW(arena, struct trial);
    got->events.arena = want->events.arena = arena;
    for (size_t i = 0; i < Z80_MEMORY_SIZE; i++)
        got->cpu.memory[i] = filler[i % sizeof filler];
    read_state(inputs, got);
    memcpy(want->cpu.memory, got->cpu.memory, Z80_MEMORY_SIZE);
    read_state(results, want);
    got->cpu.bus = (struct z80_bus){got, NULL, on_write, on_contend, on_in, on_out};
    z80_watch(&got->cpu, 0, Z80_MEMORY_SIZE, Z80_WATCH_WRITE | Z80_WATCH_CONTEND);
    while (got->cpu.clock < got->tstates)
        z80_run(&got->cpu, got->tstates);
    return memcmp(&got->cpu.af, &want->cpu.af, offsetof(struct z80, halted) + 1) == 0 &&
           got->cpu.clock == want->tstates &&
           memcmp(got->cpu.memory, want->cpu.memory, Z80_MEMORY_SIZE) == 0 &&
           bytes_equal(buffer_bytes(&got->events), buffer_bytes(&want->events));
}

static FILE *open_vectors(const char *name) {
    const char *folder = getenv("Z80_VECTORS");
    char path[4096];
    snprintf(path, sizeof path, "%s/%s", folder ? folder : ".", name);
    FILE *file = fopen(path, "r");
    if (file) return file;
    perror(path);
    exit(2);
}

int main(void) {
    FILE *inputs = open_vectors("tests.in"), *results = open_vectors("tests.expected");
    unsigned passed = 0, failed = 0;
    for (struct line name; read_name(inputs, &name) && read_name(results, &name);) {
        struct arena arena = {0};
        if (run_vector(inputs, results, &arena)) {
            passed++;
        } else {
            failed++;
            printf("differs: %s\n", name.text);
        }
        arena_release(&arena);
    }
    fclose(inputs);
    fclose(results);
    printf("%u passed, %u failed\n", passed, failed);
    return failed != 0 || passed == 0;
}
