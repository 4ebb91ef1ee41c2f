/* tzx.c: splits a TZX file into blocks, and follows its loops, jumps and calls. */
#include "tapewriter/formats/tzx.h"

enum { SIGNATURE_SIZE = sizeof TZX_SIGNATURE - 1, HEADER_SIZE = SIGNATURE_SIZE + 2 };

/* A block is its fields, the last of which counts the items that follow. */
static const struct shape {
    uint8_t id, fields_size, count_size, item_size;
} shapes[] = {
    {TZX_STANDARD, 4, 2, 1}, {TZX_TURBO, 18, 3, 1},     {TZX_TONE, 4, 0, 0},
    {TZX_PULSES, 1, 1, 2},   {TZX_PURE_DATA, 10, 3, 1}, {TZX_DIRECT, 8, 3, 1},
    {TZX_PAUSE, 2, 0, 0},    {TZX_GROUP, 1, 1, 1},      {TZX_GROUP_END, 0, 0, 0},
    {TZX_JUMP, 2, 0, 0},     {TZX_LOOP, 2, 0, 0},       {TZX_LOOP_END, 0, 0, 0},
    {TZX_CALL, 2, 2, 2},     {TZX_RETURN, 0, 0, 0},     {TZX_SELECT, 2, 2, 1},
    {TZX_TEXT, 1, 1, 1},     {TZX_MESSAGE, 2, 1, 1},    {TZX_ARCHIVE, 2, 2, 1},
    {TZX_HARDWARE, 1, 1, 3}, {TZX_EMULATION, 8, 0, 0},  {TZX_CUSTOM, 20, 4, 1},
    {TZX_SNAPSHOT, 4, 3, 1}, {TZX_GLUE, 9, 0, 0},
};

/* Every other block, even one yet to be invented, starts with its length in four bytes. */
static struct shape shape_of(uint8_t id) {
    for (size_t i = 0; i < COUNT_OF(shapes); i++)
        if (shapes[i].id == id) return shapes[i];
    return (struct shape){id, 4, 4, 1};
}

struct block_list {
    VECTOR(struct tzx_block) all;
};

/* What there is of a cut-off block of bytes is worth keeping. */
static bool take_block(struct bytes *rest, struct tzx_block *block) {
    const struct shape shape = shape_of(rest->data[0]);
    if (rest->size <= shape.fields_size) return false;
    *block = (struct tzx_block){.id = (enum tzx_id)shape.id,
                                .fields = rest->data + 1,
                                .data = bytes_from(*rest, 1 + (size_t)shape.fields_size)};
    const size_t size = (size_t)shape.item_size *
                        codec_number_at(block->data.data - shape.count_size, shape.count_size);
    if (size > block->data.size)
        block->missing = size - block->data.size;
    else
        block->data.size = size;
    *rest = bytes_from(*rest, 1 + shape.fields_size + block->data.size);
    return !block->missing || block->id == TZX_STANDARD || block->id == TZX_TURBO;
}

static bool split(const struct tape_file *file, struct bytes contents, struct arena *arena,
                  struct block_list *blocks) {
    for (struct bytes rest = bytes_from(contents, HEADER_SIZE); rest.size;) {
        const size_t offset = contents.size - rest.size;
        struct tzx_block block;
        if (!take_block(&rest, &block))
            return diag_error(file->diag, file->where,
                              "the file is cut off or corrupt in TZX block %zu, at byte %zu",
                              blocks->all.count + 1, offset);
        if (blocks->all.count == TAPE_MAX_BLOCKS)
            return diag_error(file->diag, file->where,
                              "the file has more than the limit of %d blocks", TAPE_MAX_BLOCKS);
        VECTOR_PUSH(arena, blocks->all, block);
    }
    return true;
}

/* Loops do not nest, and nor do calls. */
struct flow {
    size_t at;
    size_t loop_start, repeats_left;
    const struct tzx_block *call;
    size_t call_at, calls_made;
};

static size_t relative(size_t from, const uint8_t *offset) {
    return from + (size_t)(int16_t)word_at(offset);
}

static size_t next_call(struct flow *flow) {
    if (flow->calls_made * 2 < flow->call->data.size)
        return relative(flow->call_at, flow->call->data.data + 2 * flow->calls_made++);
    flow->call = NULL;
    return flow->call_at + 1;
}

