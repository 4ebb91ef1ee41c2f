#include "tests/support/tapes.h"

#include <string.h>

#include "tapewriter/decode.h"
#include "tapewriter/mz80k.h"
#include "tapewriter/player.h"
#include "tapewriter/spectrum.h"
#include "tapewriter/turbo.h"
#include "tokenizer/image.h"

void tapes_add_basic(struct tape *tape, const struct program *program) {
    if (program->machine->family == FAMILY_ZX81) {
        tape_add_zx81(tape, program->name, image_write_zx81(program, tape->arena));
        return;
    }
    const struct spectrum_image image = image_write_spectrum(program, tape->arena);
    tape_add_spectrum(tape, SPECTRUM_FLAG_HEADER, image.header);
    tape_add_spectrum(tape, SPECTRUM_FLAG_DATA, image.data);
}

static void add_random(struct buffer *out, size_t size, uint64_t *seed) {
    while (size--)
        buffer_add_byte(out, (uint8_t)test_random(seed));
}

/* A .p image whose program area holds `size` random bytes. */
static struct bytes zx81_image(struct test *test, size_t size, uint64_t *seed) {
    struct buffer image = {.arena = test->arena};
    buffer_extend(&image, ZX81_SYSTEM_SIZE);
    add_random(&image, size, seed);
    word_put(image.data + ZX81_D_FILE, (uint16_t)(ZX81_IMAGE_START + image.size));
    memset(buffer_extend(&image, ZX81_COLLAPSED_SIZE), ZX81_NEWLINE, ZX81_COLLAPSED_SIZE);
    word_put(image.data + ZX81_VARS, (uint16_t)(ZX81_IMAGE_START + image.size));
    buffer_add_byte(&image, ZX81_VARIABLES_END);
    word_put(image.data + ZX81_E_LINE, (uint16_t)(ZX81_IMAGE_START + image.size));
    return buffer_bytes(&image);
}

void tapes_add_program(struct test *test, struct tape *tape, enum family family, size_t size,
                       uint64_t *seed) {
    static const uint8_t zx81_name[] = {0x39, 0x2A, 0x38, 0x39};
    if (family == FAMILY_ZX81) {
        tape_add_zx81(tape, (struct bytes){zx81_name, sizeof zx81_name},
                      zx81_image(test, size, seed));
        return;
    }
    struct buffer body = {.arena = test->arena};
    add_random(&body, size, seed);
    if (family == FAMILY_SPECTRUM)
        spectrum_add_file(tape,
                          &(struct spectrum_header){.name = bytes_of_text("test"),
                                                    .start = SPECTRUM_NO_PARAMETER,
                                                    .program_size = (uint16_t)size},
                          buffer_bytes(&body));
    else
        mz80k_add_file(tape, &(struct mz80k_file){.type = MZ80K_TYPE_CODE,
                                                  .name = bytes_of_text("TEST"),
                                                  .load_address = 0x1200,
                                                  .body = buffer_bytes(&body)});
}

struct tape tapes_program(struct test *test, enum family family, size_t size) {
    struct tape tape = {.arena = test->arena};
    uint64_t seed = 1;
    tapes_add_program(test, &tape, family, size, &seed);
    return tape;
}

struct pulse_list tapes_play(struct test *test, const struct tape *tape) {
    struct pulse_list list = {0};
    struct tape_player player = {.tape = tape};
    for (struct pulse pulse; tape_player_next(&player, &pulse);)
        VECTOR_PUSH(test->arena, list.all, pulse);
    return list;
}

struct tape tapes_hear(struct test *test, const struct pulse_list *pulses) {
    struct tape heard = {.arena = test->arena};
    decode_pulses(pulses->all.items, pulses->all.count, &heard);
    return turbo_unwrap(&heard);
}

bool tapes_have_faults(const struct tape *tape) {
    for (size_t i = 0; i < tape->blocks.count; i++)
        if (tape->blocks.items[i].faults.count) return true;
    return false;
}

bool tapes_equal(const struct tape *one, const struct tape *other) {
    if (one->blocks.count != other->blocks.count) return false;
    for (size_t i = 0; i < one->blocks.count; i++) {
        const struct tape_block *left = &one->blocks.items[i], *right = &other->blocks.items[i];
        if (left->kind != right->kind || !bytes_equal(left->name, right->name) ||
            !bytes_equal(left->data, right->data))
            return false;
    }
    return true;
}
