/* machine.h: the table of target machines. */
#ifndef BASE_MACHINE_H
#define BASE_MACHINE_H
#include <stdbool.h>
#include <stdint.h>

enum machine_id { MACHINE_ZX81, MACHINE_TS1000, MACHINE_SPECTRUM, MACHINE_MZ80K, MACHINE_COUNT };

/* Machines of one family share their BASIC, character set and tape format. */
enum family { FAMILY_ZX81, FAMILY_SPECTRUM, FAMILY_MZ80K, FAMILY_COUNT };

struct machine {
    enum machine_id id;
    enum family family;
    const char *name;      /* as written after --machine */
    const char *title;     /* as written in prose */
    const char *extension; /* of its usual tape file, without the dot */
    const char *rom_file;  /* looked for in $ZX_ROMS */
    uint32_t clock_hz;
    uint16_t ram_start;
    uint16_t program_start;  /* the first byte of the first BASIC line, or of free memory */
    uint8_t ram_sizes_kb[6]; /* ascending, ended by 0 */
    uint8_t default_ram_kb;
    uint8_t frames_per_second;
};

const struct machine *machine_get(enum machine_id id) __attribute__((returns_nonnull));
/* Null if no machine has that name. Case does not matter. */
const struct machine *machine_named(const char *name);
const struct machine *machine_of_family(enum family family) __attribute__((returns_nonnull));
bool machine_takes_ram(const struct machine *machine, uint32_t ram_kb);
#endif
