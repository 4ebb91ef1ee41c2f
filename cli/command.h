/* command.h: what a command is, and what it is given. The help, the man page, the bash completion
   and docs/commands.md are all written from these tables. */
#ifndef CLI_COMMAND_H
#define CLI_COMMAND_H
#include "base/diag.h"

#define FERRIC_VERSION "1.0.0"

/* A group of options is an array of these, ended by `{0}`. */
struct option {
    const char *name;  /* without the dashes */
    const char *value; /* what the help calls its value, as in FILE; null if it takes none */
    const char *help;  /* in lower case, with no full stop */
    /* The values that it accepts, with a space between, if the parser is to check them. */
    const char *choices;
    char letter; /* its short form, if any */
};

struct argument {
    const struct option *option;
    const char *value;
};

struct invocation {
    struct arena *arena;
    struct diag *diag; /* main shows these, and takes the exit status from them */
    const struct command *command;
    VECTOR(const char *) operands;
    VECTOR(struct argument) arguments; /* the options, in the order given */
};

enum { COMMAND_MAX_GROUPS = 8, COMMAND_ANY_NUMBER = 0x7FFFFFFF };

struct command {
    const char *name;
    const char *usage;       /* what follows the name, as in "IN -o OUT" */
    const char *summary;     /* a few words in lower case */
    const char *description; /* sentences, left unwrapped; \n starts a paragraph */
    const char *example;     /* whole commands, with \n between, that work in the project's root */
    const struct option *options[COMMAND_MAX_GROUPS];
    size_t fewest_operands, most_operands;
    /* False gives exit status 1, as any error in `diag` does; a failure there gives 2. */
    bool (*run)(struct invocation *call);
};

extern const struct command build_command, list_command, run_command, verify_command,
    cassette_command, check_command, diff_command, info_command, renumber_command, help_command;

/* Null, with a failure in `diag`, if there is none. */
const struct command *command_named(const char *name, struct diag *diag);
/* Every command, in the order of the help. Null past the last. */
const struct command *command_at(size_t index);
/* A command's options, across its groups. Null past the last. */
const struct option *command_option_at(const struct command *command, size_t index);
#endif
