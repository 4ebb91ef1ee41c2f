/* device.h: something plugged into a machine's ports. */
#ifndef EMULATOR_DEVICES_DEVICE_H
#define EMULATOR_DEVICES_DEVICE_H
#include <stdbool.h>
#include <stdint.h>

struct emulator;

/* What a device's description can set. Each kind of device takes only some. */
enum device_setting {
    DEVICE_DATA,
    DEVICE_CONTROL,
    DEVICE_PORT,
    DEVICE_BIT,
    DEVICE_ACTIVE,
    DEVICE_BAUD,
    DEVICE_CLOCK,
    DEVICE_MARK,
    DEVICE_SPACE,
    DEVICE_TONE,
    DEVICE_SETTING_COUNT
};

/* Times are the processor's clock, and never go back. Ports are the low byte of the address. */
struct device {
    void *state;
    const char *kind;
    /* These are called for every port. `in` changes only the bits of `*value` that it drives. */
    void (*in)(void *state, uint8_t port, uint8_t *value);
    void (*out)(void *state, uint8_t port, uint8_t value, uint64_t now);
    /* Null, or called with each sample that is played into the machine. */
    void (*hear)(void *state, float sample, uint32_t rate, uint64_t now);
    /* Null, or does whatever has fallen due. */
    void (*advance)(void *state, uint64_t now);
};

/* Each takes a value for every enum setting. */
struct device sio_create(struct emulator *emulator, const double *settings);
struct device usart_create(struct emulator *emulator, const double *settings);
struct device fsk_port_create(struct emulator *emulator, const double *settings);
struct device cw_port_create(struct emulator *emulator, const double *settings);
struct device printer_create(struct emulator *emulator, const double *settings);

/* Brings the sound and every device up to the processor's clock. */
void devices_advance(struct emulator *emulator);
/* `value` is what the machine itself would read from the port. */
uint8_t devices_in(struct emulator *emulator, uint16_t port, uint8_t value);
void devices_out(struct emulator *emulator, uint16_t port, uint8_t value);
#endif
