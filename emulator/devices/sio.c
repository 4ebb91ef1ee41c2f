/* sio.c: one channel of a Z80 SIO, asynchronous and polled. */
#include "emulator/devices/serial.h"
#include "emulator/state.h"

#include <string.h>

enum { QUEUE_SIZE = 3 };
enum { POINTER_BITS = 0x07, COMMAND_BITS = 0x38, RESET_CHANNEL = 0x18, RESET_ERRORS = 0x30 };
enum { WR3_RECEIVER_ON = 0x01, WR4_PARITY = 0x01, WR4_EVEN = 0x02 };
enum { WR5_TRANSMITTER_ON = 0x08, WR5_BREAK = 0x10 };
enum { RR0_AVAILABLE = 0x01, RR0_BUFFER_EMPTY = 0x04, RR0_DCD = 0x08, RR0_CTS = 0x20 };
enum { RR0_UNDERRUN = 0x40, RR0_BREAK = 0x80 };
enum { RR1_ALL_SENT = 0x01, RR1_PARITY = 0x10, RR1_OVERRUN = 0x20, RR1_FRAMING = 0x40 };

static const uint8_t character_lengths[] = {5, 7, 6, 8};

struct sio {
    uint8_t pointer; /* the register that the next control access reaches */
    uint8_t send_bits;
    uint8_t held_errors;
    size_t queued;
    struct {
        uint8_t data, errors;
    } queue[QUEUE_SIZE];
};

static uint8_t read_status(struct serial *serial) {
    struct sio *sio = serial->registers;
    const struct serial_sender *sender = &serial->sender;
    uint8_t chosen = sio->pointer;
    sio->pointer = 0;
    if (chosen == 1)
        return (uint8_t)(sio->held_errors | (sio->queued ? sio->queue[0].errors : 0) |
                         (sender->busy || sender->holding ? 0 : RR1_ALL_SENT));
    return (uint8_t)(RR0_DCD | RR0_CTS | RR0_UNDERRUN | (sio->queued ? RR0_AVAILABLE : 0) |
                     (sender->holding ? 0 : RR0_BUFFER_EMPTY) |
                     (serial->receiver.in_break ? RR0_BREAK : 0));
}

static uint8_t read_data(struct serial *serial) {
    struct sio *sio = serial->registers;
    uint8_t data = sio->queue[0].data;
    if (sio->queued == 0) return data;
    sio->held_errors |= sio->queue[0].errors & (RR1_PARITY | RR1_OVERRUN);
    memmove(sio->queue, sio->queue + 1, --sio->queued * sizeof *sio->queue);
    return data;
}

/* A short character has its parity bit, if any, and then 1s above it. A fourth character takes
   the place of the third. */
static void receive(struct serial *serial, struct serial_character character) {
    struct sio *sio = serial->registers;
    unsigned above = serial->format.has_parity && !character.parity_bit ? 0xFE : 0xFF;
    bool overrun = sio->queued == QUEUE_SIZE;
    if (!overrun) sio->queued++;
    sio->queue[sio->queued - 1].data =
        (uint8_t)(character.data | above << serial->receiver.data_bits);
    sio->queue[sio->queued - 1].errors =
        (uint8_t)((character.parity_error ? RR1_PARITY : 0) | (overrun ? RR1_OVERRUN : 0) |
                  (character.framing_error ? RR1_FRAMING : 0));
}

/* At the setting for five bits, each leading 1 of the byte takes one away. */
static void write_data(struct serial *serial, uint8_t value) {
    const struct sio *sio = serial->registers;
    unsigned bits = sio->send_bits;
    for (unsigned mark = 0x80; sio->send_bits == 5 && bits > 1 && (value & mark); mark >>= 1)
        bits--;
    serial_send(serial, value, bits);
}

static void obey(struct serial *serial, uint8_t value) {
    struct sio *sio = serial->registers;
    if ((value & COMMAND_BITS) == RESET_CHANNEL) {
        *sio = (struct sio){.send_bits = character_lengths[0]};
        serial_reset(serial);
    }
    if ((value & COMMAND_BITS) == RESET_ERRORS) sio->held_errors = 0;
    sio->pointer = value & POINTER_BITS;
}

/* With no stop bits the channel is synchronous, and here does nothing. */
static struct serial_format format_of(uint8_t value) {
    static const uint8_t dividers[] = {1, 16, 32, 64};
    unsigned stop_code = value >> 2 & 3;
    return (struct serial_format){.divider = stop_code ? dividers[value >> 6] : 0,
                                  .stop_halves = stop_code + 1,
                                  .has_parity = value & WR4_PARITY,
                                  .even_parity = value & WR4_EVEN};
}

static void write_control(struct serial *serial, uint8_t value) {
    struct sio *sio = serial->registers;
    uint8_t chosen = sio->pointer;
    sio->pointer = 0;
    switch (chosen) {
    case 0: obey(serial, value); break;
    case 3:
        serial->receiver.on = value & WR3_RECEIVER_ON;
        serial->receiver.data_bits = character_lengths[value >> 6];
        break;
    case 4: serial->format = format_of(value); break;
    case 5:
        serial->sender.on = value & WR5_TRANSMITTER_ON;
        serial->sender.breaking = value & WR5_BREAK;
        sio->send_bits = character_lengths[value >> 5 & 3];
        break;
    default: break; /* interrupts and sync characters */
    }
}

struct device sio_create(struct emulator *emulator, const double *settings) {
    static const struct serial_chip chip = {read_status, read_data, write_control, write_data,
                                            receive};
    struct sio *sio = ARENA_NEW(emulator->arena, struct sio);
    sio->send_bits = character_lengths[0];
    return serial_create(emulator, settings, &chip, sio);
}
