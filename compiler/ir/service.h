/* service.h: the runtime routines that stand for whole functions and statements. */
#ifndef COMPILER_IR_SERVICE_H
#define COMPILER_IR_SERVICE_H
#include <stdint.h>

/* Where a service takes its operands, and where it leaves its result. */
enum passing {
    PASS_NOTHING,
    PASS_BYTE,        /* A; as a result, HL with H zero */
    PASS_WORD,        /* HL */
    PASS_SIGNED,      /* HL, of a result that may be negative */
    PASS_WORDS,       /* DE, then HL */
    PASS_NUMBER,      /* the accumulator */
    PASS_NUMBERS,     /* io_arguments */
    PASS_STRING,      /* HL and BC */
    PASS_BUFFER,      /* a string in a buffer that the next call reuses */
    PASS_WORD_STRING, /* DE, then a string */
    PASS_ARRAY        /* HL = the descriptor of the node's variable, A = its name on tape */
};

enum service_flag {
    SERVICE_FAILS = 1,
    SERVICE_REPEATABLE = 2,  /* calling it twice, or not at all, changes nothing */
    SERVICE_EVALUATES = 4,   /* may read any variable and call any DEF FN */
    SERVICE_TEMPORARIES = 8, /* may make temporary strings */
    SERVICE_SLOW = 16        /* takes so long that the code around it need not be fast */
};

#define SERVICE_OUTPUT (SERVICE_FAILS)
#define SERVICE_DEVICE (SERVICE_FAILS | SERVICE_SLOW)
#define SERVICE_QUERY (SERVICE_FAILS | SERVICE_REPEATABLE)
#define SERVICE_ANSWER (SERVICE_FAILS | SERVICE_EVALUATES | SERVICE_TEMPORARIES | SERVICE_SLOW)

