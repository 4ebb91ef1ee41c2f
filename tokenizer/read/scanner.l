/* scanner.l: the spellings of each dialect. Keywords depend on context, so typist.c finds them. */
%top{
#include <stdlib.h>

#include "tokenizer/charset.h"
#include "tokenizer/read/escape.h"

/* Memory comes from the arena and every byte has a rule, so flex has nothing to report. */
#define YY_FATAL_ERROR(message) abort()
#define YY_INPUT(buffer, result, size) (result) = YY_NULL
#pragma GCC diagnostic ignored "-Wunused-function"
}
%{
#define YY_USER_ACTION                                                                             \
    yyextra->offset += yyextra->size;                                                              \
    yyextra->text = yytext;                                                                        \
    yyextra->size = (uint32_t)yyleng;

/* A spelling that settles the dialect, and one that ordinary text could also hold. */
#define SURE(action) (yyextra->reader->evidence.spellings++, action)
#define LIKELY(action) (yyextra->reader->evidence.hints++, action)
%}

%option reentrant prefix="glyph_yy" extra-type="struct match *"
%option full 8bit never-interactive nodefault noyywrap noinput nounput nounistd
%option noyyalloc noyyrealloc noyyfree

%s ZX81_FERRIC ZX81_ZMAKEBAS ZX81_ZXTEXT2P ZX81_EIGHTYONE
%s SP_ZMAKEBAS SP_BAS2TAP SP_EIGHTYONE SP_BASIN

UNICODE  [\xC2-\xF4][\x80-\xBF]+
TOP      '|‘|’
COLUMN   [ .:]|{TOP}|\xC2\xA0
QUOTE    \"|“|”
HEX      [0-9A-Fa-f]
UDG      [A-Ua-u]
CONTROL  INK|PAPER|FLASH|BRIGHT|INVERSE|OVER|AT|TAB
BASIN    [ipfbo][0-9]|v[in]|[at][0-9]+(,[0-9]+)?

%%

