#include "tokenizer/port_line.h"

#include "tokenizer/charset.h"
#include "tokenizer/number/stored_number.h"

/* One line on its way. */
struct job {
    struct port *port;
    struct buffer out;
    enum keyword statement;
    bool conditional; /* after THEN */
    bool after_operand;
};

static void note(struct port_problem *problem, const uint8_t *at, const char *reason) {
    if (!problem->reason) *problem = (struct port_problem){at, reason};
}

static void refuse(const struct job *job, const struct piece *piece, const char *reason) {
    note(&job->port->obstacle, piece->codes.data, reason);
}

static const char *lacks(const struct port *port, const char *what) {
    return arena_format(port->arena, "the %s has no %s", machine_of_family(port->to)->title, what);
}

/* -1 if the other machine has nothing like it. */
static int counterpart(const struct port *port, uint8_t code) {
    const enum keyword keyword = keyword_of_code(port->from, code);
    if (keyword == KEYWORD_POWER) return '^';
    if (keyword_code(port->to, keyword)) return keyword_code(port->to, keyword);
    if (port->from == FAMILY_ZX81 && code == ZX81_QUOTE_IMAGE) return '"';
    const uint32_t unicode = charset_unicode(port->from, code);
    return unicode == '^' ? keyword_code(port->to, KEYWORD_POWER) : charset_code(port->to, unicode);
}

/* A ZX81 letter, digit or sign in inverse video, as the Spectrum's plain one; or -1. */
static int plain_counterpart(const struct port *port, uint8_t code) {
    if (port->from != FAMILY_ZX81 || charset_unicode(port->from, code)) return -1;
    return charset_code(port->to, charset_unicode(port->from, code ^ ZX81_INVERSE));
}

void port_characters(struct port *port, struct bytes codes, struct buffer *out) {
    for (size_t i = 0; i < codes.size; i++) {
        int code = counterpart(port, codes.data[i]);
        if (code < 0) {
            note(&port->doubt, codes.data + i, lacks(port, "such character"));
            code = plain_counterpart(port, codes.data[i]);
        }
        if (port->to == FAMILY_ZX81 && code == charset_of(port->to)->quote) code = ZX81_QUOTE_IMAGE;
        buffer_add_byte(out, (uint8_t)(code < 0 ? charset_code(port->to, '?') : code));
    }
}

static void set_inverse(struct job *job, bool *inverse, bool wanted) {
    if (*inverse != wanted) buffer_add(&job->out, (uint8_t[]){SPECTRUM_INVERSE, wanted}, 2);
    *inverse = wanted;
}

/* Control codes would change a string's length, so they stand for inverse video only in PRINT. */
static void add_zx81_text(struct job *job, struct bytes codes) {
    const bool printed = job->statement == KEYWORD_PRINT || job->statement == KEYWORD_LPRINT;
    const bool named = job->statement == KEYWORD_SAVE; /* SAVE inverts its name's last letter */
    bool inverse = false;
    for (size_t i = 0; i < codes.size; i++) {
        const int plain = printed || named ? plain_counterpart(job->port, codes.data[i]) : -1;
        set_inverse(job, &inverse, printed && plain >= 0);
        if (plain >= 0)
            buffer_add_byte(&job->out, (uint8_t)plain);
        else
            port_characters(job->port, (struct bytes){codes.data + i, 1}, &job->out);
        if (job->out.data[job->out.size - 1] == '"') buffer_add_byte(&job->out, '"');
    }
    set_inverse(job, &inverse, false);
}

static void add_spectrum_text(struct job *job, struct bytes codes) {
    bool inverse = false;
    for (size_t i = 0; i < codes.size; i++) {
        const uint8_t code = codes.data[i];
        const size_t operands = charset_operands(FAMILY_SPECTRUM, code);
        if (code == SPECTRUM_INVERSE && i + 1 < codes.size) {
            inverse = codes.data[i + 1];
        } else if (operands) {
            note(&job->port->doubt, codes.data + i, lacks(job->port, "control codes"));
        } else {
            port_characters(job->port, (struct bytes){codes.data + i, 1}, &job->out);
            uint8_t *last = &job->out.data[job->out.size - 1];
            if (inverse && charset_unicode(FAMILY_ZX81, *last)) *last ^= ZX81_INVERSE;
        }
        i += operands + (code == '"');
    }
}

