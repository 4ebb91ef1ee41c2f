/* fuse_vectors.c: runs the Fuse emulator's Z80 vectors from the folder $Z80_VECTORS.

   It compares registers, memory, T-states, and the time of each write and port access. Each vector
   runs once with no contention and then with several patterns of it, which shift the expected times
   at the cycles that the vector lists. */
#include "emulator/z80/z80.h"
#include "tests/support/test.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { PATTERNS = 5, PATTERN_TSTATES = 4096, LONGEST_DELAY = 7, PAGE_SIZE = 256 };

struct trial {
    struct z80 cpu;
    struct buffer events;
    uint64_t tstates;
    uint64_t delayed; /* by contention, so far */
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
        uint64_t clock = (uint64_t)next_number(line, 10) + trial->delayed;
        const char *kind = line->at + 1;
        line->at += 3;
        long address = next_number(line, 16), value = next_number(line, 16);
        if (strncmp(kind, "MC", 2) == 0 && (trial->cpu.watch[address] & Z80_WATCH_CONTEND))
            trial->delayed += z80_delay_at(&trial->cpu.contention, clock);
        if (strncmp(kind, "MW", 2) == 0 || strncmp(kind, "PR", 2) == 0 ||
            strncmp(kind, "PW", 2) == 0)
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

/* Pattern 0 has no contention, and pattern 1 has it on every page. */
static struct trial *prepare(unsigned pattern, struct arena *arena) {
    static const uint8_t filler[] = {0xDE, 0xAD, 0xBE, 0xEF};
    struct trial *trial = ARENA_NEW(arena, struct trial);
    uint8_t *delays = arena_alloc(arena, PATTERN_TSTATES, 1);
    uint64_t seed = pattern;
    for (size_t i = 0; i < PATTERN_TSTATES; i++)
        delays[i] = (uint8_t)(test_random(&seed) % (LONGEST_DELAY + 1));
    for (uint32_t page = 0; pattern > 0 && page < Z80_MEMORY_SIZE; page += PAGE_SIZE)
        if (pattern == 1 || test_random(&seed) % 2)
            z80_watch(&trial->cpu, page, page + PAGE_SIZE, Z80_WATCH_CONTEND);
    for (size_t i = 0; i < Z80_MEMORY_SIZE; i++)
        trial->cpu.memory[i] = filler[i % sizeof filler];
    z80_watch(&trial->cpu, 0, Z80_MEMORY_SIZE, Z80_WATCH_WRITE);
    trial->cpu.contention = (struct z80_contention){delays, 0, PATTERN_TSTATES};
    trial->cpu.bus = (struct z80_bus){trial, NULL, on_write, on_in, on_out};
    trial->events.arena = arena;
    return trial;
}

static bool run_vector(FILE *inputs, FILE *results, unsigned pattern, struct arena *arena) {
    struct trial *got = prepare(pattern, arena), *want = prepare(pattern, arena);
    read_state(inputs, got);
    memcpy(want->cpu.memory, got->cpu.memory, Z80_MEMORY_SIZE);
    read_state(results, want);
    uint64_t end = want->tstates + want->delayed;
    while (got->cpu.clock < end)
        z80_run(&got->cpu, end);
    return memcmp(&got->cpu.af, &want->cpu.af, offsetof(struct z80, halted) + 1) == 0 &&
           got->cpu.clock == end &&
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

static bool run_vectors(unsigned pattern) {
    FILE *inputs = open_vectors("tests.in"), *results = open_vectors("tests.expected");
    unsigned passed = 0, failed = 0;
    for (struct line name; read_name(inputs, &name) && read_name(results, &name);) {
        struct arena arena = {0};
        if (run_vector(inputs, results, pattern, &arena)) {
            passed++;
        } else {
            failed++;
            printf("differs: %s\n", name.text);
        }
        arena_release(&arena);
    }
    fclose(inputs);
    fclose(results);
    printf("pattern %u: %u passed, %u failed\n", pattern, passed, failed);
    return failed == 0 && passed > 0;
}

int main(void) {
    bool passed = true;
    for (unsigned pattern = 0; pattern < PATTERNS; pattern++)
        passed = run_vectors(pattern) && passed;
    return !passed;
}
