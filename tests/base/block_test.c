#include "base/spectrum_block.h"
#include "base/zx81_block.h"
#include "tests/support/test.h"

/* The header of SAVE "ROM" CODE 0,2. */
static void a_spectrum_file_has_the_bytes_that_save_gives(struct test *test) {
    struct spectrum_header header = {SPECTRUM_TYPE_CODE, bytes_of_text("ROM"), 2, 0,
                                     SPECTRUM_NO_PARAMETER};
    const struct bytes block = spectrum_block_make(
        SPECTRUM_FLAG_HEADER, spectrum_header_encode(&header, test->arena), test->arena);
    CHECK_BYTES(test, block,
                BYTES(0, 3, 'R', 'O', 'M', 32, 32, 32, 32, 32, 32, 32, 2, 0, 0, 0, 0, 0x80, 0xF1));
    CHECK(test, spectrum_header_decode(spectrum_block_contents(block), &header));
    CHECK_BYTES(test, header.name, bytes_of_text("ROM"));
    CHECK(test, !spectrum_header_decode(block, &header));
    CHECK_INT(test, spectrum_block_contents(BYTES(0xFF)).size, 0);
}

static void a_zx81_name_ends_at_its_first_inverse_character(struct test *test) {
    CHECK_BYTES(test, zx81_block_make(BYTES(38, 39), BYTES(1), test->arena), BYTES(38, 167, 1));
    CHECK_BYTES(test, zx81_block_make((struct bytes){0}, BYTES(1), test->arena), BYTES(128, 1));
    CHECK_BYTES(test, zx81_block_name(BYTES(38, 167, 168), test->arena), BYTES(38, 39));
    CHECK_BYTES(test, zx81_block_name(BYTES(38, 39), test->arena), BYTES(38, 39));
}

TEST_MAIN(TEST(a_spectrum_file_has_the_bytes_that_save_gives),
          TEST(a_zx81_name_ends_at_its_first_inverse_character))
