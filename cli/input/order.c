#include "cli/input/order.h"

#include <math.h>
#include <string.h>

#include "base/file.h"
#include "base/text.h"

enum { LARGEST_ORDER = 1 << 20, MOST_ITEMS = 1000, USUAL_GAP_MS = 5000, LONGEST_GAP = 600 };

static const char blanks[] = " \t";

static char *trimmed(char *text) {
    text += strspn(text, blanks);
    for (size_t size = strlen(text); size && strchr(" \t\x1A", text[size - 1]); size--)
        text[size - 1] = 0;
    return text;
}

static char *unquoted(char *text) {
    const size_t size = strlen(text);
    if (size < 2 || text[0] != '"' || text[size - 1] != '"') return text;
    text[size - 1] = 0;
    return text + 1;
}

static bool read_setting(const struct invocation *call, char *key, struct location where,
                         struct order *order) {
    const char *value = trimmed(text_cut(key, blanks));
    if (!strcmp(key, "title")) {
        order->title = value;
        return true;
    }
    if (strcmp(key, "gap") != 0)
        return diag_error(call->diag, where, "an order's settings are `title` and `gap`");
    double seconds = 0;
    if (!text_to_real(value, 0.01, LONGEST_GAP, &seconds))
        return diag_error(call->diag, where, "a gap is from 0.01 to %d seconds", LONGEST_GAP);
    order->gap_ms = (uint32_t)lround(seconds * 1000);
    return true;
}

static bool read_item(const struct invocation *call, char *text, const char *order_path,
                      struct location where, struct order *order) {
    static const char name_key[] = "name=";
    struct order_item item = {.where = where};
    if (order->items.count == MOST_ITEMS)
        return diag_error(call->diag, where, "an order has a limit of %d programs", MOST_ITEMS);
    for (char *key = strstr(text + 1, name_key); key && !item.name;
         key = strstr(key + 1, name_key)) {
        if (!strchr(blanks, key[-1])) continue;
        key[-1] = 0;
        item.name = unquoted(trimmed(key + strlen(name_key)));
    }
    item.path = file_beside(order_path, unquoted(trimmed(text)), call->arena);
    VECTOR_PUSH(call->arena, order->items, item);
    return true;
}

static bool read_line(const struct invocation *call, const char *path, struct location where,
                      struct order *order) {
    char *text = trimmed(arena_copy(call->arena, where.text.data, where.text.size));
    if (text_starts_with(text, "#!")) return read_setting(call, trimmed(text + 2), where, order);
    return !*text || *text == '#' || read_item(call, text, path, where, order);
}

bool order_read(const struct invocation *call, const char *path, struct order *order) {
    static const char byte_order_mark[] = "\xEF\xBB\xBF";
    struct bytes contents;
    struct location where = {.file = file_input_name(path), .column = 1};
    *order = (struct order){.title = file_stem(path, call->arena), .gap_ms = USUAL_GAP_MS};
    if (!file_read(path, LARGEST_ORDER, call->arena, call->diag, &contents)) return false;
    const char *text = (const char *)contents.data;
    if (strlen(text) != contents.size)
        return diag_error(call->diag, location_of_file(where.file),
                          "not a cassette order, which is UTF-8 text with a file on each line");
    if (text_starts_with(text, byte_order_mark)) text += strlen(byte_order_mark);
    bool sound = true;
    while (*text && (sound || order->items.count < MOST_ITEMS)) {
        where.line++;
        where.text = (struct bytes){(const uint8_t *)text, strcspn(text, "\r\n")};
        sound &= read_line(call, path, where, order);
        text += where.text.size;
        text += *text == '\r';
        text += *text == '\n';
    }
    if (sound && !order->items.count)
        return diag_error(call->diag, location_of_file(where.file), "the order names no program");
    return sound;
}
