/* usart.c: an Intel 8251, asynchronous and polled. */
#include "emulator/devices/serial.h"
#include "emulator/state.h"

enum { MODE_PARITY = 0x10, MODE_EVEN = 0x20, MODE_ONE_SYNC = 0x80, SHORTEST_CHARACTER = 5 };
enum { COMMAND_TRANSMIT = 0x01, COMMAND_RECEIVE = 0x04, COMMAND_BREAK = 0x08 };
enum { COMMAND_CLEAR_ERRORS = 0x10, COMMAND_RESET = 0x40 };
enum { STATUS_TX_READY = 0x01, STATUS_RX_READY = 0x02, STATUS_TX_EMPTY = 0x04 };
enum { STATUS_PARITY = 0x08, STATUS_OVERRUN = 0x10, STATUS_FRAMING = 0x20 };
enum { STATUS_BREAK = 0x40, STATUS_DSR = 0x80 };

struct usart {
    bool has_mode;
    uint8_t sync_bytes_due;
    uint8_t status; /* the receiver's bits */
    uint8_t data;
};

static uint8_t read_status(struct serial *serial) {
    const struct usart *usart = serial->registers;
    const struct serial_sender *sender = &serial->sender;
    return (uint8_t)(usart->status | STATUS_DSR | (sender->holding ? 0 : STATUS_TX_READY) |
                     (sender->holding || sender->busy ? 0 : STATUS_TX_EMPTY) |
                     (serial->receiver.in_break ? STATUS_BREAK : 0));
}

static uint8_t read_data(struct serial *serial) {
    struct usart *usart = serial->registers;
    usart->status &= (uint8_t)~STATUS_RX_READY;
    return usart->data;
}

static void receive(struct serial *serial, struct serial_character character) {
    struct usart *usart = serial->registers;
    if (usart->status & STATUS_RX_READY) usart->status |= STATUS_OVERRUN;
    if (character.parity_error) usart->status |= STATUS_PARITY;
    if (character.framing_error) usart->status |= STATUS_FRAMING;
    usart->status |= STATUS_RX_READY;
    usart->data = character.data;
}

static void write_data(struct serial *serial, uint8_t value) {
    serial_send(serial, value, serial->receiver.data_bits);
}

/* A synchronous mode takes its sync bytes, as the usual reset relies on, and does nothing more. */
static void set_mode(struct serial *serial, uint8_t mode) {
    static const uint8_t dividers[] = {0, 1, 16, 64};
    struct usart *usart = serial->registers;
    serial->format = (struct serial_format){.divider = dividers[mode & 3],
                                            .stop_halves = (mode >> 6) + 1U,
                                            .has_parity = mode & MODE_PARITY,
                                            .even_parity = mode & MODE_EVEN};
    serial->receiver.data_bits = SHORTEST_CHARACTER + (mode >> 2 & 3U);
    usart->has_mode = true;
    if (serial->format.divider == 0) usart->sync_bytes_due = mode & MODE_ONE_SYNC ? 1 : 2;
}

static void obey(struct serial *serial, uint8_t command) {
    struct usart *usart = serial->registers;
    serial->sender.on = command & COMMAND_TRANSMIT;
    serial->receiver.on = command & COMMAND_RECEIVE;
    serial->sender.breaking = command & COMMAND_BREAK;
    if (command & COMMAND_CLEAR_ERRORS) usart->status &= STATUS_RX_READY;
    if (command & COMMAND_RESET) {
        *usart = (struct usart){0};
        serial_reset(serial);
    }
}

static void write_control(struct serial *serial, uint8_t value) {
    struct usart *usart = serial->registers;
    if (!usart->has_mode) {
        set_mode(serial, value);
    } else if (usart->sync_bytes_due > 0) {
        usart->sync_bytes_due--;
    } else {
        obey(serial, value);
    }
}

struct device usart_create(struct emulator *emulator, const double *settings) {
    static const struct serial_chip chip = {read_status, read_data, write_control, write_data,
                                            receive};
    return serial_create(emulator, settings, &chip, ARENA_NEW(emulator->arena, struct usart));
}
