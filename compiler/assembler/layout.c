/* layout.c: gives addresses. Every `jmp` starts short and only ever grows, so the passes end. */
#include <inttypes.h>
#include <stdlib.h>

#include "compiler/assembler/encoding.h"
#include "compiler/assembler/linker.h"

/* Real code settles in a few passes. A chain of jumps that push each other out of reach could take
   a pass apiece, so after PATIENT_PASSES they all become long. */
enum { PATIENT_PASSES = 24, MAX_PASSES = 48, MAX_SPACE = 1 << 24 };

struct layout {
    struct linker *linker;
    bool moved;   /* this pass changed an address */
    bool pinning; /* pins are obeyed; before that, units are only being measured */
    bool begun;   /* some code has been placed, so `org` can no longer set the origin */
};

static struct linker_item *label_named(const struct linker *linker, const char *name) {
    const struct linker_binding *binding = linker_binding_named(linker, name);
    if (!binding || binding->kind != BINDING_ITEM) return NULL;
    struct linker_item *item = &linker->items.items[binding->item];
    return item->statement->kind == DIRECTIVE_EQU ? NULL : item;
}

static void attach_pins(struct linker *linker) {
    for (size_t i = 0; i < linker->options->pins.count; i++) {
        const struct assembly_symbol *pin = &linker->options->pins.items[i];
        const struct linker_item *label = label_named(linker, pin->name);
        if (!label || pin->value < 0 || pin->value >= LINKER_MEMORY_SIZE) {
            linker_complain(linker, location_of_file(NULL),
                            "cannot pin '%s': a pin joins a label to an address", pin->name);
            continue;
        }
        linker->units.items[label->unit].pinned = label;
        linker->units.items[label->unit].pin = pin->value;
    }
}

static void check_pins(struct linker *linker) {
    for (size_t i = 0; i < linker->options->pins.count; i++) {
        const struct assembly_symbol *pin = &linker->options->pins.items[i];
        const struct linker_item *label = label_named(linker, pin->name);
        if (label && label->address != pin->value)
            linker_complain(linker, assembly_locate(label->statement->line, 1),
                            "cannot pin '%s' to %" PRId64 ": other code puts it at %" PRId64,
                            pin->name, pin->value, label->address);
    }
}

static void order_by_source(struct linker *linker) {
    const struct assembly_options *options = linker->options;
    const struct linker_item *root = options->first_root_first && options->roots.count
                                         ? label_named(linker, options->roots.items[0])
                                         : NULL;
    const size_t first = root ? root->unit : linker->units.count;
    for (int bss = 0; bss <= 1; bss++) {
        if (root && linker->units.items[first].bss == bss)
            VECTOR_PUSH(linker->arena, linker->order, &linker->units.items[first]);
        for (size_t i = 0; i < linker->units.count; i++) {
            struct linker_unit *unit = &linker->units.items[i];
            if (unit->linked && unit->bss == bss && i != first)
                VECTOR_PUSH(linker->arena, linker->order, unit);
        }
    }
}

static bool is_padding(enum assembly_directive kind) {
    return kind == DIRECTIVE_ALIGN || kind == DIRECTIVE_ORG;
}

static bool takes_room(enum assembly_directive kind) {
    return kind == DIRECTIVE_BYTES || kind == DIRECTIVE_JMP || kind == DIRECTIVE_SPACE ||
           is_padding(kind);
}

/* The size of a `ds`, `align` or `org` at the item's address. */
static uint32_t room_for(struct linker *linker, const struct linker_item *item) {
    const struct assembly_statement *statement = item->statement;
    int64_t size = 0;
    if (!linker_evaluate(linker, statement->value, item, &size)) return 0;
    const bool valid = size >= (statement->kind == DIRECTIVE_ALIGN) && size <= MAX_SPACE;
    if (valid && statement->kind == DIRECTIVE_ALIGN) size = (size - item->address % size) % size;
    if (valid && statement->kind == DIRECTIVE_ORG) size -= item->address;
    if (valid && size >= 0) return (uint32_t)size;
    const struct location where = assembly_locate(statement->line, statement->value->column);
    if (valid)
        linker_complain(linker, where, "the code has passed this address by %" PRId64, -size);
    else
        linker_complain(linker, where, "%" PRId64 " is out of range", size);
    return 0;
}

