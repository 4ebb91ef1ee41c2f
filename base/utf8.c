#include "base/utf8.h"

uint32_t utf8_next(struct bytes text, size_t *at) {
    static const uint32_t smallest[] = {0, 0x80, 0x800, 0x10000};
    const uint8_t lead = text.data[(*at)++];
    if (lead < 0x80) return lead;
    const size_t following = lead >= 0xF0 ? 3 : lead >= 0xE0 ? 2 : 1;
    if (lead < 0xC0 || lead > 0xF4 || following > text.size - *at) return UTF8_INVALID;
    uint32_t code = lead & (0x3FU >> following);
    for (size_t i = 0; i < following; i++) {
        if ((text.data[*at + i] & 0xC0) != 0x80) return UTF8_INVALID;
        code = code << 6 | (text.data[*at + i] & 0x3FU);
    }
    const bool surrogate = code >= 0xD800 && code < 0xE000;
    if (code < smallest[following] || code >= UTF8_INVALID || surrogate) return UTF8_INVALID;
    *at += following;
    return code;
}

void utf8_add(struct buffer *buffer, uint32_t code) {
    static const uint8_t leads[] = {0x00, 0xC0, 0xE0, 0xF0};
    unsigned following = code < 0x80 ? 0 : code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
    buffer_add_byte(buffer, (uint8_t)(leads[following] | code >> 6 * following));
    while (following--)
        buffer_add_byte(buffer, (uint8_t)(0x80 | (code >> 6 * following & 0x3F)));
}
