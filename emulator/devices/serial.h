/* serial.h: what the Z80 SIO and the 8251 share: an asynchronous transmitter and receiver, bit by
   bit, with their lines joined to a terminal unit. The modem inputs are always asserted. */
#ifndef EMULATOR_DEVICES_SERIAL_H
#define EMULATOR_DEVICES_SERIAL_H
#include "emulator/devices/device.h"
#include "emulator/devices/terminal_unit.h"

struct serial;

struct serial_character {
    uint8_t data;
    bool parity_bit, parity_error, framing_error;
};

/* A chip's registers. */
struct serial_chip {
    uint8_t (*read_status)(struct serial *serial);
    uint8_t (*read_data)(struct serial *serial);
    void (*write_control)(struct serial *serial, uint8_t value);
    void (*write_data)(struct serial *serial, uint8_t value);
    void (*receive)(struct serial *serial, struct serial_character character);
};

struct serial_format {
    unsigned divider;     /* clock pulses to a bit; 0 stops both directions */
    unsigned stop_halves; /* stop bits, in halves */
    bool has_parity, even_parity;
};

struct serial_sender {
    bool on, breaking;
    bool holding; /* a character is waiting behind the one going out */
    uint8_t held, held_bits;
    uint16_t frame; /* the bits still to go, from bit 0; they end with the stop bit */
    bool busy, line;
    double bit_end;
};

struct serial_receiver {
    bool on;
    unsigned data_bits;
    bool busy, line, in_break;
    unsigned frame, count;
    double next_sample;
};

struct serial {
    struct emulator *emulator;
    const struct serial_chip *chip;
    void *registers;
    uint8_t data_port, control_port;
    double clock_hz; /* 0 if the clock is whatever gives `baud` */
    double baud;
    struct fsk_receiver fsk;
    struct serial_format format;
    struct serial_sender sender;
    struct serial_receiver receiver;
};

struct device serial_create(struct emulator *emulator, const double *settings,
                            const struct serial_chip *chip, void *registers);
/* Puts a character in the transmitter's buffer, over any that is still there. */
void serial_send(struct serial *serial, uint8_t data, unsigned bits);
/* Stops both directions and drops the characters in them. */
void serial_reset(struct serial *serial);
#endif
