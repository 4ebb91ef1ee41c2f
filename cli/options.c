#include "cli/options.h"

#include <ctype.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "base/spelling.h"
#include "base/text.h"

static const struct option *find_long(const struct invocation *call, const char *name) {
    struct spelling spelling = {.typed = name};
    const struct option *option = NULL;
    for (size_t i = 0; (option = command_option_at(call->command, i)); i++) {
        if (!strcmp(name, option->name)) return option;
        spelling_offer(&spelling, option->name);
    }
    spelling_offer(&spelling, "help");
    usage_error(call, "%s has no option --%s%s", call->command->name, name,
                spelling_hint(&spelling, "--", call->arena));
    return NULL;
}

/* `word` follows one dash. A long name there is a slip, and not a letter with a value. */
static const struct option *find_short(const struct invocation *call, const char *word) {
    struct spelling spelling = {.typed = word};
    const struct option *found = NULL;
    const struct option *option = NULL;
    for (size_t i = 0; (option = command_option_at(call->command, i)); i++) {
        if (option->letter == word[0] && (option->value || !word[1])) found = option;
        spelling_offer(&spelling, option->name);
    }
    if (found && !(spelling.best && spelling.distance == 0)) return found;
    usage_error(call, "%s has no option -%s%s", call->command->name, word,
                spelling_hint(&spelling, "--", call->arena));
    return NULL;
}

/* Gives the value the table's spelling. */
static bool check_choice(const struct invocation *call, struct argument *argument) {
    const struct option *option = argument->option;
    struct spelling spelling = {.typed = argument->value};
    char *rest = NULL;
    char *choices = arena_format(call->arena, "%s", option->choices);
    for (char *choice = strtok_r(choices, " ", &rest); choice;
         choice = strtok_r(NULL, " ", &rest)) {
        if (!strcasecmp(choice, argument->value)) {
            argument->value = choice;
            return true;
        }
        spelling_offer(&spelling, choice);
    }
    return usage_error(call, "--%s cannot be \"%s\" (it takes: %s)%s", option->name,
                       argument->value, option->choices, spelling_hint(&spelling, "", call->arena));
}

/* The option that `word` names, with its value if the word holds that too. */
static struct argument split_word(const struct invocation *call, const char *word) {
    if (word[1] != '-')
        return (struct argument){find_short(call, word + 1), word[2] ? word + 2 : NULL};
    const char *name = word + 2;
    const size_t size = strcspn(name, "=");
    return (struct argument){find_long(call, arena_copy(call->arena, name, size)),
                             name[size] ? name + size + 1 : NULL};
}

static bool read_option(struct invocation *call, size_t count, char *const *words, size_t *at) {
    struct argument argument = split_word(call, words[*at]);
    const struct option *option = argument.option;
    if (!option) return false;
    if (!option->value && argument.value)
        return usage_error(call, "--%s takes no value", option->name);
    if (option->value && !argument.value) {
        if (++*at == count)
            return usage_error(call, "--%s needs a value: %s", option->name, option->value);
        argument.value = words[*at];
    }
    if (!argument.value) argument.value = "";
    if (option->choices && !check_choice(call, &argument)) return false;
    VECTOR_PUSH(call->arena, call->arguments, argument);
    return true;
}

static bool check_operands(const struct invocation *call) {
    const struct command *command = call->command;
    const size_t count = call->operands.count;
    if (count >= command->fewest_operands && count <= command->most_operands) return true;
    return usage_error(call, "too %s arguments; usage: ferric %s %s",
                       count < command->fewest_operands ? "few" : "many", command->name,
                       command->usage);
}

enum options_result options_parse(struct invocation *call, size_t count, char *const *words) {
    bool only_operands = false;
    for (size_t at = 0; at < count; at++) {
        const char *word = words[at];
        if (only_operands || word[0] != '-' || !word[1])
            VECTOR_PUSH(call->arena, call->operands, word);
        else if (!strcmp(word, "--"))
            only_operands = true;
        else if (!strcmp(word, "--help") || !strcmp(word, "-h"))
            return OPTIONS_WANT_HELP;
        else if (!read_option(call, count, words, &at))
            return OPTIONS_BAD;
    }
    return check_operands(call) ? OPTIONS_READY : OPTIONS_BAD;
}

const char *option_next(const struct invocation *call, const char *name, size_t *cursor) {
    while (*cursor < call->arguments.count) {
        const struct argument *argument = &call->arguments.items[(*cursor)++];
        if (!strcmp(argument->option->name, name)) return argument->value;
    }
    return NULL;
}

const char *option_text(const struct invocation *call, const char *name) {
    const char *last = NULL;
    size_t cursor = 0;
    for (const char *value; (value = option_next(call, name, &cursor));)
        last = value;
    return last;
}

bool option_given(const struct invocation *call, const char *name) {
    return option_text(call, name);
}

bool option_whole(const struct invocation *call, const char *name, uint32_t least, uint32_t most,
                  uint32_t *value) {
    const char *text = option_text(call, name);
    if (!text) return true;
    char *end = NULL;
    const unsigned long long number = strtoull(text, &end, strncasecmp(text, "0x", 2) ? 10 : 16);
    if (!isdigit((unsigned char)*text) || *end || number < least || number > most)
        return usage_error(call,
                           "--%s needs a whole number from %" PRIu32 " to %" PRIu32 ", not \"%s\"",
                           name, least, most, text);
    *value = (uint32_t)number;
    return true;
}

bool option_real(const struct invocation *call, const char *name, double least, double most,
                 double *value) {
    const char *text = option_text(call, name);
    if (!text) return true;
    return text_to_real(text, least, most, value) ||
           usage_error(call, "--%s needs a number from %g to %g, not \"%s\"", name, least, most,
                       text);
}
