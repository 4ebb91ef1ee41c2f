#include "tokenizer/port.h"

#include <string.h>

#include "base/utf8.h"
#include "tokenizer/charset.h"
#include "tokenizer/number/stored_number.h"
#include "tokenizer/port_line.h"
#include "tokenizer/variables.h"
#include "tokenizer/write/line_text.h"

static void add_as_remark(const struct port *port, const struct program_line *line,
                          struct buffer *lines) {
    struct line_writer writer = {port->from, DIALECT_FERRIC, .out = {.arena = port->arena}};
    struct buffer remark = {.arena = port->arena};
    buffer_add_byte(&remark, keyword_code(port->to, KEYWORD_REM));
    size_t at = line_text_write(&writer, line) + 1;
    while (at < writer.out.size && remark.size < UINT16_MAX - 1) {
        const int code = charset_code(port->to, utf8_next(buffer_bytes(&writer.out), &at));
        buffer_add_byte(&remark, (uint8_t)(code < 0 ? charset_code(port->to, '?') : code));
    }
    program_add_line(port->to, line->number, buffer_bytes(&remark), lines);
}

/* How many line numbers are free for a line and its statements. `offset` is where it ends. */
static size_t room_for(const struct program *program, const struct program_line *line,
                       size_t offset) {
    struct program_line next = {.number = PROGRAM_LAST_TYPED_LINE + 1};
    program_next_line(program, &offset, &next);
    return next.number > line->number ? (size_t)(next.number - line->number) : 1;
}

static struct bytes port_lines(struct port *port, const struct program *program,
                               struct diag *diag) {
    struct buffer lines = {.arena = port->arena};
    struct program_line line;
    size_t offset = 0;
    while (program_next_line(program, &offset, &line)) {
        port_line(port, line.text);
        if (port->lines.count > room_for(program, &line, offset) && !port->obstacle.reason)
            port->obstacle = (struct port_problem){
                line.text.data, "the ZX81 needs a line number for each statement; renumber first"};
        const bool refused = port->obstacle.reason;
        const struct port_problem *problem = refused ? &port->obstacle : &port->doubt;
        if (problem->reason)
            diag_warning(
                diag,
                program_locate(program, (size_t)(problem->at - program->lines.data), port->arena),
                refused ? "line %u cannot be ported, and becomes a REM: %s"
                        : "line %u may not do the same: %s",
                line.number, problem->reason);
        if (refused) add_as_remark(port, &line, &lines);
        for (size_t i = 0; i < port->lines.count && !refused; i++)
            program_add_line(port->to, (uint16_t)(line.number + i), port->lines.items[i], &lines);
    }
    if (offset < program->lines.size)
        diag_warning(diag, location_of_file(program->file),
                     "the last %zu bytes of the program are not lines, and are left out",
                     program->lines.size - offset);
    return buffer_bytes(&lines);
}

static struct bytes port_data(struct port *port, const struct variable *variable) {
    struct buffer data = {.arena = port->arena};
    if (variable->kind != VARIABLE_NUMBER_ARRAY) {
        port_characters(port, variable->data, &data);
        return buffer_bytes(&data);
    }
    for (size_t at = 0; at < variable->data.size; at += NUMBER_SIZE) {
        struct number number;
        memcpy(number.bytes, variable->data.data + at, NUMBER_SIZE);
        number = stored_number_convert(port->to, number);
        buffer_add(&data, number.bytes, NUMBER_SIZE);
    }
    return buffer_bytes(&data);
}

static struct bytes port_variables(struct port *port, const struct program *program,
                                   struct diag *diag) {
    struct buffer area = {.arena = port->arena};
    struct variable variable;
    size_t offset = 0;
    while (variables_next(port->from, program->variables, &offset, port->arena, &variable)) {
        port->doubt.reason = NULL;
        variable.data = port_data(port, &variable);
        variable.value = stored_number_convert(port->to, variable.value);
        variable.limit = stored_number_convert(port->to, variable.limit);
        variable.step = stored_number_convert(port->to, variable.step);
        /* The ZX81 keeps the line after the FOR, and the Spectrum the statement after it. */
        if (port->to == FAMILY_ZX81 && variable.loop_statement)
            variable.loop_line = (uint16_t)(variable.loop_line + variable.loop_statement - 1);
        variable.loop_statement = 1;
        variables_add(port->to, &variable, &area);
        if (port->doubt.reason)
            diag_warning(diag, location_of_file(program->file), "in the saved %s$, %s",
                         variable.name, port->doubt.reason);
    }
    if (offset < program->variables.size)
        diag_warning(diag, location_of_file(program->file),
                     "the last %zu bytes of the variables are damaged, and are left out",
                     program->variables.size - offset);
    return buffer_bytes(&area);
}

void port_program(struct program *program, const struct machine *machine, struct arena *arena,
                  struct diag *diag) {
    struct port port = {.from = program->machine->family, .to = machine->family, .arena = arena};
    if (port.to == FAMILY_MZ80K) {
        diag_error(diag, location_of_file(program->file), "BASIC cannot be ported to the %s",
                   machine->title);
        return;
    }
    if (port.from != port.to) {
        struct buffer name = {.arena = arena};
        port_characters(&port, program->name, &name);
        *program = (struct program){.file = program->file,
                                    .name = buffer_bytes(&name),
                                    .lines = port_lines(&port, program, diag),
                                    .variables = port_variables(&port, program, diag),
                                    .start_line = program->start_line};
    }
    program->machine = machine;
    if (!machine_takes_ram(machine, program->ram_kb)) program->ram_kb = machine->default_ram_kb;
}
