#include "emulator/state.h"

void devices_advance(struct emulator *emulator) {
    ear_advance(emulator);
    for (size_t i = 0; i < emulator->devices.count; i++) {
        const struct device *device = &emulator->devices.items[i];
        if (device->advance) device->advance(device->state, emulator->cpu.clock);
    }
}

uint8_t devices_in(struct emulator *emulator, uint16_t port, uint8_t value) {
    devices_advance(emulator);
    for (size_t i = 0; i < emulator->devices.count; i++) {
        const struct device *device = &emulator->devices.items[i];
        device->in(device->state, (uint8_t)port, &value);
    }
    return value;
}

void devices_out(struct emulator *emulator, uint16_t port, uint8_t value) {
    devices_advance(emulator);
    for (size_t i = 0; i < emulator->devices.count; i++) {
        const struct device *device = &emulator->devices.items[i];
        device->out(device->state, (uint8_t)port, value, emulator->cpu.clock);
    }
}