static void add_string(struct job *job, const struct piece *piece) {
    const struct bytes codes = piece->codes;
    if (codes.size < 2 || codes.data[codes.size - 1] != codes.data[0]) {
        refuse(job, piece, "the string is not closed");
        return;
    }
    const struct bytes inside = {codes.data + 1, codes.size - 2};
    buffer_add_byte(&job->out, charset_of(job->port->to)->quote);
    (job->port->from == FAMILY_ZX81 ? add_zx81_text : add_spectrum_text)(job, inside);
    buffer_add_byte(&job->out, charset_of(job->port->to)->quote);
}

/* A remark's missing characters do no harm. */
static void add_remark(struct job *job, const struct piece *piece) {
    const struct port_problem doubt = job->port->doubt;
    port_characters(job->port, piece->codes, &job->out);
    job->port->doubt = doubt;
}

/* The literal gets what the other machine's editor would make of it, unless it hid another value.
   Returns the last piece that it used. */
static const struct piece *add_literal(struct job *job, const struct piece *piece) {
    struct port *port = job->port;
    const struct piece *hidden = piece_next(piece);
    if (hidden->kind != PIECE_HIDDEN) {
        refuse(job, piece, "the number has no hidden value");
        return piece;
    }
    struct number number = stored_number_convert(port->to, piece_hidden_number(hidden));
    const size_t start = job->out.size;
    if (piece->binary) {
        struct buffer digits = {.arena = port->arena};
        number_format(port->to, number, &digits);
        charset_encode(port->to, buffer_bytes(&digits), &job->out);
    } else {
        port_characters(port, piece->codes, &job->out);
        const struct piece ported = {
            PIECE_LITERAL, {job->out.data + start, piece->codes.size}, 0, 0, true, false};
        if (piece_hides_usual_number(piece, port->from, port->arena))
            piece_usual_number(&ported, port->to, port->arena, &number);
    }
    buffer_add_byte(&job->out, charset_of(port->to)->number);
    buffer_add(&job->out, number.bytes, NUMBER_SIZE);
    return hidden;
}

static const char *difference_of(enum keyword keyword) {
    switch (keyword) {
    case KEYWORD_PEEK:
    case KEYWORD_POKE:
    case KEYWORD_USR: return "the machines' addresses differ";
    case KEYWORD_CODE:
    case KEYWORD_CHR: return "the machines' character codes differ";
    case KEYWORD_PLOT:
    case KEYWORD_UNPLOT: return "the ZX81 plots 64 by 44 points and the Spectrum 256 by 176";
    default: return NULL;
    }
}

static bool starts_string(const struct piece *piece) {
    while (piece->sign == '(')
        piece = piece_next(piece);
    return piece->kind == PIECE_STRING || piece->keyword == KEYWORD_CHR ||
           piece->keyword == KEYWORD_STR || piece->keyword == KEYWORD_INKEY ||
           (piece->kind == PIECE_NAME && piece_next(piece)->sign == '$');
}

static bool ends_operand(const struct piece *piece) {
    if (piece->kind == PIECE_KEYWORD) return keyword_role(piece->keyword) == ROLE_CONSTANT;
    return piece->kind != PIECE_SIGN || piece->sign == ')' || piece->sign == '$';
}

/* Whether what follows the keyword is a form that the ZX81 has. */
static bool zx81_takes(const struct job *job, const struct piece *piece) {
    const struct piece *next = piece_next(piece);
    switch (piece->keyword) {
    case KEYWORD_CLEAR: return piece_ends_statement(next);
    case KEYWORD_CODE: return job->statement != KEYWORD_SAVE && job->statement != KEYWORD_LOAD;
    case KEYWORD_USR: return !starts_string(next);
    case KEYWORD_INPUT:
        if (next->kind != PIECE_NAME) return false;
        for (size_t depth = 0; !piece_ends_statement(next); next = piece_next(next)) {
            depth += (size_t)((next->sign == '(') - (next->sign == ')'));
            if (!depth && (next->sign == ',' || next->sign == ';')) return false;
        }
        return true;
    default: return true;
    }
}