static size_t next_block(struct flow *flow, const struct tzx_block *block) {
    switch (block->id) {
    case TZX_JUMP: return relative(flow->at, block->fields);
    case TZX_LOOP:
        flow->loop_start = flow->at + 1;
        flow->repeats_left = word_at(block->fields);
        return flow->loop_start;
    case TZX_LOOP_END:
        return flow->repeats_left && --flow->repeats_left ? flow->loop_start : flow->at + 1;
    case TZX_CALL:
        flow->call = block;
        flow->call_at = flow->at;
        flow->calls_made = 0;
        return next_call(flow);
    case TZX_RETURN: return flow->call ? next_call(flow) : flow->at + 1;
    default: return flow->at + 1;
    }
}

static bool follow(const struct tape_file *file, const struct block_list *blocks,
                   size_t runs_to_hear, struct tape *tape) {
    struct tzx_builder builder = {
        .file = file, .tape = tape, .level = -1, .runs_to_hear = runs_to_hear};
    struct flow flow = {0};
    for (size_t played = 0, expanded = 0; flow.at < blocks->all.count; played++) {
        const struct tzx_block *block = &blocks->all.items[flow.at];
        expanded += block->data.size;
        if (played == TZX_MAX_PLAYED || expanded > TZX_MAX_EXPANDED)
            return diag_error(file->diag, file->where,
                              "its loops and jumps go past the limit of %d blocks or %d MiB",
                              TZX_MAX_PLAYED, TZX_MAX_EXPANDED >> 20);
        if (!tzx_play_block(&builder, block)) return false;
        const size_t next = next_block(&flow, block);
        if (next > blocks->all.count)
            return diag_error(file->diag, file->where, "TZX block %zu jumps out of the file",
                              flow.at + 1);
        flow.at = next;
    }
    tzx_end_run(&builder);
    return codec_check_limits(file, tape);
}

/* Goes through without listening to anything, so that a refusal comes before the slow work. */
static bool rehearse(const struct tape_file *file, const struct block_list *blocks) {
    struct arena scratch = {.on_exhausted = file->diag->arena->on_exhausted};
    const bool is_sound = follow(file, blocks, 0, &(struct tape){.arena = &scratch});
    arena_release(&scratch);
    return is_sound;
}

/* An archive block is a count, and then texts that each follow their kind and their length. */
static void gather_comments(const struct block_list *blocks, struct tape *tape) {
    for (size_t i = 0; i < blocks->all.count; i++) {
        const struct tzx_block *block = &blocks->all.items[i];
        if (block->id == TZX_TEXT || block->id == TZX_MESSAGE)
            VECTOR_PUSH(tape->arena, tape->comments, block->data);
        if (block->id != TZX_ARCHIVE || !block->data.size) continue;
        for (struct bytes rest = bytes_from(block->data, 1);
             rest.size >= 2 && rest.size - 2 >= rest.data[1] &&
             tape->comments.count < TAPE_MAX_BLOCKS;
             rest = bytes_from(rest, 2 + (size_t)rest.data[1]))
            VECTOR_PUSH(tape->arena, tape->comments, (struct bytes){rest.data + 2, rest.data[1]});
    }
}

static bool matches_tzx(struct bytes contents) {
    return bytes_start_with(contents, TZX_SIGNATURE);
}

static bool read_tzx(const struct tape_file *file, struct bytes contents, struct tape *tape) {
    if (!matches_tzx(contents) || contents.size < HEADER_SIZE)
        return diag_error(file->diag, file->where, "not a TZX file: it has no whole TZX header");
    if (contents.data[SIGNATURE_SIZE] > 1)
        return diag_error(file->diag, file->where, "TZX version %u is unknown",
                          contents.data[SIGNATURE_SIZE]);
    struct block_list blocks = {0};

    if (!split(file, contents, tape->arena, &blocks) || !rehearse(file, &blocks) ||
        !follow(file, &blocks, TZX_MAX_RUNS_HEARD, tape))
        return false;
    gather_comments(&blocks, tape);
    return true;
}

const struct tape_codec tzx_codec = {.extension = "tzx",
                                     .title = "TZX file",
                                     .family = FAMILY_COUNT,
                                     .kinds = CODEC_ANY_BLOCK & ~(1 << BLOCK_MZ80K),
                                     .matches = matches_tzx,
                                     .read = read_tzx,
                                     .write = tzx_write};
