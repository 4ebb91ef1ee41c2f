/* tape_input.c: reads a tape, and picks or extracts its programs. */
#include <ctype.h>
#include <stdlib.h>
#include <strings.h>

#include "base/file.h"
#include "cli/options.h"
#include "cli/tape/tape_options.h"
#include "cli/text/progress.h"
#include "tapewriter/repair.h"
#include "tokenizer/charset.h"

const struct option tape_input_options[] = {
    {.name = "program",
     .value = "N|NAME",
     .help = "take only this program from a tape, with the files that follow it"},
    {.name = "keep-damaged", .help = "go on with what could be read of a damaged block, and warn"},
    {0},
};

/* A program and what follows it. Anything before the first program goes with that one. */
struct part {
    size_t number, first, count;
    const char *name;
};

const char *tape_entry_name(const struct tape_entry *entry, struct arena *arena) {
    struct buffer text = {.arena = arena};
    if (entry->family == FAMILY_MZ80K)
        buffer_add_printable(&text, entry->name);
    else if (entry->family != FAMILY_COUNT)
        charset_decode(entry->family, entry->name, &text);
    return buffer_text(&text);
}

/* Start with a zeroed part. */
static bool next_part(const struct tape *tape, struct part *part) {
    *part = (struct part){.number = part->number + 1, .first = part->first + part->count};
    struct tape_entry entry;
    for (size_t at = part->first; tape_next_entry(tape, &at, &entry); part->count += entry.count) {
        if (!tape_entry_is_program(&entry)) continue;
        if (part->name) break;
        part->name = tape_entry_name(&entry, tape->arena);
    }
    if (!part->name) part->name = "";
    return part->count > 0;
}

static bool find_part(const struct invocation *call, const struct tape *tape, const char *file,
                      const char *wanted, struct part *found) {
    char *end = NULL;
    const unsigned long number = strtoul(wanted, &end, 10);
    struct part part = {0};
    *found = part;
    while (next_part(tape, &part))
        if ((!*end && number == part.number) || (!found->count && !strcasecmp(wanted, part.name)))
            *found = part;
    return found->count ||
           diag_error(call->diag, location_of_file(file),
                      "there is no program \"%s\" among the %zu here; `ferric info` lists them",
                      wanted, part.number - 1);
}

/* Its blocks keep their times, for messages. */
static bool take_part(const struct invocation *call, const struct tape *tape, const char *file,
                      struct part part, struct tape *taken) {
    const bool keep = option_given(call, "keep-damaged");
    const bool is_sound = tape_report_faults(
        tape, part.first, part.count, keep ? SEVERITY_WARNING : SEVERITY_ERROR, file, call->diag);
    struct tape result = {.arena = tape->arena};
    for (size_t i = 0; i < part.count; i++)
        tape_append(&result, &tape->blocks.items[part.first + i]);
    if (!is_sound && keep) tape_pad_damaged(&result);
    *taken = result;
    return is_sound || keep;
}

static bool suggest_options(const struct invocation *call, const char *file) {
    for (size_t i = 0; command_option_at(call->command, i); i++)
        if (command_option_at(call->command, i) == tape_input_options)
            diag_note(call->diag, location_of_file(file),
                      "--keep-damaged keeps what could be read, and --program picks one program");
    return false;
}

bool tape_options_read(const struct invocation *call, const char *path, struct tape_input *input) {
    const char *file = file_input_name(path), *wanted = option_text(call, "program");
    if (!tape_read(path, progress_start("reading", file, call->arena), call->arena, call->diag,
                   input))
        return false;
    if (input->format == FORMAT_NONE) return true;
    struct part part = {.count = input->tape.blocks.count};
    if (wanted && !find_part(call, &input->tape, file, wanted, &part)) return false;
    return take_part(call, &input->tape, file, part, &input->tape) || suggest_options(call, file);
}

/* Only letters and digits of the name are used, so it can never reach outside the folder. */
static const char *path_of_part(const char *folder, struct part part, enum tape_format format,
                                struct arena *arena) {
    enum { LONGEST_NAME = 32 };
    struct buffer path = {.arena = arena};
    buffer_format(&path, "%s/%02zu", folder, part.number);
    bool starts_word = true;
    for (size_t i = 0; part.name[i] && i < LONGEST_NAME; i++) {
        const int letter = (unsigned char)part.name[i];
        const bool is_plain = letter < 0x80 && isalnum(letter);
        if (is_plain) buffer_format(&path, "%s%c", starts_word ? "-" : "", tolower(letter));
        starts_word = !is_plain;
    }
    buffer_format(&path, ".%s", tape_format_extension(format));
    return buffer_text(&path);
}

static enum tape_format usual_format(const struct tape *tape) {
    static const enum tape_format formats[] = {[FAMILY_ZX81] = FORMAT_P,
                                               [FAMILY_SPECTRUM] = FORMAT_TAP,
                                               [FAMILY_MZ80K] = FORMAT_MZF,
                                               [FAMILY_COUNT] = FORMAT_TZX};
    const enum tape_format usual = formats[tape_family(tape)];
    return tape_format_holds(usual, tape) ? usual : FORMAT_TZX;
}

bool tape_options_extract(const struct invocation *call, const struct tape *tape, const char *file,
                          const char *folder, enum tape_format format) {
    if (!file_make_folder(folder, call->diag)) return false;
    bool all_written = true;
    for (struct part part = {0}; next_part(tape, &part) && !call->diag->failed;) {
        struct tape taken;
        const bool is_wanted = take_part(call, tape, file, part, &taken);
        const enum tape_format chosen = format == FORMAT_NONE ? usual_format(&taken) : format;
        const char *path = path_of_part(folder, part, chosen, call->arena);
        all_written &= is_wanted && tape_options_write(call, &taken, path, chosen);
    }
    return all_written;
}
