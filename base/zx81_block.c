#include "base/zx81_block.h"

enum { SPACE = 0 };

struct bytes zx81_block_make(struct bytes name, struct bytes image, struct arena *arena) {
    struct buffer block = {.arena = arena};
    buffer_add(&block, name.data, name.size);
    if (!block.size) buffer_add_byte(&block, SPACE);
    block.data[block.size - 1] |= ZX81_NAME_END;
    buffer_add(&block, image.data, image.size);
    return buffer_bytes(&block);
}

struct bytes zx81_block_name(struct bytes block, struct arena *arena) {
    struct buffer name = {.arena = arena};
    for (bool ended = false; !ended && name.size < block.size;) {
        ended = block.data[name.size] & ZX81_NAME_END;
        buffer_add_byte(&name, block.data[name.size] & (ZX81_NAME_END - 1));
    }
    return buffer_bytes(&name);
}
