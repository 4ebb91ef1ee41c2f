/* expressions.c: random expressions, which mostly stay in range so that programs run on.

   A to D and N1 hold whole numbers, X, Y and SUM any number, and E always 1, 2 or 3. {i} is the
   innermost loop's variable and {c} the innermost that stays from 1 to 3. Z$ is empty, and U and U$
   may be unset. */
#include "tests/support/random/rules.h"

/* clang-format off */
const struct random_symbol random_expression_symbols[] = {
    {"ivar", RANDOM_FIXED, RULES({1, 0, "{A|A|B|B|C|D|N1}"})},
    {"rvar", RANDOM_FIXED, RULES({1, 0, "{X|Y|SUM}"})},
    {"svar", RANDOM_FIXED, RULES({1, 0, "{A$|A$|B$|C$}"})},
    {"edge", RANDOM_NUMBER, RULES(
        {4, 0, "{126-129}"}, {6, 0, "{250-257}"}, {6, 0, "{32763-32769}"}, {4, 0, "{65531-65537}"},
        {4, 0, "-{32763-32769}"}, {2, 0, "-{65534-65537}"}, {2, 0, "-{127-129}"},
        {2, 0, "-{254-257}"}, {3, 0, "{181|182|16383|16384|1000|10000|4096}"},
        {1, 0, "{100000|16777216|2147483647|4294967295}"})},
    {"literal", RANDOM_NUMBER, RULES(
        {20, 0, "{0-9}"}, {6, 0, "{10-99}"}, {3, 0, "-{1-20}"}, {3, 0, "{2|4|8|16|32|64|256}"},
        {14, WITH_EDGES, "{edge}"}, {1, ON_SPECTRUM, "BIN {0|101|11111111|1000000000000000}"})},
    {"start", RANDOM_NUMBER, RULES(
        {2, 0, "{literal}"}, {4, WITH_UNKNOWNS, "{literal}{+|-}(Z${=|>}\"\")"},
        {3, WITH_UNKNOWNS, "({literal} AND Z$=\"\")"}, {2, WITH_UNKNOWNS, "{literal}{+|-}{LEN|CODE} Z$"},
        {2, WITH_UNKNOWNS, "{literal}*(2*(Z$=\"\")-1)"}, {1, WITH_UNKNOWNS, "CODE (CHR$ {0-255}+Z$)"})},
    {"divisor", RANDOM_NUMBER, RULES(
        {6, 0, "{2-10}"}, {3, 0, "{2|4|8|16|256|100}"}, {1, 0, "-{1-7}"}, {2, 0, "{c}"},
        {2, WITH_EDGES, "{edge}"}, {2, 0, "(1+ABS {ivar})"}, {1, WITH_FAULTS, "{ivar}"})},
    /* From 1 to 3. */
    {"index", RANDOM_NUMBER, RULES(
        {20, 0, "{1-3}"}, {24, 0, "{c}"}, {6, 0, "4-{c}"}, {8, DEEPER, "1+({condition})"},
        {4, 0, "2+SGN {ivar}"}, {3, 0, "1+ABS {v=ivar}-3*INT (ABS {v}/3)"},
        {6, WITH_RND, "INT (RND*3)+1"}, {2, WITH_REALS, "{.5|1.5|2.49|3.4}"},
        {2, WITH_REALS, "{c}/2+.5"}, {1, WITH_FAULTS, "{c}{+1|-1|*2|-2}"},
        {1, WITH_FAULTS | DEEPER, "{number}"})},
    /* From 0 to 7. */
    {"octal", RANDOM_NUMBER, RULES(
        {18, 0, "{0-7}"}, {6, 0, "{index}+{0-4}"}, {6, 0, "2*{c}"}, {2, WITH_REALS, "{0-6}.{4|5}"},
        {1, WITH_FAULTS, "{number}"})},
    /* The same, without fail: it is added to an address. */
    {"offset", RANDOM_NUMBER, RULES({1, 0, "{0-7}"}, {1, 0, "E*2"}, {1, 0, "({condition})"})},
    {"byte", RANDOM_NUMBER, RULES(
        {20, 0, "{0-255}"}, {10, 0, "{v=ivar}-256*INT ({v}/256)"}, {6, 0, "{c}*85"},
        {6, WITH_RND, "INT (RND*256)"}, {1, WITH_FAULTS, "{number}"})},
    {"element", RANDOM_FIXED, RULES(
        {4, 0, "P({index})"}, {3, 0, "P({index}+{0-5})"}, {3, 0, "A({index},{index})"})},
    {"int", RANDOM_NUMBER, RULES(
        {60, 0, "{literal}"}, {20, WITH_UNKNOWNS, "({start})"}, {70, 0, "{ivar}"}, {40, 0, "{i}"}, {30, WITH_ARRAYS, "{element}"},
        {60, DEEPER, "{int}{+|-}{int}"}, {16, DEEPER, "{int}-({int})"},
        {20, DEEPER, "{int}*{literal}"}, {8, DEEPER, "({int})*({int})"}, {8, DEEPER, "-{int}"},
        {16, DEEPER, "INT (({int})/{divisor})"}, {10, 0, "({v=ivar}-{m=divisor}*INT ({v}/({m})))"},
        {12, DEEPER, "{ABS|SGN|INT|NOT} ({int})"}, {16, DEEPER, "({condition})"},
        {12, DEEPER, "({int} {AND|OR} {condition})"}, {3, 0, "INT ({2|3}^{c}+.5)"},
        {12, DEEPER | WITH_REALS, "{INT|INT|SGN} ({real})"},
        {16, WITH_RND, "INT (RND*{literal})"}, {6, WITH_RND, "INT ({literal}*RND+{literal})"},
        {4, WITH_RND, "INT (RND*{ivar}{|+1|+.5|-1})"}, {6, 0, "{v=ivar}{*|+|-}{v}"},
        {3, 0, "(-{128|256|32768|65535}{*256|*2|-32768|-1}*(Z$=\"\"))"},
        {24, DEEPER | WITH_STRINGS, "{LEN|CODE} ({string})"},
        {12, WITH_STRINGS, "{LEN|CODE} {svar}"},
        {6, DEEPER | WITH_STRINGS, "VAL STR$ ({int})"}, {4, 0, "VAL \"{0-999}\""},
        {20, DEEPER | WITH_VAL, "VAL ({\"int}{|+Z$|+Z$})"}, {8, WITH_VAL, "VAL V$"},
        {20, DEEPER | WITH_FN | ON_SPECTRUM, "FN F({int})"}, {6, WITH_FN | ON_SPECTRUM, "FN H()"},
        {16, WITH_MACHINE, "{machine}"}, {8, WITH_SCREEN | ON_SPECTRUM, "{screen}"},
        {1, WITH_FAULTS, "U"})},
    {"machine", RANDOM_NUMBER, RULES(
        {6, ON_ZX81, "PEEK (16518+{offset})"}, {3, ON_ZX81, "PEEK {16434|16435|16441|16442}"},
        {3, ON_ZX81, "PEEK (PEEK 16396+256*PEEK 16397+{1-32})"}, {2, ON_ZX81, "USR 16514"},
        {6, ON_SPECTRUM, "PEEK (USR \"A\"+{offset})"}, {2, ON_SPECTRUM, "USR USR \"U\""},
        {3, ON_SPECTRUM, "PEEK {23670|23671|23677|23678|23688|23689|23693}"},
        {1, ON_SPECTRUM | NO_INPUT, "IN 65278"})},
    {"screen", RANDOM_NUMBER, RULES(
        {1, 0, "POINT ({byte},{160-175})"}, {1, 0, "ATTR ({octal},{0-31})"})},
    {"real", RANDOM_NUMBER, RULES(
        {40, 0, "{int}"}, {40, WITH_REALS, "{rvar}"}, {16, WITH_REALS, "{0-99}.{0-999}"},
        {12, WITH_REALS, "{.5|.25|.1|1.5|PI|1E-3|1E9|32767.5|255.5|1E-9|.99999999}"},
        {40, DEEPER, "{real}{+|-}{real}"}, {16, DEEPER, "{real}*{real}"},
        {24, DEEPER, "({real})/{divisor}"}, {6, DEEPER, "{real}/(.1+ABS ({real}))"},
        {10, DEEPER, "{-|ABS }({real})"}, {4, DEEPER, "({real} {AND|OR} {condition})"},
        {10, WITH_RND, "RND"}, {6, DEEPER | WITH_MATHS, "ABS ({real})^{2|3|.5|1|0}"},
        {14, DEEPER | WITH_MATHS, "{SIN|COS|ATN|SQR ABS|EXP SIN|ASN SIN|ACS COS|TAN COS} ({real})"},
        {4, DEEPER | WITH_MATHS, "LN (1+ABS ({real}))"},
        {1, DEEPER | WITH_MATHS | WITH_FAULTS, "{SQR|LN|EXP|ASN|TAN} ({real})"},
        {1, DEEPER | WITH_FAULTS, "{real}{^|/}{real}"},
        {16, DEEPER | WITH_VAL, "VAL ({\"real}+Z$)"},
        {12, DEEPER | WITH_FN | ON_SPECTRUM, "FN G({real},{real})"})},
    {"number", RANDOM_NUMBER, RULES({1, 0, "{int}"}, {1, WITH_REALS, "{real}"})},
    {"relation", RANDOM_FIXED, RULES({1, 0, "{=|<>|<|>|<=|>=}"})},
    {"condition", RANDOM_NUMBER, RULES(
        {12, 0, "{ivar}{relation}{literal}"}, {6, 0, "{i}{relation}{literal}"},
        {16, DEEPER, "{int}{relation}{int}"}, {8, DEEPER | WITH_REALS, "{real}{relation}{real}"},
        {3, 0, "{v=ivar}/2=INT ({v}/2)"}, {4, WITH_RND, "RND{<|>}.{1-9}"},
        {10, DEEPER | WITH_STRINGS, "{string}{relation}{string}"},
        {6, DEEPER, "{condition} {AND|OR} {condition}"}, {2, DEEPER, "NOT {condition}"},
        {2, 0, "NOT {ivar}"}, {3, 0, "{v=ivar}>={literal} AND {v}<={literal}"},
        {3, 0, "{ivar}{+|-}{literal}{relation}{ivar}"},
        {3, WITH_STRINGS, "{s=svar}( TO {s}>\"\"){relation}\"{A|H|}\""})},
    {"text", RANDOM_STRING, RULES(
        {8, 0, "\"{A|B|AB|ABC|HELLO|Z9 Q|12|3.5|THE QUICK FOX|* }\""}, {1, 0, "\"\""},
        {1, 0, "\"A\"\"B\""})},
    /* A part of a string array, or of a string of fixed length. */
    {"row", RANDOM_FIXED, RULES(
        {3, 0, "S$({index})"}, {2, 0, "S$({index},{index})"}, {2, 0, "S$({index},{index} TO {3-5})"},
        {1, 0, "S$({index})({index} TO )"}, {1, 0, "S$({index}, TO {index})({0|1} TO 0)"},
        {2, 0, "T$"}, {2, 0, "T$({index})"}, {2, 0, "T$({index} TO {index}+{0-5})"})},
    {"slice", RANDOM_FIXED, RULES(
        {6, 0, "{svar}({index} TO )"}, {4, 0, "{s=svar}( TO LEN {s}/2)"},
        {4, 0, "{s=svar}(1+LEN {s}/2 TO LEN {s})"}, {2, 0, "{svar}({| TO })"},
        {3, 0, "{s=svar}( TO {s}>\"\")"}, {1, WITH_FAULTS, "{svar}({index})"},
        {1, WITH_FAULTS, "{svar}({int} TO {int})"})},
    {"string", RANDOM_STRING, RULES(
        {30, 0, "{text}"}, {40, WITH_STRINGS, "{svar}"}, {24, WITH_STRINGS, "{slice}"},
        {20, WITH_STRINGS | WITH_ARRAYS, "{row}"}, {30, DEEPER, "{string}+{string}"},
        {8, DEEPER, "({string} AND ({condition}))"}, {10, DEEPER, "STR$ ({number})"},
        {6, DEEPER, "({string})({2|3|E+1} TO )"},
        {8, 0, "CHR$ ({38-56}+{octal})"}, {2, ON_ZX81, "CHR$ {128-255}"},
        {2, ON_SPECTRUM, "CHR$ {91-255}"}, {1, WITH_FAULTS, "CHR$ ({byte})"},
        {8, DEEPER, "({string}+\"XYZ\")({index}{| TO | TO 3})"}, {4, 0, "\"PQRS\"({index})"},
        {2, WITH_MACHINE | NO_INPUT, "INKEY$"},
        {10, DEEPER | WITH_VAL | ON_SPECTRUM, "VAL$ ({\"string}{|+Z$})"},
        {12, DEEPER | WITH_FN | WITH_STRINGS | ON_SPECTRUM, "FN S$({string},{int})"},
        {1, WITH_FAULTS, "U$"})},
    {NULL, RANDOM_FIXED, NULL}};
/* clang-format on */