static void add_unplot(struct job *job) {
    const struct number one = number_from_integer(FAMILY_SPECTRUM, 1);
    buffer_add_byte(&job->out, keyword_code(FAMILY_SPECTRUM, KEYWORD_PLOT));
    buffer_add_byte(&job->out, keyword_code(FAMILY_SPECTRUM, KEYWORD_INVERSE));
    buffer_add_byte(&job->out, '1');
    buffer_add_byte(&job->out, charset_of(FAMILY_SPECTRUM)->number);
    buffer_add(&job->out, one.bytes, NUMBER_SIZE);
    buffer_add_byte(&job->out, ';');
}

static void add_keyword(struct job *job, const struct piece *piece) {
    struct port *port = job->port;
    const enum keyword keyword = piece->keyword;
    const char *name = keyword_name(port->from, keyword);
    const int code = counterpart(port, *piece->codes.data);
    if (keyword_role(keyword) == ROLE_STATEMENT) job->statement = keyword;
    job->conditional |= keyword == KEYWORD_THEN;
    note(&port->doubt, piece->codes.data, difference_of(keyword));
    if (keyword == KEYWORD_PAUSE && port->to == FAMILY_ZX81 && piece_next(piece)->codes.size == 1 &&
        *piece_next(piece)->codes.data == '0')
        note(&port->doubt, piece->codes.data, "PAUSE 0 does not wait on the ZX81; use PAUSE 4E4");
    if (keyword == KEYWORD_UNPLOT)
        add_unplot(job);
    else if (port->to == FAMILY_ZX81 && !zx81_takes(job, piece))
        refuse(job, piece, lacks(port, arena_format(port->arena, "such form of %s", name)));
    else if (code >= 0)
        buffer_add_byte(&job->out, (uint8_t)code);
    else if (keyword != KEYWORD_BIN)
        refuse(job, piece, lacks(port, name));
}

static void end_line(struct job *job) {
    VECTOR_PUSH(job->port->arena, job->port->lines, buffer_bytes(&job->out));
    job->out = (struct buffer){.arena = job->port->arena};
}

static void add_sign(struct job *job, const struct piece *piece) {
    const int code = counterpart(job->port, *piece->codes.data);
    if (piece->sign == ':' && job->port->to == FAMILY_ZX81) {
        if (piece_ends_statement(piece_next(piece)) || !job->out.size) return;
        if (job->conditional) refuse(job, piece, "the ZX81 takes one statement after THEN");
        end_line(job);
    } else if (code < 0) {
        refuse(job, piece, lacks(job->port, "such sign"));
    } else if (piece->sign != '+' || job->after_operand) { /* the ZX81 has no unary plus */
        buffer_add_byte(&job->out, (uint8_t)code);
    }
}

void port_line(struct port *port, struct bytes text) {
    struct job job = {.port = port, .out = {.arena = port->arena}};
    port->pieces.ascii.arena = port->arena;
    port->lines.count = 0;
    port->obstacle = port->doubt = (struct port_problem){0};
    for (const struct piece *piece = pieces_cut(&port->pieces, port->from, text); piece->kind;
         piece++) {
        switch (piece->kind) {
        case PIECE_KEYWORD: add_keyword(&job, piece); break;
        case PIECE_NAME: port_characters(port, piece->codes, &job.out); break;
        case PIECE_LITERAL: piece = add_literal(&job, piece); break;
        case PIECE_STRING: add_string(&job, piece); break;
        case PIECE_REMARK: add_remark(&job, piece); break;
        case PIECE_SIGN: add_sign(&job, piece); break;
        case PIECE_HIDDEN: refuse(&job, piece, "a hidden number is out of place"); break;
        default: continue;
        }
        job.after_operand = ends_operand(piece);
    }
    end_line(&job);
}
