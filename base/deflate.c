#include "base/deflate.h"

#define ZLIB_CONST
#include <zlib.h>

#include "base/arena.h"

static void *allocate(void *arena, unsigned count, unsigned size) {
    return arena_alloc(arena, count, size);
}

static void leave_to_arena(void *arena, void *memory) {
    (void)arena;
    (void)memory;
}

void deflate_bytes(struct bytes data, struct buffer *out) {
    struct arena scratch = {.on_exhausted = out->arena->on_exhausted};
    z_stream stream = {.zalloc = allocate, .zfree = leave_to_arena, .opaque = &scratch};
    deflateInit(&stream, Z_DEFAULT_COMPRESSION);
    stream.next_in = data.data;
    stream.avail_in = (uInt)data.size;
    stream.avail_out = (uInt)deflateBound(&stream, data.size);
    stream.next_out = buffer_extend(out, stream.avail_out);
    deflate(&stream, Z_FINISH);
    out->size -= stream.avail_out;
    arena_release(&scratch);
}
