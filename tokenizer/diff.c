/* Nearly every row holds a line number, a name or an address, and so is unique. That lets rows be
   paired by their text alone; the longest run of pairs that stays in order is what is unchanged. */
#include "tokenizer/diff.h"

#include "base/name_table.h"
#include "tokenizer/read/outline.h"

enum { CONTEXT_ROWS = 3, LONGEST_HEADING = 60 };

#define BOLD "\033[1m"
#define RED "\033[31m"
#define GREEN "\033[32m"
#define CYAN "\033[36m"
#define PLAIN "\033[m"

struct rows {
    struct bytes *items;
    size_t count, capacity;
};

/* One row of the diff. The counts are of the rows before it on each side. */
struct change {
    char mark; /* ' ', '-' or '+' */
    struct bytes text, heading;
    size_t old_count, new_count;
};

struct differ {
    struct arena *arena;
    struct rows old, new;
    VECTOR(struct change) changes;
    bool colour;
    struct buffer *out;
};

static struct rows rows_of(struct bytes text, struct arena *arena) {
    struct rows rows = {ARENA_ARRAY(arena, struct bytes, 1), 0, 1};
    for (size_t start = 0, end = 0; end < text.size; end++) {
        if (text.data[end] != '\n') continue;
        VECTOR_PUSH(arena, rows, (struct bytes){text.data + start, end - start});
        start = end + 1;
    }
    return rows;
}

/* From here on rows count from 1, and 0 is none. For each new row: the first old one with the same
   text that no earlier row took. */
static uint32_t *pair_rows(const struct differ *differ) {
    struct name_table first = {0};
    uint32_t *next_alike = ARENA_ARRAY(differ->arena, uint32_t, differ->old.count + 1);
    for (uint32_t row = (uint32_t)differ->old.count; row; row--) {
        uint32_t *head = name_table_add(&first, differ->old.items[row - 1], differ->arena);
        next_alike[row] = *head;
        *head = row;
    }
    uint32_t *partners = ARENA_ARRAY(differ->arena, uint32_t, differ->new.count + 1);
    for (size_t row = 1; row <= differ->new.count; row++) {
        uint32_t *head = name_table_find(&first, differ->new.items[row - 1]);
        if (!head) continue;
        partners[row] = *head;
        *head = next_alike[*head];
    }
    return partners;
}

/* Clears every pair but those of a longest ascending run, found by patience sorting. */
static void keep_pairs_in_order(const struct differ *differ, uint32_t *partners) {
    const uint32_t count = (uint32_t)differ->new.count;
    uint32_t *run_ends = ARENA_ARRAY(differ->arena, uint32_t, count + 1); /* by length */
    uint32_t *previous = ARENA_ARRAY(differ->arena, uint32_t, count + 1);
    size_t longest = 0;
    for (uint32_t row = 1; row <= count; row++) {
        if (!partners[row]) continue;
        size_t shorter = 0;
        for (size_t length = longest + 1; length - shorter > 1;) {
            const size_t middle = (shorter + length) / 2;
            *(partners[run_ends[middle]] < partners[row] ? &shorter : &length) = middle;
        }
        previous[row] = run_ends[shorter];
        run_ends[shorter + 1] = row;
        longest += shorter == longest;
    }
    for (uint32_t row = count, kept = run_ends[longest]; row; row--)
        if (row == kept)
            kept = previous[row];
        else
            partners[row] = 0;
}

static bool continues_another(struct bytes row) {
    return row.size && (*row.data == '\\' || bytes_start_with(row, OUTLINE_MORE));
}

static void add_change(struct differ *differ, char mark, size_t old_count, size_t new_count) {
    const struct bytes text =
        mark == '+' ? differ->new.items[new_count] : differ->old.items[old_count];
    const size_t count = differ->changes.count;
    const struct bytes heading =
        count && continues_another(text) ? differ->changes.items[count - 1].heading : text;
    VECTOR_PUSH(differ->arena, differ->changes,
                (struct change){mark, text, heading, old_count, new_count});
}

static void find_changes(struct differ *differ) {
    uint32_t *partners = pair_rows(differ);
    keep_pairs_in_order(differ, partners);
    size_t old = 0;
    size_t new = 0;
    while (old < differ->old.count || new < differ->new.count) {
        size_t new_end = new;
        while (new_end < differ->new.count && !partners[new_end + 1])
            new_end++;
        const bool paired = new_end < differ->new.count;
        const size_t old_end = paired ? partners[new_end + 1] - 1 : differ->old.count;
        while (old < old_end)
            add_change(differ, '-', old++, new);
        while (new < new_end)
            add_change(differ, '+', old, new ++);
        if (paired) add_change(differ, ' ', old++, new ++);
    }
}

static void write_row(const struct differ *differ, const char *colour, const char *start,
                      struct bytes text) {
    const bool coloured = differ->colour && colour;
    buffer_format(differ->out, "%s%s", coloured ? colour : "", start);
    buffer_add_printable(differ->out, text);
    buffer_add_text(differ->out, coloured ? PLAIN "\n" : "\n");
}

/* A hunk that starts among rows of data is headed by the line or directive that they belong to. */
static void write_hunk(const struct differ *differ, const struct change *first,
                       const struct change *last) {
    const size_t old_size = last->old_count + (last->mark != '+') - first->old_count;
    const size_t new_size = last->new_count + (last->mark != '-') - first->new_count;
    const bool headed = continues_another(first->text) && first->heading.size <= LONGEST_HEADING;
    write_row(differ, CYAN,
              arena_format(differ->arena, "@@ -%zu,%zu +%zu,%zu @@%s",
                           first->old_count + (old_size > 0), old_size,
                           first->new_count + (new_size > 0), new_size, headed ? " " : ""),
              headed ? first->heading : (struct bytes){0});
    for (const struct change *change = first; change <= last; change++)
        write_row(differ,
                  change->mark == '-'   ? RED
                  : change->mark == '+' ? GREEN
                                        : NULL,
                  (char[]){change->mark, 0}, change->text);
}

bool diff_write(struct diff_side old, struct diff_side new, bool colour, struct buffer *out) {
    if (bytes_equal(old.text, new.text)) return false;
    struct differ differ = {out->arena, rows_of(old.text, out->arena),
                            rows_of(new.text, out->arena), .colour = colour, .out = out};
    find_changes(&differ);
    write_row(&differ, BOLD, "--- ", bytes_of_text(old.file));
    write_row(&differ, BOLD, "+++ ", bytes_of_text(new.file));
    const struct change *changes = differ.changes.items;
    const size_t count = differ.changes.count;
    for (size_t first = 0; first < count; first++) {
        if (changes[first].mark == ' ') continue;
        size_t last = first;
        for (size_t i = first; i < count && i <= last + 2 * (size_t)CONTEXT_ROWS + 1; i++)
            if (changes[i].mark != ' ') last = i;
        write_hunk(&differ, changes + (first > CONTEXT_ROWS ? first - CONTEXT_ROWS : 0),
                   changes + (last + CONTEXT_ROWS < count ? last + CONTEXT_ROWS : count - 1));
        first = last;
    }
    return true;
}