/* Returns the address after the item. */
static int64_t place_item(struct layout *layout, struct linker_item *item, int64_t address) {
    struct linker *linker = layout->linker;
    const enum assembly_directive kind = item->statement->kind;
    int64_t origin = 0;
    if (kind == DIRECTIVE_ORG && !layout->begun &&
        linker_evaluate(linker, item->statement->value, item, &origin) && origin >= 0 &&
        origin < LINKER_MEMORY_SIZE)
        address = linker->origin = origin;
    layout->moved |= item->address != address;
    item->address = address;
    if (kind == DIRECTIVE_SPACE || is_padding(kind)) item->size = room_for(linker, item);
    layout->begun |= item->size != 0;
    return address + item->size;
}

/* Padding at the top of a unit comes before its name, so that the name is what gets aligned. */
static size_t end_of_padding(const struct linker *linker, const struct linker_unit *unit) {
    size_t end = unit->first;
    for (size_t i = unit->first; i < unit->end; i++) {
        const enum assembly_directive kind = linker->items.items[i].statement->kind;
        if (is_padding(kind))
            end = i + 1;
        else if (takes_room(kind) || kind == DIRECTIVE_LABEL)
            break;
    }
    return end;
}

static int64_t place_unit(struct layout *layout, struct linker_unit *unit, int64_t address) {
    struct linker_item *items = layout->linker->items.items;
    const size_t body = end_of_padding(layout->linker, unit);
    for (size_t i = unit->first; i < body; i++)
        if (is_padding(items[i].statement->kind)) address = place_item(layout, &items[i], address);
    unit->address = address;
    for (size_t i = unit->first; i < unit->end; i++)
        if (i >= body || !is_padding(items[i].statement->kind))
            address = place_item(layout, &items[i], address);
    unit->size = address - unit->address;
    if (unit->pinned) {
        layout->moved |= unit->pin_offset != unit->pinned->address - unit->address;
        unit->pin_offset = unit->pinned->address - unit->address;
    }
    return address;
}

static int64_t place_section(struct layout *layout, bool bss, int64_t address) {
    for (size_t i = 0; i < layout->linker->order.count; i++) {
        struct linker_unit *unit = layout->linker->order.items[i];
        if (unit->bss != bss) continue;
        const int64_t wanted = layout->pinning && unit->pinned ? unit->pin - unit->pin_offset : -1;
        if (bss && wanted >= 0)
            place_unit(layout, unit, wanted);
        else
            address = place_unit(layout, unit, wanted > address ? wanted : address);
    }
    return address;
}

static int64_t set_bound(struct layout *layout, enum linker_bound bound, int64_t address) {
    struct linker_binding *binding = linker_binding_named(layout->linker, linker_bound_name(bound));
    layout->moved |= layout->linker->bounds[bound] != address;
    layout->linker->bounds[bound] = address;
    if (binding) binding->value = address;
    return address;
}

static void place_all(struct layout *layout) {
    struct linker *linker = layout->linker;
    linker->pass++;
    layout->moved = layout->begun = false;
    linker->origin = linker->options->origin;
    int64_t address =
        set_bound(layout, BOUND_CODE_END, place_section(layout, false, linker->origin));
    if (linker->options->bss_origin) address = linker->options->bss_origin;
    layout->begun = true;
    set_bound(layout, BOUND_BSS_START, address);
    set_bound(layout, BOUND_BSS_END, place_section(layout, true, address));
    linker->pass++;
}

static int compare_pins(const void *left, const void *right) {
    const struct linker_unit *const *first = left, *const *second = right;
    if ((*first)->pin != (*second)->pin) return (*first)->pin < (*second)->pin ? -1 : 1;
    return (*first)->first < (*second)->first ? -1 : 1;
}

static bool is_movable_code(const struct linker *linker, const struct linker_unit *unit) {
    return unit && !unit->bss && end_of_padding(linker, unit) == unit->first;
}

/* Needs the units measured with their jumps long. The room below each pinned unit is filled with
   whichever others fit, taken in order. */
