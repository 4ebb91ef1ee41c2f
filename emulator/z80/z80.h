/* z80.h: a Zilog NMOS Z80 with its 64K of memory, exact to the T-state.

   A zeroed struct is a processor on plain RAM with no devices:

       struct z80 *cpu = ARENA_NEW(arena, struct z80);
       memcpy(cpu->memory + 0x8000, code, size);
       cpu->hl = 42;
       uint64_t tstates = z80_call(cpu, 0x8000, 1000000);

   A machine adds ROM, devices and wait states by marking addresses in `watch`. */
#ifndef EMULATOR_Z80_Z80_H
#define EMULATOR_Z80_Z80_H
#include <stdbool.h>
#include <stdint.h>

enum { Z80_MEMORY_SIZE = 0x10000 };

enum z80_flag {
    Z80_CARRY = 0x01,
    Z80_SUBTRACT = 0x02,
    Z80_PARITY = 0x04, /* also overflow */
    Z80_BIT_3 = 0x08,
    Z80_HALF_CARRY = 0x10,
    Z80_BIT_5 = 0x20,
    Z80_ZERO = 0x40,
    Z80_SIGN = 0x80
};

enum z80_watch {
    Z80_WATCH_READ = 1,    /* reads go to the bus */
    Z80_WATCH_WRITE = 2,   /* writes go to the bus */
    Z80_WATCH_CONTEND = 4, /* any cycle that shows this address is delayed */
    Z80_WATCH_STOP = 8     /* z80_run returns rather than start an instruction here */
};

/* Any function may be null: then reads give FFh and the rest do nothing. `read` and `write` are
   called at the end of their cycle and the others at its start. `in` and `out` may add wait states
   to `clock` or lower `deadline`. `pc` and `r` are not up to date while any of them runs. */
struct z80_bus {
    void *context;
    uint8_t (*read)(void *context, uint16_t address);
    void (*write)(void *context, uint16_t address, uint8_t value);
    uint8_t (*in)(void *context, uint16_t port);
    void (*out)(void *context, uint16_t port, uint8_t value);
};

/* The T-states that a contended cycle waits, for each clock from `start` on at which it may begin.
 */
struct z80_contention {
    const uint8_t *delays;
    uint64_t start, count;
};

static inline unsigned z80_delay_at(const struct z80_contention *contention, uint64_t clock) {
    uint64_t time = clock - contention->start;
    return time < contention->count ? contention->delays[time] : 0;
}

#if __BYTE_ORDER__ == __ORDER_BIG_ENDIAN__
#define Z80_HALVES(high, low) high, low
#else
#define Z80_HALVES(high, low) low, high
#endif
#define Z80_PAIR(pair, high, low)                                                                  \
    union {                                                                                        \
        uint16_t pair;                                                                             \
        struct {                                                                                   \
            uint8_t Z80_HALVES(high, low);                                                         \
        };                                                                                         \
    }

struct z80 {
    Z80_PAIR(af, a, f);
    Z80_PAIR(bc, b, c);
    Z80_PAIR(de, d, e);
    Z80_PAIR(hl, h, l);
    Z80_PAIR(ix, ixh, ixl);
    Z80_PAIR(iy, iyh, iyl);
    uint16_t af_alt, bc_alt, de_alt, hl_alt;
    uint16_t sp, pc;
    uint16_t memptr; /* the internal address latch, which shows in the flags of BIT n,(HL) */
    uint8_t i, r, interrupt_mode;
    bool iff1, iff2;
    bool halted; /* `pc` is then past the HALT */

    uint64_t clock;    /* T-states so far */
    uint64_t deadline; /* of the z80_run in progress */

    /* Private to the core. */
    uint64_t interrupts_from; /* the clock before which no interrupt is accepted */
    uint32_t fetches;         /* opcode fetches so far */
    uint32_t flags_fresh_at;  /* the fetch that directly follows the last change of flags */

    struct z80_bus bus;
    struct z80_contention contention;
    uint8_t memory[Z80_MEMORY_SIZE];
    uint8_t watch[Z80_MEMORY_SIZE]; /* of enum z80_watch */
};

/* Runs whole instructions until `clock` reaches `deadline`. It returns sooner after EI, RETN and
   HALT, so that the caller can offer an interrupt, and at a Z80_WATCH_STOP, when the result is
   true. */
bool z80_run(struct z80 *cpu, uint64_t deadline);
/* Runs one instruction, even at a Z80_WATCH_STOP. */
void z80_step(struct z80 *cpu);
/* Calls a subroutine and gives its T-states, with its RET and without a CALL. Zero if it has not
   returned within `limit` T-states, or has met a Z80_WATCH_STOP, where `pc` then stands. */
uint64_t z80_call(struct z80 *cpu, uint16_t address, uint64_t limit);

/* Offers a maskable interrupt, with FFh on the data bus. False if it was not accepted. */
bool z80_interrupt(struct z80 *cpu);
void z80_nmi(struct z80 *cpu);
/* Spends `count` opcode fetches of 4 T-states each on nothing. */
void z80_idle(struct z80 *cpu, uint64_t count);

/* Memory as the processor sees it, taking no time. */
uint8_t z80_peek(const struct z80 *cpu, uint16_t address);
uint16_t z80_peek_word(const struct z80 *cpu, uint16_t address);
void z80_poke(struct z80 *cpu, uint16_t address, uint8_t value);
void z80_poke_word(struct z80 *cpu, uint16_t address, uint16_t value);
void z80_push(struct z80 *cpu, uint16_t value);
uint16_t z80_pop(struct z80 *cpu);
/* Adds `watch` to the addresses from `start` up to but excluding `end`. */
void z80_watch(struct z80 *cpu, uint32_t start, uint32_t end, unsigned watch);
#endif