/* X(name, routine, operands, result, flags) */
#define SERVICES(X)                                                                                \
    X(PRINT_BEGIN, print_begin, NOTHING, NOTHING, SERVICE_OUTPUT)                                  \
    X(LPRINT_BEGIN, lprint_begin, NOTHING, NOTHING, SERVICE_DEVICE)                                \
    X(PRINT_END, print_end, NOTHING, NOTHING, SERVICE_DEVICE)                                      \
    X(PRINT_STREAM, print_stream, WORD, NOTHING, SERVICE_OUTPUT)                                   \
    X(PRINT_CHAR, print_char, BYTE, NOTHING, SERVICE_OUTPUT)                                       \
    X(PRINT_STRING, print_string, STRING, NOTHING, SERVICE_OUTPUT)                                 \
    X(PRINT_PAIRS, print_pairs, STRING, NOTHING, SERVICE_OUTPUT)                                   \
    X(PRINT_AT_ONCE, print_string, STRING, BUFFER, SERVICE_OUTPUT) /* leaves it empty */           \
    X(PRINT_NEWLINE, print_newline, NOTHING, NOTHING, SERVICE_OUTPUT)                              \
    X(PRINT_COMMA, print_comma, NOTHING, NOTHING, SERVICE_OUTPUT)                                  \
    X(PRINT_AT, print_at, WORDS, NOTHING, SERVICE_OUTPUT)                                          \
    X(PRINT_TAB, print_tab, WORD, NOTHING, SERVICE_OUTPUT)                                         \
    X(PRINT_COLOUR, print_colour, WORDS, NOTHING, SERVICE_OUTPUT)                                  \
    X(SET_COLOUR, set_colour, WORDS, NOTHING, SERVICE_OUTPUT)                                      \
    X(BORDER, border, WORD, NOTHING, SERVICE_OUTPUT)                                               \
    X(CLS, cls, NOTHING, NOTHING, SERVICE_SLOW)                                                    \
    X(SCROLL, scroll, NOTHING, NOTHING, SERVICE_DEVICE)                                            \
    X(COPY, copy, NOTHING, NOTHING, SERVICE_DEVICE)                                                \
    X(FAST, fast, NOTHING, NOTHING, SERVICE_SLOW)                                                  \
    X(SLOW, slow, NOTHING, NOTHING, SERVICE_SLOW)                                                  \
    X(GRAPHICS_BEGIN, graphics_begin, NOTHING, NOTHING, 0)                                         \
    X(PLOT, plot, WORDS, NOTHING, SERVICE_OUTPUT)                                                  \
    X(UNPLOT, unplot, WORDS, NOTHING, SERVICE_OUTPUT)                                              \
    X(DRAW, draw, WORDS, NOTHING, SERVICE_OUTPUT)                                                  \
    X(DRAW_ARC, draw_arc, NUMBERS, NOTHING, SERVICE_DEVICE)                                        \
    X(CIRCLE, circle, NUMBERS, NOTHING, SERVICE_DEVICE)                                            \
    X(BEEP, beep, NUMBERS, NOTHING, SERVICE_DEVICE)                                                \
    X(PAUSE, pause, WORD, NOTHING, SERVICE_DEVICE)                                                 \
    X(INPUT_BEGIN, input_begin, NOTHING, NOTHING, SERVICE_DEVICE)                                  \
    X(INPUT_END, input_end, NOTHING, NOTHING, SERVICE_DEVICE)                                      \
    X(INPUT_NUMBER, input_number, NOTHING, NUMBER, SERVICE_ANSWER)                                 \
    X(INPUT_STRING, input_string, NOTHING, BUFFER, SERVICE_ANSWER)                                 \
    X(INPUT_LINE, input_line, NOTHING, BUFFER, SERVICE_DEVICE | SERVICE_TEMPORARIES)               \
    X(INKEY, inkey, NOTHING, BUFFER, SERVICE_REPEATABLE)                                           \
    X(INKEY_STREAM, inkey_stream, WORD, BUFFER, SERVICE_FAILS)                                     \
    X(POINT, point, WORDS, BYTE, SERVICE_QUERY)                                                    \
    X(ATTR, attr, WORDS, BYTE, SERVICE_QUERY)                                                      \
    X(SCREEN, screen_char, WORDS, BUFFER, SERVICE_QUERY | SERVICE_SLOW)                            \
    X(OPEN, open_stream, WORD_STRING, NOTHING, SERVICE_DEVICE)                                     \
    X(CLOSE, close_stream, WORD, NOTHING, SERVICE_DEVICE)                                          \
    X(IN, port_read, WORD, BYTE, 0)                                                                \
    X(OUT, port_write, WORDS, NOTHING, 0)                                                          \
    X(USR, usr_call, WORD, WORD, SERVICE_FAILS)                                                    \
    X(USR_UDG, usr_udg, STRING, WORD, SERVICE_QUERY)                                               \
    X(RANDOMIZE, randomize, WORD, NOTHING, 0)                                                      \
    X(CLEAR_RAMTOP, clear_ramtop, WORD, NOTHING, SERVICE_DEVICE)                                   \
    X(LIST, list, WORD, NOTHING, SERVICE_DEVICE)                                                   \
    X(NEW, new, NOTHING, NOTHING, SERVICE_DEVICE)                                                  \
    X(VAL, eval_number, STRING, NUMBER, SERVICE_ANSWER)                                            \
    X(VAL_STRING, eval_string, STRING, BUFFER, SERVICE_ANSWER)                                     \
    X(HOLD, num_hold, NUMBER, NUMBER, 0)                                                           \
    X(HELD, num_held, NOTHING, NUMBER, 0)                                                          \
    X(HELD_STRING, str_held, NOTHING, BUFFER, 0)                                                   \
    X(LITTER, litter_note, NUMBER, NUMBER, 0)                                                      \
    X(READ_INTEGER, read_integer, NOTHING, SIGNED, SERVICE_FAILS)                                  \
    X(READ_NUMBER, read_number, NOTHING, NUMBER, SERVICE_FAILS | SERVICE_TEMPORARIES)              \
    X(READ_STRING, read_string, NOTHING, BUFFER, SERVICE_FAILS | SERVICE_TEMPORARIES)              \
    X(RESTORE, data_restore_line, WORD, NOTHING, 0)                                                \
    X(SAVE_NAME, tape_save_name, STRING, NOTHING, SERVICE_DEVICE)                                  \
    X(LOAD_NAME, tape_load_name, STRING, NOTHING, SERVICE_DEVICE)                                  \
    X(SAVE_CODE, tape_save_code, WORDS, NOTHING, SERVICE_DEVICE)                                   \
    X(LOAD_CODE, tape_load_code, WORDS, NOTHING, SERVICE_DEVICE)                                   \
    X(VERIFY_CODE, tape_verify_code, WORDS, NOTHING, SERVICE_DEVICE)                               \
    X(SAVE_ARRAY, array_save, ARRAY, NOTHING, SERVICE_DEVICE)                                      \
    X(LOAD_ARRAY, array_load, ARRAY, NOTHING, SERVICE_DEVICE)                                      \
    X(VERIFY_ARRAY, array_verify, ARRAY, NOTHING, SERVICE_DEVICE)                                  \
    X(SAVE_SPECTRUM, program_save, WORD, NOTHING, SERVICE_DEVICE)                                  \
    X(LOAD_SPECTRUM, tape_load_program, NOTHING, NOTHING, SERVICE_DEVICE)                          \
    X(VERIFY_SPECTRUM, program_verify, NOTHING, NOTHING, SERVICE_DEVICE)                           \
    X(SAVE_ZX81, program_save, WORD_STRING, NOTHING, SERVICE_DEVICE)                               \
    X(LOAD_ZX81, tape_load, STRING, NOTHING, SERVICE_DEVICE)

enum service_id {
#define SERVICE_ID(name, routine, operands, result, flags) CALL_##name,
    SERVICES(SERVICE_ID)
#undef SERVICE_ID
        CALL_COUNT
};

struct service {
    const char *routine;
    enum passing operands, result;
    uint8_t flags;
};

const struct service *service_get(enum service_id id) __attribute__((returns_nonnull));
#endif