static void order_around_pins(struct linker *linker) {
    struct linker_unit **waiting = linker->order.items;
    const size_t count = linker->order.count;
    struct linker_unit **pinned = ARENA_ARRAY(linker->arena, struct linker_unit *, count);
    struct linker_unit **order = ARENA_ARRAY(linker->arena, struct linker_unit *, count);
    size_t pin_count = 0, placed = 0;
    for (size_t i = 0; i < count; i++) {
        if (!waiting[i]->pinned || waiting[i]->bss) continue;
        pinned[pin_count++] = waiting[i];
        waiting[i] = NULL;
    }
    qsort(pinned, pin_count, sizeof *pinned, compare_pins);
    int64_t address = linker->origin;
    for (size_t pin = 0; pin < pin_count; pin++) {
        const int64_t start = pinned[pin]->pin - pinned[pin]->pin_offset;
        for (size_t i = 0; i < count; i++) {
            if (!is_movable_code(linker, waiting[i]) || address + waiting[i]->size > start)
                continue;
            address += waiting[i]->size;
            order[placed++] = waiting[i];
            waiting[i] = NULL;
        }
        order[placed++] = pinned[pin];
        address = start + pinned[pin]->size;
    }
    for (size_t i = 0; i < count; i++)
        if (waiting[i]) order[placed++] = waiting[i];
    linker->order.items = order;
}

/* The first or the last item of the unit that takes room, or null. */
static struct linker_item *outermost_item(const struct linker *linker,
                                          const struct linker_unit *unit, bool last) {
    for (size_t i = 0; i < unit->end - unit->first; i++) {
        struct linker_item *item = &linker->items.items[last ? unit->end - 1 - i : unit->first + i];
        if (takes_room(item->statement->kind)) return item;
    }
    return NULL;
}

static bool runs_on_into(const struct linker *linker, const struct linker_item *jump,
                         const struct linker_unit *next) {
    const struct assembly_statement *statement = jump->statement;
    if ((statement->kind != DIRECTIVE_BYTES && statement->kind != DIRECTIVE_JMP) ||
        !statement->value || statement->value->operation != OPERATION_SYMBOL)
        return false;
    const struct linker_item *target = label_named(linker, statement->value->symbol->name);
    const struct linker_item *start = outermost_item(linker, next, false);
    return target && start && &linker->units.items[target->unit] == next && target < start &&
           !is_padding(start->statement->kind) && !next->pinned && !next->bss;
}

static void drop_jumps_to_next_unit(const struct linker *linker) {
    struct linker_item *last = NULL;
    for (size_t i = 0; i < linker->order.count; i++) {
        const struct linker_unit *unit = linker->order.items[i];
        struct linker_item *own_last = outermost_item(linker, unit, true);
        if (last && runs_on_into(linker, last, unit)) last->size = 0;
        if (own_last || unit->pinned) last = own_last;
    }
}

static void shorten_jumps(const struct linker *linker) {
    for (size_t i = 0; i < linker->items.count; i++) {
        struct linker_item *item = &linker->items.items[i];
        if (item->statement->kind == DIRECTIVE_JMP && item->size) item->size = JR_SIZE;
    }
}

static bool reaches(struct linker *linker, const struct linker_item *jump) {
    int64_t target = 0;
    const int64_t next = jump->address + JR_SIZE;
    return linker_evaluate(linker, jump->statement->fields->value, jump, &target) &&
           target >= next + INT8_MIN && target <= next + INT8_MAX;
}

static bool lengthen_jumps(struct linker *linker, bool all) {
    bool grew = false;
    for (size_t i = 0; i < linker->items.count; i++) {
        struct linker_item *item = &linker->items.items[i];
        if (item->size != JR_SIZE || item->statement->kind != DIRECTIVE_JMP ||
            !linker->units.items[item->unit].linked || (!all && reaches(linker, item)))
            continue;
        item->size = JP_SIZE;
        grew = true;
    }
    return grew;
}

/* Jumps are judged only once the addresses have stopped moving for other reasons. */
static bool settle(struct layout *layout) {
    for (unsigned pass = 0; pass < MAX_PASSES; pass++) {
        place_all(layout);
        if (!layout->moved) return true;
    }
    return false;
}

void linker_lay_out(struct linker *linker) {
    struct layout layout = {.linker = linker};
    attach_pins(linker);
    order_by_source(linker);
    struct diag *diag = linker->diag;
    linker->diag = NULL;
    linker->placed = true;
    if (linker->options->pins.count) {
        settle(&layout);
        order_around_pins(linker);
        layout.pinning = true;
    }
    drop_jumps_to_next_unit(linker);
    shorten_jumps(linker);
    bool settled = settle(&layout);
    for (unsigned pass = 0; settled && lengthen_jumps(linker, pass >= PATIENT_PASSES); pass++)
        settled = settle(&layout);
    linker->diag = diag;
    if (!settled)
        linker_complain(linker, location_of_file(linker->units.items[0].name),
                        "the addresses never settle: a size depends on itself");
    place_all(&layout); /* again, aloud */
    check_pins(linker);
}
