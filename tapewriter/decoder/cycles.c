#include "tapewriter/decoder/cycles.h"

#include "tapewriter/decoder/start.h"

static const struct learning reading = {.level = 0.03F, .tone = 0.01F, .turn = 0.004F};
static const double longest_dropout = 0.3;

/* Walks back from the last step, packing the path's bits against the end of `steps`. */
static struct bit_run trace_back(struct heard_bit *steps, size_t count, size_t last_sure,
                                 double origin) {
    struct bit_run run = {.bits = steps + count, .start = origin, .end = origin};
    for (size_t at = count, packed = count; at > 0;) {
        const struct heard_bit bit = steps[at - 1];
        if (at > last_sure)
            run.spare++;
        else if (!run.count++)
            run.end = origin + bit.time;
        steps[--packed] = bit;
        run.bits--;
        at -= 1U + bit.value;
    }
    return run;
}

/* A leader that is slower than a 1 can pass for bits if no pause comes before it. Returns how many
   of the steps come before one that is now sounding; all of them if none is. */
static size_t steps_before_leader(const struct search *search, const struct heard_bit *steps,
                                  size_t count) {
    enum { STEPS_BETWEEN_LOOKS = 512 };
    const double period = search->code->leader * search->usual_stretch;
    if (count % STEPS_BETWEEN_LOOKS || search->code->leader <= search->code->bit[1]) return count;
    const double onset = leader_onset(search->signal, search->newest.time, period);
    while (onset > 0 && count && search->origin + steps[count - 1].time > onset + period)
        count--;
    return count;
}

struct bit_run cycles_read(struct tape_signal *signal, const struct cycle_code *code,
                           const struct leader *leader, struct heard_bit *room) {
    struct search search = {
        .signal = signal, .code = code, .usual_stretch = leader->mean_period / code->leader};
    const struct start start = start_find(&search, leader);
    search.learning = reading;
    search.origin = start.path.time;
    search_start(&search, &start.path);

    const size_t patience = (size_t)(longest_dropout / code->bit[0]);
    size_t count = 0, last_sure = 0;
    while (count < CYCLES_MOST_BITS && count - last_sure < patience) {
        search_step(&search);
        room[count++] = search.newest.last;
        const struct path *best = &search.newest;
        if (best->shortfall == 0 && best->score > search.older.score) last_sure = count;
        if (code->zeros_to_end && best->zeros >= code->zeros_to_end) break;
        const size_t before_leader = steps_before_leader(&search, room, count);
        if (before_leader == count) continue;
        if (last_sure > before_leader) last_sure = before_leader;
        break;
    }
    /* The first bit is no surer than its place, whether it took one step or two. */
    for (size_t i = 0; i < 2; i++)
        if (room[i].certainty > start.certainty) room[i].certainty = start.certainty;
    return trace_back(room, count, last_sure, search.origin);
}
