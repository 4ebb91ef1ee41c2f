#include "emulator/devices/serial.h"

#include "emulator/state.h"

static double baud_of(const struct serial *serial) {
    unsigned divider = serial->format.divider;
    return serial->clock_hz > 0 && divider > 0 ? serial->clock_hz / divider : serial->baud;
}

static double bit_tstates(const struct serial *serial) {
    return serial->emulator->machine->clock_hz / baud_of(serial);
}

static bool parity_bit(const struct serial *serial, unsigned data) {
    return (__builtin_parity(data) != 0) == serial->format.even_parity;
}

static void drive_line(const struct serial *serial, uint64_t when) {
    bool mark = serial->sender.line && !serial->sender.breaking;
    mic_set_tone(serial->emulator, mark ? serial->fsk.mark.hz : serial->fsk.space.hz, when);
}

static void load_frame(struct serial *serial) {
    struct serial_sender *sender = &serial->sender;
    unsigned bits = sender->held_bits, frame = sender->held & ((1U << bits) - 1);
    if (serial->format.has_parity) frame |= (unsigned)parity_bit(serial, frame) << bits++;
    sender->frame = (uint16_t)((frame | 1U << bits) << 1);
    sender->holding = false;
}

/* Begins the next bit, at the time when the last one ends. */
static void shift_out(struct serial *serial) {
    struct serial_sender *sender = &serial->sender;
    if (sender->frame == 0 && sender->holding && sender->on && serial->format.divider > 0)
        load_frame(serial);
    sender->busy = sender->frame != 0;
    if (!sender->busy) return;
    sender->line = sender->frame & 1;
    sender->frame >>= 1;
    drive_line(serial, (uint64_t)sender->bit_end);
    sender->bit_end += bit_tstates(serial) * (sender->frame ? 1 : serial->format.stop_halves / 2.0);
}

static void advance(void *state, uint64_t now) {
    struct serial *serial = state;
    while (serial->sender.busy && serial->sender.bit_end <= (double)now)
        shift_out(serial);
}

void serial_send(struct serial *serial, uint8_t data, unsigned bits) {
    serial->sender.holding = true;
    serial->sender.held = data;
    serial->sender.held_bits = (uint8_t)bits;
}

void serial_reset(struct serial *serial) {
    serial->sender = (struct serial_sender){.line = true};
    serial->receiver = (struct serial_receiver){.line = true};
}

static void deliver(struct serial *serial) {
    struct serial_receiver *receiver = &serial->receiver;
    unsigned bits = receiver->frame >> 1, data = bits & ((1U << receiver->data_bits) - 1);
    struct serial_character character = {.data = (uint8_t)data,
                                         .parity_bit = bits >> receiver->data_bits & 1,
                                         .framing_error = !receiver->line};
    character.parity_error =
        serial->format.has_parity && character.parity_bit != parity_bit(serial, data);
    receiver->in_break = receiver->frame == 0;
    receiver->busy = false;
    serial->chip->receive(serial, character);
}

/* Reads the middle of a bit. A start bit that has gone by then was only noise. */
static void shift_in(struct serial *serial) {
    struct serial_receiver *receiver = &serial->receiver;
    receiver->frame |= (unsigned)receiver->line << receiver->count++;
    receiver->next_sample += bit_tstates(serial);
    if (receiver->frame & 1) {
        receiver->busy = false;
    } else if (receiver->count >= receiver->data_bits + serial->format.has_parity + 2) {
        deliver(serial);
    }
}

static void hear(void *state, float sample, uint32_t rate, uint64_t now) {
    struct serial *serial = state;
    struct serial_receiver *receiver = &serial->receiver;
    bool was_mark = receiver->line;
    receiver->line = fsk_receive(&serial->fsk, sample, rate, baud_of(serial));
    if (receiver->line) receiver->in_break = false;
    if (!receiver->on || serial->format.divider == 0) {
        receiver->busy = false;
    } else if (receiver->busy) {
        if ((double)now >= receiver->next_sample) shift_in(serial);
    } else if (was_mark && !receiver->line) {
        receiver->busy = true;
        receiver->frame = receiver->count = 0;
        receiver->next_sample = (double)now + bit_tstates(serial) / 2;
    }
}

static void on_in(void *state, uint8_t port, uint8_t *value) {
    struct serial *serial = state;
    if (port == serial->data_port) *value = serial->chip->read_data(serial);
    if (port == serial->control_port) *value = serial->chip->read_status(serial);
}

static void on_out(void *state, uint8_t port, uint8_t value, uint64_t now) {
    struct serial *serial = state;
    if (port == serial->data_port) {
        serial->chip->write_data(serial, value);
    } else if (port == serial->control_port) {
        serial->chip->write_control(serial, value);
        drive_line(serial, now);
    }
    if (serial->sender.busy) return;
    serial->sender.bit_end = (double)now;
    shift_out(serial);
}

struct device serial_create(struct emulator *emulator, const double *settings,
                            const struct serial_chip *chip, void *registers) {
    struct serial *serial = ARENA_NEW(emulator->arena, struct serial);
    serial->emulator = emulator;
    serial->chip = chip;
    serial->registers = registers;
    serial->data_port = (uint8_t)settings[DEVICE_DATA];
    serial->control_port = (uint8_t)settings[DEVICE_CONTROL];
    serial->clock_hz = settings[DEVICE_CLOCK];
    serial->baud = settings[DEVICE_BAUD];
    serial->fsk.mark.hz = settings[DEVICE_MARK];
    serial->fsk.space.hz = settings[DEVICE_SPACE];
    serial_reset(serial);
    drive_line(serial, emulator->cpu.clock);
    return (struct device){
        .state = serial, .in = on_in, .out = on_out, .hear = hear, .advance = advance};
}
