/* exerciser.c: runs each CP/M program named on the command line, such as Frank Cringle's zexdoc.com
   and zexall.com, with the two console calls that they make. Fails if one prints "ERROR". */
#include "base/arena.h"
#include "base/buffer.h"
#include "emulator/z80/z80.h"

#include <inttypes.h>
#include <stdio.h>
#include <string.h>

enum { WARM_BOOT = 0, SYSTEM_CALL = 5, PROGRAM_START = 0x100, MEMORY_TOP = 0xF000 };
enum { PRINT_CHARACTER = 2, PRINT_STRING = 9 };

static void system_call(struct z80 *cpu, struct buffer *console) {
    size_t shown = console->size;
    if (cpu->c == PRINT_CHARACTER) buffer_add_byte(console, cpu->e);
    if (cpu->c == PRINT_STRING)
        for (size_t at = cpu->de; at < Z80_MEMORY_SIZE && cpu->memory[at] != '$'; at++)
            buffer_add_byte(console, cpu->memory[at]);
    fputs(buffer_text(console) + shown, stdout);
    cpu->pc = z80_pop(cpu);
}

static bool exercise(const char *path, struct arena *arena) {
    struct z80 *cpu = ARENA_NEW(arena, struct z80);
    struct buffer console = {.arena = arena};
    FILE *file = fopen(path, "rb");
    if (!file) {
        perror(path);
        return false;
    }
    size_t size = fread(cpu->memory + PROGRAM_START, 1, MEMORY_TOP - PROGRAM_START, file);
    fclose(file);
    z80_poke_word(cpu, SYSTEM_CALL + 1, MEMORY_TOP);
    cpu->watch[WARM_BOOT] = cpu->watch[SYSTEM_CALL] = Z80_WATCH_STOP;
    cpu->pc = PROGRAM_START;
    while (cpu->pc != WARM_BOOT && !cpu->halted)
        if (z80_run(cpu, UINT64_MAX) && cpu->pc == SYSTEM_CALL) system_call(cpu, &console);
    printf("\n%" PRIu64 " T-states\n", cpu->clock);
    return size > 0 && !cpu->halted && !strstr(buffer_text(&console), "ERROR");
}

int main(int argc, char **argv) {
    bool passed = argc > 1;
    for (int i = 1; i < argc; i++) {
        struct arena arena = {0};
        passed = exercise(argv[i], &arena) && passed;
        arena_release(&arena);
    }
    return !passed;
}