<ZX81_FERRIC,ZX81_ZMAKEBAS,ZX81_ZXTEXT2P,ZX81_EIGHTYONE,SP_ZMAKEBAS,SP_EIGHTYONE,SP_BASIN>{
  \\\n                      yyextra->reader->evidence.spellings++;
  \\{COLUMN}{COLUMN}        SURE(escape_picture(yyextra));
}
<ZX81_FERRIC,ZX81_ZMAKEBAS,SP_ZMAKEBAS>{
  \\\{[0-9][0-9A-Za-z]*\}   SURE(escape_bytes(yyextra, 2, 0));
  \\\{[A-Z<>*][^{}\n]*\}    SURE(escape_named(yyextra, 2));
}
<ZX81_FERRIC,ZX81_ZXTEXT2P,ZX81_EIGHTYONE>{
  %([^\n\xFF]|{UNICODE})        SURE(escape_inverse(yyextra, 1));
  \\(##|,,|~~)              SURE(escape_grey(yyextra, ESCAPE_GREYS, false));
  \\(@@|;;|!!)              SURE(escape_grey(yyextra, ESCAPE_INVERSE_GREYS, true));
  \\{QUOTE}                 SURE(escape_code(yyextra, ZX81_QUOTE_IMAGE));
  #                         escape_code(yyextra, ZX81_POUND);
}
<ZX81_ZMAKEBAS>{
  \\!([:.]|{TOP})           SURE(escape_grey(yyextra, ESCAPE_GREY_COLUMNS, false));
  \\\|([:.]|{TOP})          SURE(escape_grey(yyextra, ESCAPE_GREY_COLUMNS, true));
  \\([0-9$:?()><=+*/;,.-]|{QUOTE})  SURE(escape_inverse(yyextra, 1));
  \\\\                      SURE(escape_code(yyextra, ZX81_POUND));
  \\@                       SURE(escape_code(yyextra, ZX81_POUND + ZX81_INVERSE));
  `                         SURE(escape_code(yyextra, ZX81_QUOTE_IMAGE));
}
<ZX81_EIGHTYONE>{
  \\{HEX}{HEX}              SURE(LIKELY(escape_bytes(yyextra, 1, 16)));
  "[DEC:"[0-9 ,;:/-]*\]     SURE(escape_bytes(yyextra, 5, 10));
  "[HEX:"({HEX}|[ ,;:/-])*\]  SURE(escape_bytes(yyextra, 5, 16));
  "[BIN:"[01 ,;:/-]*\]      SURE(escape_bytes(yyextra, 5, 2));
}

<SP_ZMAKEBAS,SP_BAS2TAP,SP_EIGHTYONE,SP_BASIN>`  escape_character(yyextra, 0);
<SP_ZMAKEBAS,SP_EIGHTYONE,SP_BASIN>\\\\          SURE(escape_character(yyextra, 1));
<SP_ZMAKEBAS,SP_BASIN>{
  \\{UDG}                   SURE(escape_udg(yyextra, yytext[1]));
  \\\*                      SURE(escape_code(yyextra, SPECTRUM_COPYRIGHT));
  \\@                       SURE(escape_character(yyextra, 1));
}
<SP_BASIN>{
  \\`                       SURE(escape_character(yyextra, 1));
  \\#[0-9]{3}               SURE(escape_bytes(yyextra, 2, 10));
  \\\{{BASIN}+\}            SURE(escape_basin_controls(yyextra));
}
<SP_EIGHTYONE>{
  \\_{UDG}                  SURE(escape_udg(yyextra, yytext[2]));
  \\[A-F][0-9A-F]           SURE(LIKELY(escape_bytes(yyextra, 1, 16)));
  \\{HEX}{HEX}              SURE(escape_bytes(yyextra, 1, 16));
}
<SP_BAS2TAP>{
  \{{UDG}\}                 LIKELY(escape_udg(yyextra, yytext[1]));
  \{{HEX}{HEX}\}            LIKELY(escape_bytes(yyextra, 1, 16));
  \{-[1-8]\}                SURE(escape_code(yyextra, SPECTRUM_FIRST_BLOCK + (yytext[2] & 7)));
  \{\+[1-8]\}               SURE(escape_code(yyextra, SPECTRUM_FIRST_UDG - 1 - (yytext[2] & 7)));
  "{(C)}"                   SURE(escape_code(yyextra, SPECTRUM_COPYRIGHT));
  \{(CODE|CAT|(?i:{CONTROL})" "*[0-9][0-9, ]*)\}  SURE(escape_named(yyextra, 1));
  \\/\{                     yyextra->reader->evidence.faults++, escape_character(yyextra, 0);
  \\                        escape_character(yyextra, 0);
}

[ -~\t]{-}[\\%#`{\[]+|[%#`{\[]  escape_plain_text(yyextra);
\\                          escape_unknown(yyextra);
\n                          ;
\xFF                        return 0;
{UNICODE}|.                 escape_unicode(yyextra);

%%

static int start_condition(const struct reader *reader) {
    const bool zx81 = reader->family == FAMILY_ZX81;
    switch (reader->dialect) {
    case DIALECT_ZMAKEBAS: return zx81 ? ZX81_ZMAKEBAS : SP_ZMAKEBAS;
    case DIALECT_EIGHTYONE: return zx81 ? ZX81_EIGHTYONE : SP_EIGHTYONE;
    case DIALECT_ZXTEXT2P: return ZX81_ZXTEXT2P;
    case DIALECT_BAS2TAP: return SP_BAS2TAP;
    case DIALECT_BASIN: return SP_BASIN;
    default: return zx81 ? ZX81_FERRIC : SP_ZMAKEBAS;
    }
}

/* Each block starts with its size. Every scan frees one that the next can use again. */
void *glyph_yyalloc(yy_size_t size, yyscan_t scanner) {
    struct reader *reader = glyph_yyget_extra(scanner)->reader;
    size_t *block = reader->freed;
    reader->freed = NULL;
    if (!block || *block < size) block = arena_alloc(reader->arena, sizeof size + size, 1);
    *block = size;
    return block + 1;
}

void *glyph_yyrealloc(void *memory, yy_size_t size, yyscan_t scanner) {
    const size_t old_size = ((const size_t *)memory)[-1];
    return size <= old_size ? memory : memcpy(glyph_yyalloc(size, scanner), memory, old_size);
}

void glyph_yyfree(void *memory, yyscan_t scanner) {
    glyph_yyget_extra(scanner)->reader->freed = (size_t *)memory - 1;
}

const struct glyph *glyph_scan(struct reader *reader, struct span span) {
    const struct bytes text = source_text(reader->source, span);
    /* Flex wants two zeros, but stops sooner at a byte that UTF-8 never has. */
    static const char ending[] = {'\xFF', 0, 0};
    const size_t needed = text.size + sizeof ending;
    if (needed > reader->capacity) {
        reader->capacity = 2 * needed;
        reader->glyphs = ARENA_ARRAY(reader->arena, struct glyph, reader->capacity);
        reader->text = ARENA_ARRAY(reader->arena, char, reader->capacity);
    }
    memcpy(reader->text, text.data, text.size);
    memcpy(reader->text + text.size, ending, sizeof ending);
    reader->glyph_count = reader->line_faults = reader->line_errors = 0;
    struct match match = {.reader = reader, .offset = span.start};
    if (!reader->scanner) glyph_yylex_init_extra(&match, &reader->scanner);
    struct yyguts_t *yyg = reader->scanner;
    yyextra = &match;
    YY_BUFFER_STATE buffer = glyph_yy_scan_buffer(reader->text, needed, yyg);
    BEGIN(start_condition(reader));
    glyph_yylex(yyg);
    glyph_yy_delete_buffer(buffer, yyg);
    reader->glyphs[reader->glyph_count] = (struct glyph){GLYPH_END, span.end};
    return reader->glyphs;
}
