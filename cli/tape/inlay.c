#include "cli/tape/inlay.h"

#include <math.h>

#include "cli/tape/tape_options.h"
#include "cli/text/columns.h"
#include "cli/text/xml.h"

static const char instructions[] = "Wind to just before the start time, type the command, press "
                                   "ENTER and play.";

enum { COLUMN_COUNT = 6 };

/* Where each column starts on the card, in millimetres. */
static const int column_left[COLUMN_COUNT] = {4, 10, 32, 40, 51, 68};

static const char *clock_text(double seconds, struct arena *arena) {
    const long whole = (long)seconds;
    return arena_format(arena, "%ld:%02ld", whole / 60, whole % 60);
}

static const char *load_command(const struct tape_entry *entry, const char *name,
                                struct arena *arena) {
    if (entry->family == FAMILY_MZ80K) return arena_format(arena, "LOAD %s", name);
    return arena_format(arena, "LOAD \"%s\"", name);
}

/* A program's length takes in the files after it, which it may load. */
static double end_of_program(const struct tape *tape, const struct tape_entry *program) {
    double end = program->end;
    struct tape_entry entry;
    for (size_t at = program->first + program->count;
         tape_next_entry(tape, &at, &entry) && !tape_entry_is_program(&entry);)
        end = entry.end;
    return end;
}

static struct columns table_of(const struct inlay *inlay, struct arena *arena) {
    struct columns table = {.arena = arena, .alignment = "rlrrll"};
    columns_add_row(&table,
                    (const char *[]){"No.", "Name", "Start", "Length", "Machine", "To load"});
    struct tape_entry entry;
    for (size_t at = 0, number = 1; tape_next_entry(inlay->tape, &at, &entry);) {
        if (!tape_entry_is_program(&entry)) continue;
        const char *name = tape_entry_name(&entry, arena);
        const double length = end_of_program(inlay->tape, &entry) - entry.start;
        columns_add_row(&table, (const char *[]){arena_format(arena, "%zu", number++), name,
                                                 clock_text(inlay->lead_in + entry.start, arena),
                                                 clock_text(ceil(length), arena),
                                                 machine_of_family(entry.family)->title,
                                                 load_command(&entry, name, arena)});
    }
    return table;
}

static const char *total_text(const struct inlay *inlay, struct arena *arena) {
    return arena_format(arena, "Playing time %s",
                        clock_text(ceil(inlay->lead_in + inlay->tape->length), arena));
}

void inlay_write_text(const struct inlay *inlay, struct buffer *out) {
    const struct columns table = table_of(inlay, out->arena);
    buffer_add_printable(out, bytes_of_text(inlay->title));
    buffer_add_text(out, "\n\n");
    columns_write(&table, out);
    buffer_format(out, "\n%s.\n%s\n", total_text(inlay, out->arena), instructions);
}

static void add_svg_text(struct buffer *out, int x, double y, double size, bool is_bold,
                         const char *text) {
    buffer_format(out, "<text x=\"%d\" y=\"%.1f\" font-size=\"%.1f\"%s>%s</text>\n", x, y, size,
                  is_bold ? " font-weight=\"bold\"" : "", xml_escape(text, out->arena));
}

static void add_fold(struct buffer *out, int y, int width) {
    buffer_format(out,
                  "<path d=\"M0 %dh%d\" stroke=\"gray\" stroke-width=\"0.1\" "
                  "stroke-dasharray=\"1\"/>\n",
                  y, width);
}

/* A J-card: the flap, the spine and the front, which grows to be folded in if the list is long. */
void inlay_write_svg(const struct inlay *inlay, struct buffer *out) {
    enum { WIDTH = 101, FLAP = 16, SPINE = 12, FRONT = 64, MARGIN = 4, ROW = 4, LIST_TOP = 6 };
    const double small = 2.3, large = 5;
    const struct columns table = table_of(inlay, out->arena);
    const size_t rows = table.cells.count / COLUMN_COUNT;
    const int panels = (int)(LIST_TOP + rows * ROW) / FRONT + 1;
    const int height = FLAP + SPINE + panels * FRONT;
    buffer_format(out,
                  "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%dmm\" height=\"%dmm\" "
                  "viewBox=\"0 0 %d %d\" font-family=\"sans-serif\">\n"
                  "<rect width=\"%d\" height=\"%d\" fill=\"white\" stroke=\"black\" "
                  "stroke-width=\"0.2\"/>\n",
                  WIDTH, height, WIDTH, height, WIDTH, height);
    add_fold(out, FLAP, WIDTH);
    for (int panel = 0; panel < panels; panel++)
        add_fold(out, FLAP + SPINE + panel * FRONT, WIDTH);
    add_svg_text(out, MARGIN, 7, small, false, total_text(inlay, out->arena));
    add_svg_text(out, MARGIN, 7 + ROW, small, false, instructions);
    add_svg_text(out, MARGIN, FLAP + SPINE - MARGIN, large, true, inlay->title);
    for (size_t row = 0; row < rows; row++)
        for (size_t column = 0; column < COLUMN_COUNT; column++)
            add_svg_text(out, column_left[column], (double)(FLAP + SPINE + LIST_TOP + row * ROW),
                         small, row == 0, table.cells.items[row * COLUMN_COUNT + column]);
    buffer_add_text(out, "</svg>\n");
}
