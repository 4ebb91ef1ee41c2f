/* piece.h: a stored line cut into keywords, names, literals and so on, whatever bytes it holds. */
#ifndef TOKENIZER_WRITE_PIECE_H
#define TOKENIZER_WRITE_PIECE_H
#include "base/arena.h"
#include "tokenizer/keyword.h"
#include "tokenizer/number.h"

enum piece_kind {
    PIECE_END, /* after the last; it has no codes */
    PIECE_KEYWORD,
    PIECE_NAME,
    PIECE_LITERAL,
    PIECE_HIDDEN,  /* the marker and five bytes */
    PIECE_STRING,  /* with its quotes; the last may be missing */
    PIECE_REMARK,  /* all that follows REM */
    PIECE_SKIPPED, /* a space, or a control code with its operands */
    PIECE_SIGN     /* any other code */
};

struct piece {
    enum piece_kind kind;
    struct bytes codes;
    enum keyword keyword;
    uint32_t sign;     /* as a character, if it is one */
    bool hides_number; /* the editor follows it with one: a literal, or a parameter of DEF FN */
    bool binary;       /* a literal after BIN; it may have no digits */
};

struct pieces {
    VECTOR(struct piece) list;
    struct buffer ascii; /* the line with a character for each code, or DEL where there is none */
};

/* Start with `{.ascii.arena = arena}`; each call reuses the memory. Returns the first piece. */
const struct piece *pieces_cut(struct pieces *pieces, enum family family, struct bytes text);
/* The next piece that is not skipped. `piece` must not be the end. */
const struct piece *piece_next(const struct piece *piece);
/* The number that the family's editor would hide after a piece that `hides_number`. */
bool piece_usual_number(const struct piece *piece, enum family family, struct arena *arena,
                        struct number *number);
/* What a PIECE_HIDDEN holds. */
struct number piece_hidden_number(const struct piece *piece);
/* Whether a piece that `hides_number` is followed by the usual one. */
bool piece_hides_usual_number(const struct piece *piece, enum family family, struct arena *arena);
/* Whether the piece is past the end of a statement. */
bool piece_ends_statement(const struct piece *piece);
#endif
