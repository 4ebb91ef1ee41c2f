#include "cli/text/reference.h"

#include <string.h>

#include "cli/help.h"

/* What holds for every command. */
static const struct topic {
    const char *title, *text;
} topics[] = {
    {"Files",
     "An input is recognised by its content: a listing, a tape file or a recording, gzipped or "
     "not. An output's format comes from its extension. The name - means standard input or "
     "output.\nThe same input gives the same bytes on every run. An output is replaced in one "
     "step, so an error, a full disk or an interrupt leaves the old one in place."},
    {"Exit status",
     "0 when done. 1 when the input has errors, or when diff or verify finds a difference. 2 for "
     "bad usage or a file that cannot be read or written."},
    {"Environment",
     "ZX_ROMS names a folder with original ROMs: zx81.rom, 48.rom and sp1002.rom. Without them, "
     "run and verify boot Ferric's own firmware and run BASIC by compiling it.\nNO_COLOR turns "
     "colour off. TMPDIR is where audio waits on its way from or to a pipe."}};

/* Appends `text` and a newline, with `between` in place of each newline within it. */
static void add_roff(struct buffer *out, const char *text, const char *between) {
    buffer_add_text(out, "\\&");
    for (; *text; text++) {
        switch (*text) {
        case '\n': buffer_format(out, "%s\\&", between); break;
        case '\\': buffer_add_text(out, "\\e"); break;
        case '-': buffer_add_text(out, "\\-"); break;
        case '\'': buffer_add_text(out, "\\(aq"); break;
        default: buffer_add_byte(out, (uint8_t)*text);
        }
    }
    buffer_add_byte(out, '\n');
}

static void add_man_command(const struct command *command, struct buffer *out) {
    buffer_add_text(out, ".SS\n");
    add_roff(out, arena_format(out->arena, "ferric %s %s", command->name, command->usage), "");
    add_roff(out, command->description, "\n.PP\n");
    const struct option *option = NULL;
    for (size_t i = 0; (option = command_option_at(command, i)); i++) {
        buffer_add_text(out, ".TP\n.B\n");
        add_roff(out, help_option_form(option, out->arena), "");
        add_roff(out, help_option_meaning(option, out->arena), "");
    }
    buffer_add_text(out, ".PP\n.EX\n");
    add_roff(out, command->example, "\n");
    buffer_add_text(out, ".EE\n");
}

static void write_man(struct buffer *out) {
    buffer_add_text(out, ".TH FERRIC 1 \"\" \"Ferric " FERRIC_VERSION "\" \"User Commands\"\n"
                         ".SH NAME\nferric \\- turn Sinclair BASIC into tapes\n"
                         ".SH SYNOPSIS\n.B ferric\n.I COMMAND\n.RI [ OPTIONS ] \" FILE\" ...\n"
                         ".br\n.B ferric \\-\\-version\n"
                         ".SH DESCRIPTION\nFerric tokenizes and compiles BASIC for the ZX81, "
                         "TS1000 and ZX Spectrum, writes and reads their tapes and recordings, "
                         "and runs them on a built-in Z80.\n.SH COMMANDS\n");
    for (size_t i = 0; command_at(i); i++)
        add_man_command(command_at(i), out);
    for (size_t i = 0; i < COUNT_OF(topics); i++) {
        buffer_format(out, ".SH \"%s\"\n", topics[i].title);
        add_roff(out, topics[i].text, "\n.PP\n");
    }
    buffer_add_text(out, ".SH \"SEE ALSO\"\nThe manual and the listings, which are installed in "
                         "share/doc/ferric and share/ferric.\n");
}

static void add_markdown(struct buffer *out, const char *text) {
    for (bool in_code = false; *text; text++) {
        in_code ^= *text == '`';
        if (*text == '\n') buffer_add_byte(out, '\n');
        if (*text == '|' || (!in_code && strchr("\\*<", *text))) buffer_add_byte(out, '\\');
        buffer_add_byte(out, (uint8_t)*text);
    }
}

static void add_markdown_command(const struct command *command, struct buffer *out) {
    buffer_format(out, "\n## %s\n\n`ferric %s %s`\n\n", command->name, command->name,
                  command->usage);
    add_markdown(out, command->description);
    buffer_format(out, "\n\n```sh\n%s\n```\n", command->example);
    const struct option *option = NULL;
    for (size_t i = 0; (option = command_option_at(command, i)); i++) {
        if (!i) buffer_add_text(out, "\n| Option | Meaning |\n|---|---|\n");
        buffer_format(out, "| `%s` | ", help_option_form(option, out->arena));
        add_markdown(out, help_option_meaning(option, out->arena));
        buffer_add_text(out, " |\n");
    }
}

static void write_markdown(struct buffer *out) {
    buffer_add_text(out, "# Commands\n\n<!-- `make docs` writes this page from the tables in cli/. "
                         "-->\n\n| Command | Use it to |\n|---|---|\n");
    const struct command *command = NULL;
    for (size_t i = 0; (command = command_at(i)); i++)
        buffer_format(out, "| [%s](#%s) | %s |\n", command->name, command->name, command->summary);
    for (size_t i = 0; i < COUNT_OF(topics); i++) {
        buffer_format(out, "\n## %s\n\n", topics[i].title);
        add_markdown(out, topics[i].text);
        buffer_add_byte(out, '\n');
    }
    for (size_t i = 0; command_at(i); i++)
        add_markdown_command(command_at(i), out);
}

static void add_bash_command(const struct command *command, struct buffer *out) {
    struct buffer names = {.arena = out->arena};
    buffer_format(out, "    %s)\n        case $previous in\n", command->name);
    const struct option *option = NULL;
    for (size_t i = 0; (option = command_option_at(command, i)); i++) {
        buffer_format(&names, "--%s ", option->name);
        if (option->choices)
            buffer_format(out, "        --%s) words='%s' ;;\n", option->name, option->choices);
    }
    buffer_format(out, "        *) [[ $word == -* ]] && words='%s--help' ;;\n        esac ;;\n",
                  buffer_text(&names));
}

static void write_bash(struct buffer *out) {
    buffer_add_text(out,
                    "# Bash completion for ferric. Where it offers no words, bash offers files.\n"
                    "_ferric() {\n"
                    "    local word=${COMP_WORDS[COMP_CWORD]} words=''\n"
                    "    local previous=${COMP_WORDS[COMP_CWORD - 1]}\n"
                    "    case ${COMP_WORDS[1]} in\n");
    struct buffer names = {.arena = out->arena};
    for (size_t i = 0; command_at(i); i++) {
        add_bash_command(command_at(i), out);
        buffer_format(&names, "%s ", command_at(i)->name);
    }
    buffer_format(out,
                  "    esac\n"
                  "    if [[ $COMP_CWORD == 1 || ($previous == help && $word != -*) ]]; then\n"
                  "        words='%s--help --version'\n"
                  "    fi\n"
                  "    mapfile -t COMPREPLY < <(compgen -W \"$words\" -- \"$word\")\n"
                  "}\n"
                  "complete -o default -F _ferric ferric\n",
                  buffer_text(&names));
}

void reference_write(const char *format, struct buffer *out) {
    if (!strcmp(format, "man"))
        write_man(out);
    else if (!strcmp(format, "markdown"))
        write_markdown(out);
    else
        write_bash(out);
}
