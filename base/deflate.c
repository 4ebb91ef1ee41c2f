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

bool inflate_bytes(struct bytes packed, size_t limit, struct buffer *out) {
    enum { CHUNK_SIZE = 16 * 1024 };
    struct arena scratch = {.on_exhausted = out->arena->on_exhausted};
    z_stream stream = {.zalloc = allocate, .zfree = leave_to_arena, .opaque = &scratch};
    int status = inflateInit(&stream);
    stream.next_in = packed.data;
    stream.avail_in = (uInt)packed.size;
    while (status == Z_OK && out->size <= limit) {
        stream.next_out = buffer_extend(out, CHUNK_SIZE);
        stream.avail_out = CHUNK_SIZE;
        status = inflate(&stream, Z_NO_FLUSH);
        out->size -= stream.avail_out;
    }
    arena_release(&scratch);
    return status == Z_STREAM_END && out->size <= limit;
}
