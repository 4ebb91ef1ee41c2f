#include "cli/help.h"

#include <string.h>

#include "cli/console.h"
#include "cli/options.h"
#include "cli/text/reference.h"

enum { WIDTH = 80, MEANING_COLUMN = 24 };

/* Appends `text` and a newline, folded to start at `indent`, where `out` already stands. */
static void add_folded(struct buffer *out, const char *text, int indent) {
    for (int column = indent; *text;) {
        const int size = (int)strcspn(text, " \n");
        if (column > indent && column + 1 + size > WIDTH) {
            buffer_format(out, "\n%*s", indent, "");
            column = indent;
        }
        const bool spaced = column > indent;
        buffer_format(out, "%s%.*s", spaced ? " " : "", size, text);
        column += spaced + size;
        text += size;
        if (*text == '\n') {
            buffer_format(out, "\n\n%*s", indent, "");
            column = indent;
        }
        if (*text) text++;
    }
    buffer_add_byte(out, '\n');
}

const char *help_option_form(const struct option *option, struct arena *arena) {
    struct buffer form = {.arena = arena};
    if (option->letter) buffer_format(&form, "-%c, ", option->letter);
    buffer_format(&form, "--%s", option->name);
    if (option->value) buffer_format(&form, " %s", option->value);
    return buffer_text(&form);
}

const char *help_option_meaning(const struct option *option, struct arena *arena) {
    if (!option->choices) return option->help;
    struct buffer meaning = {.arena = arena};
    buffer_format(&meaning, "%s (", option->help);
    for (const char *at = option->choices; *at; at++) {
        if (*at == ' ') buffer_add_byte(&meaning, ',');
        buffer_add_byte(&meaning, (uint8_t)*at);
    }
    buffer_add_byte(&meaning, ')');
    return buffer_text(&meaning);
}

static void add_option(const struct option *option, struct buffer *out) {
    const char *form = arena_format(out->arena, "  %s ", help_option_form(option, out->arena));
    if (strlen(form) >= MEANING_COLUMN) {
        buffer_format(out, "  %s\n", help_option_form(option, out->arena));
        form = "";
    }
    buffer_format(out, "%-*s", MEANING_COLUMN, form);
    add_folded(out, help_option_meaning(option, out->arena), MEANING_COLUMN);
}

void help_for_command(const struct command *command, struct buffer *out) {
    buffer_format(out, "Usage: ferric %s %s\n\n", command->name, command->usage);
    add_folded(out, command->description, 0);
    buffer_add_text(out, "\nOptions:\n");
    const struct option *option = NULL;
    for (size_t i = 0; (option = command_option_at(command, i)); i++)
        add_option(option, out);
    add_option(&(struct option){.name = "help", .letter = 'h', .help = "show this help"}, out);
    buffer_add_text(out, "\nExample:\n  ");
    for (const char *at = command->example; *at; at++)
        buffer_format(out, "%c%s", *at, *at == '\n' ? "  " : "");
    buffer_add_byte(out, '\n');
}

void help_overview(struct buffer *out) {
    buffer_add_text(out, "Usage: ferric COMMAND [OPTIONS] FILE...\n\n"
                         "Turns Sinclair BASIC into tapes for the ZX81 and the ZX Spectrum.\n\n"
                         "Commands:\n");
    const struct command *command = NULL;
    for (size_t i = 0; (command = command_at(i)); i++)
        buffer_format(out, "  %-10s%s\n", command->name, command->summary);
    buffer_add_text(out, "\nExample:\n  ferric build game.bas --compile -o game.wav\n\n");
    add_folded(out,
               "`ferric COMMAND --help` describes a command, and `ferric --version` gives the "
               "version. A FILE of - is standard input or output. The exit status is 0 when done, "
               "1 for errors in the input or a difference found, and 2 for bad usage or I/O.",
               0);
}

static bool run_help(struct invocation *call) {
    struct buffer text = {.arena = call->arena};
    const char *format = option_text(call, "format");
    if (format && call->operands.count) return usage_error(call, "--format covers every command");
    if (format) {
        reference_write(format, &text);
    } else if (call->operands.count) {
        const struct command *command = command_named(call->operands.items[0], call->diag);
        if (!command) return false;
        help_for_command(command, &text);
    } else {
        help_overview(&text);
    }
    return console_print(call, buffer_bytes(&text));
}

static const struct option options[] = {
    {.name = "format",
     .value = "FORMAT",
     .help = "write the reference to every command, or the completion script",
     .choices = REFERENCE_FORMATS},
    {0}};

const struct command help_command = {
    .name = "help",
    .usage = "[COMMAND]",
    .summary = "describe a command",
    .description = "Lists the commands, or describes one.",
    .example = "ferric help build\nferric help --format bash > ferric-completion.bash",
    .options = {options},
    .most_operands = 1,
    .run = run_help};
