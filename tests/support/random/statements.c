/* statements.c: random statements, and the shape of a whole program. G counts backward jumps, so
   that nearly every program ends. */
#include "tests/support/random/rules.h"

/* clang-format off */
const struct random_symbol random_statement_symbols[] = {
    {"program", RANDOM_FIXED, RULES({1, 0,
        "{preamble}\n{keys_up}\n{variables}\n{questions}\n{@M}{block}{;}{block}{;}{block}{;}{blocks}{;}{blocks}"
        "{;}{more}{@E}{results}\n{ending}\n{routines}\n{definitions}\n{data}"})},
    {"preamble", RANDOM_FIXED, RULES(
        {7, ON_ZX81, "REM {code}\nFAST\n{seed}"}, {1, ON_ZX81, "REM {code}\n{seed}"},
        {1, ON_SPECTRUM, "POKE 23692,255{;}{code}{;}{seed}"})},
    /* INC BC and RET; on the ZX81, then room to POKE. */
    {"code", RANDOM_FIXED, RULES(
        {1, ON_ZX81, "\\{3}\\{201}XXXXXXXXXXXX"},
        {1, ON_SPECTRUM | WITH_MACHINE, "POKE USR \"U\",3{;}POKE USR \"U\"+1,201"})},
    /* The ENTER that started the program may still be down. */
    {"keys_up", RANDOM_FIXED, RULES({1, WITH_MACHINE | NO_INPUT, "{@a}IF INKEY$<>\"\" THEN GOTO {>a}"})},
    {"seed", RANDOM_FIXED, RULES({1, WITH_RND, "RAND {1-65535}"})},
    {"variables", RANDOM_FIXED, RULES({1, 0,
        "LET Z$=\"\"{;}LET A={start}{;}LET B={start}{;}LET C={0-9}{;}LET D={start}{;}"
        "LET N1={start}{;}LET E={1-2}{|+(Z$=\"\")}{;}LET G=0{;}"
        "{reals}{;}{strings}{;}{arrays}{;}{rows}{;}{formulas}"})},
    {"reals", RANDOM_FIXED, RULES({1, WITH_REALS, "LET X={0-9}.{0-99}{;}LET Y={start}{;}LET SUM=0"})},
    {"strings", RANDOM_FIXED, RULES({1, WITH_STRINGS, "LET A$={text}{;}LET B$={text}{;}LET C$=\"\""})},
    {"arrays", RANDOM_FIXED, RULES(
        {3, WITH_ARRAYS, "DIM P(8){;}DIM A(3,{3-4})"}, {1, WITH_ARRAYS, "DIM P(7+E){;}DIM A(E+2,3)"})},
    {"rows", RANDOM_FIXED, RULES(
        {1, WITH_ARRAYS | WITH_STRINGS, "DIM S$({3|4|E+2},{5|5|E+4}){;}DIM T$({8|9|E+7})"})},
    {"formulas", RANDOM_FIXED, RULES({1, WITH_VAL, "LET V$=\"{answer}\""})},
    {"answer", RANDOM_FIXED, RULES(
        {3, 0, "{0-300}"}, {1, 0, "-{0-9}.{0-99}"}, {1, 0, "{A|B|N1}{+|-|*|<}{0-99}"},
        {1, 0, "({A|C}+1)/2"}, {1, 0, "1E{0-5}"})},
    {"questions", RANDOM_FIXED, RULES({1, WITH_INPUT, "{question}"}, {1, WITH_INPUT, "{question}\n{question}"})},
    {"question", RANDOM_FIXED, RULES(
        {4, 0, "INPUT {ivar}"}, {2, WITH_ARRAYS, "INPUT P(E)"}, {3, WITH_STRINGS, "INPUT {svar}"},
        {1, WITH_STRINGS | WITH_ARRAYS, "INPUT S$(E)"},
        {3, ON_SPECTRUM, "INPUT {AT 1,3;|INK 2;|}\"HOW MANY\"{;|,|'}({ivar};\"?\");{ivar}"},
        {2, ON_SPECTRUM | WITH_STRINGS, "INPUT \"NAME \"; LINE {svar}"})},
    {"results", RANDOM_FIXED, RULES({1, 0,
        "PRINT AT 14,0;A;\" \";B;\" \";{C;|C;|}\" \";{D;|D;|}\" \";{N1;|N1;|}\" \";G;\n"
        "{real_results}\n{string_results}\n{array_results}\n{row_results}"})},
    {"real_results", RANDOM_FIXED, RULES({1, WITH_REALS, "PRINT \" \";X;\" \";Y;\" \";SUM;"})},
    {"string_results", RANDOM_FIXED, RULES({1, WITH_STRINGS, "PRINT \"/\";A$;\"/\";B$;\"/\";C$;"})},
    {"array_results", RANDOM_FIXED, RULES({1, WITH_ARRAYS,
        "FOR Z=1 TO 3{;}PRINT \" \";P(Z);\" \";P(Z+3)-P(Z+5);\" \";A(Z,1)+2*A(Z,2)-A(Z,3);{;}NEXT Z"})},
    {"row_results", RANDOM_FIXED, RULES({1, WITH_ARRAYS | WITH_STRINGS, "PRINT S$(1);S$(2);S$(3);T$"})},
    {"ending", RANDOM_FIXED, RULES({4, 0, "STOP"}, {2, 0, "GOTO 9999"}, {3, WITH_FAULTS, "{fault}\nSTOP"})},
    {"routines", RANDOM_FIXED, RULES({1, WITH_GOSUB,
        "{@P}{block}{;}{block}{;}RETURN\n{@Q}{block}\nIF {condition} THEN RETURN\n{block}"
        "{@R}{simple}{;}RETURN"})},
    {"definitions", RANDOM_FIXED, RULES({1, WITH_FN | ON_SPECTRUM,
        "{@F}DEF FN F(A)={int}+A{;}DEF FN G(X,B)=X*{number}+FN F(B)\nDEF FN H()={int}{;}"
        "DEF FN S$(A$,C)={string}+(A$ AND C>2)"})},
    {"data", RANDOM_FIXED, RULES({1, WITH_DATA | ON_SPECTRUM,
        "{@D}DATA {literal},{literal},{0-9},{int},{literal},{0-255}{;}DATA {number},{0-9},{literal}\n"
        "DATA 1,2,3,4,5,6,7,8,9,{literal},{literal},{literal}"})},

    {"more", RANDOM_FIXED, RULES({2, 0, ""}, {1, 0, "{blocks}{;}{blocks}{;}{more}"})},
    {"blocks", RANDOM_FIXED, RULES({1, 0, "{block}"}, {2, 0, "{block}{;}{block}"}, {1, 0, "{block}{;}{block}{;}{block}"})},
    {"block", RANDOM_FIXED, RULES(
        {60, 0, "{simple}"}, {20, 0, "{simple}{;}{simple}"}, {20, 0, "IF {condition} THEN {single}\n"},
        {4, 0, "IF {number} THEN IF {condition} THEN {single}\n"},
        {6, ON_SPECTRUM, "IF {condition} THEN {single}: {single}\n"},
        {44, DEEPER, "{loop}"}, {30, DEEPER | WITH_JUMPS, "{jump}"},
        {10, DEEPER | WITH_COMPUTED_JUMPS, "{switch}"},
        {16, WITH_GOSUB, "GOSUB {routine}"}, {4, WITH_GOSUB, "IF {condition} THEN GOSUB {routine}\n"},
        {2, WITH_GOSUB | WITH_JUMPS,
         "LET R=0{;}GOSUB {>a}{;}GOTO {>b}{@a}LET R=R+1{;}{single}\nIF R<{2-12} THEN GOSUB {>a}\n"
         "RETURN{@b}"},
        {3, WITH_FAULTS, "IF {condition} THEN LET {U=A|U=7|U$=\"U\"}\n"},
        {1, WITH_FAULTS, "IF {condition} THEN {fault}\n"},
        {1, WITH_FAULTS, "CLEAR{;}{variables}"}, {1, WITH_FAULTS, "RUN {>a}{@a}{variables}"})},
    {"range", RANDOM_FIXED, RULES(
        {10, 0, "{0-3} TO {2-7}"}, {4, 0, "{3-9} TO {0-4} STEP -{1-3}"}, {2, 0, "{c} TO {index}+2"},
        {3, 0, "{v=ivar} TO {v}+{0-4}"}, {2, 0, "{v=ivar}+{0-9} TO {v} STEP -{2-4}"},
        {2, 0, "{0-5} TO {20-99} STEP {11-30}"}, {1, 0, "1 TO 3 STEP {-1|E|E-4|2*E-3}"},
        {4, WITH_UNKNOWNS, "{n=start} TO {n}+{0-4}{| STEP 2| STEP E}"},
        {3, WITH_UNKNOWNS, "{n=start} TO {n}-{0-4} STEP {-1|-3|-E}"},
        {3, 0, "{n=int} TO {n}+{0-3}"}, {1, 0, "{n=number} TO {n}-2 STEP -({index})"},
        {1, 0, "{2-9} TO {0-1}"}, {4, WITH_EDGES, "{251-254} TO {254-257}{| STEP 2}"},
        {4, WITH_EDGES, "{32762-32766} TO {32766-32768}{| STEP 3}"},
        {2, WITH_EDGES, "{65532-65534} TO {65534-65537}"},
        {3, WITH_EDGES, "-{32763-32766} TO -{32766-32769} STEP -{1-2}"},
        {2, WITH_EDGES, "{-30000|0|-32767} TO {30000|32767|65535} STEP {16384|20000|32767}"},
        {2, WITH_EDGES, "{0|3} TO 255 STEP {51|64|85|128}"},
        {3, WITH_REALS, "{0|.5|-1} TO {1|1.5} STEP {.25|.3|.5}"}, {1, WITH_REALS, "{1|.5} TO {2.5|PI}"})},
    {"loop", RANDOM_FIXED, RULES(
        {20, 0, "FOR {i=counter}={range}{;}{blocks}{;}NEXT {i}"},
        {14, 0, "FOR {c=counter}={1 TO 3|3 TO 1 STEP -1|E TO 3|1 TO E}{;}{blocks}{;}NEXT {c}"},
        {8, 0, "FOR {i=counter}={range}{;}{block}{;}NEXT {i}{;}LET {ivar}=INT {i}"},
        {2, 0, "FOR {i=counter}=0 TO {40-260}{;}LET {v=ivar}={v}{+|-}{i}{|*2|*100}{;}NEXT {i}"},
        {3, 0, "FOR {j=counter}=1 TO {3-6}{;}FOR {i=counter}={j} TO {6-12}{;}"
            "LET {v=ivar}={v}{+|-}{i}*{j}{|*500}{;}LET {ivar}={int}{;}NEXT {i}{;}NEXT {j}"},
        {3, 0, "FOR {i=counter}=1 TO {4-9}{;}{block}{;}LET {i}={i}+{index}{;}NEXT {i}"},
        {2, WITH_ARRAYS, "FOR {i=counter}=1 TO 8{;}LET P({i})={int}{;}NEXT {i}"},
        {3, WITH_STRINGS, "FOR {j=counter}=1 TO LEN {s=svar}{;}"
            "{LET C=C+CODE |PRINT |LET N1=N1-CODE }{s}({j}){;}NEXT {j}"},
        {6, WITH_JUMPS, "FOR {i=counter}={range}{;}{block}\nIF {condition} THEN GOTO {>a}\n{block}{;}"
            "NEXT {i}{@a}"},
        {4, WITH_JUMPS, "FOR {i=counter}={range}\nIF {condition} THEN GOTO {>a}\n{block}{@a}NEXT {i}"},
        {3, WITH_JUMPS, "FOR {i=counter}={range}{;}{block}\nIF {condition} THEN NEXT {i}\n{simple}{;}NEXT {i}"},
        {4, WITH_JUMPS, "IF {condition} THEN GOTO {>a}\nFOR {i=counter}={range}{;}GOTO {>b}"
            "{@a}FOR {i}={range}{@b}{block}{;}NEXT {i}"},
        {2, WITH_JUMPS, "FOR {i=counter}={range}{@a}{block}{;}NEXT {i}{;}LET G=G+1\n"
            "IF G<{2-9} THEN GOTO {>a}\n"},
        {1, WITH_JUMPS, "FOR {i=counter}=1 TO 2{;}FOR {j=counter}=1 TO 3{;}{single}{;}NEXT {i}{;}NEXT {j}"},
        {1, WITH_GOSUB, "FOR {i=counter}=1 TO 3{;}GOSUB {>a}{;}GOTO {>b}{@a}{single}{;}NEXT {i}{;}RETURN{@b}"})},
    {"jump", RANDOM_FIXED, RULES(
        {8, 0, "IF {condition} THEN GOTO {>a}{||-5}\n{blocks}{@a}"},
        {8, 0, "IF {condition} THEN GOTO {>a}\n{block}{;}GOTO {>b}{@a}{block}{@b}"},
        {6, 0, "LET {i=counter}={0-3}{@a}{blocks}{;}LET {i}={i}+{1-2}\nIF {i}{<|<=}{3-8} THEN GOTO {>a}\n"},
        {3, 0, "LET {i=counter}={2-6}{@a}IF {i}{<1|=0|<=0} THEN GOTO {>b}\n{block}{;}LET {i}={i}-1{;}"
            "GOTO {>a}{@b}"},
        {2, WITH_EDGES, "LET {i=counter}={1-3}{@a}LET {i}={i}*{3-9}+{0-9}{;}{single}\n"
            "IF {i}<{255|32767|65535} THEN GOTO {>a}\n"},
        {2, 0, "IF {condition} THEN GOTO {ahead}\n"},
        {2, 0, "LET G=G+1\nIF G<{2-4} THEN GOTO {anywhere}\n"})},
    {"switch", RANDOM_FIXED, RULES(
        {4, 0, "GOTO {>a}+10*({index})-10{@a}{single}\n{single}\n{single}\n"},
        {2, 0, "LET T={>a}\nIF {condition} THEN LET T={>b}\nGOTO T{@a}{block}{@b}"},
        {2, 0, "GOTO ({>a} AND {c}=1)+({>b} AND {c}<>1){@a}{block}{@b}"},
        {1, 0, "GOTO VAL \"{>a}\"\n{single}{@a}"},
        {3, WITH_GOSUB, "GOSUB {>a}+20*({condition}){;}GOTO {>b}{@a}{single}\nRETURN\n{single}\nRETURN{@b}"})},

    /* These may take more than one statement. */
    {"simple", RANDOM_FIXED, RULES(
        {80, 0, "{single}"},
        {8, 0, "LET {v=ivar}={int}{;}PRINT {v};\" \";"},
        {4, 0, "IF {v=ivar}{relation}{literal} THEN PRINT {v}{+|-|*}{literal};\" \";\n"},
        {2, WITH_ARRAYS, "LET T={e=element}{;}LET {e}={f=element}{;}LET {f}=T"},
        {2, WITH_ARRAYS, "IF {v=ivar}{>0|>=1} AND {v}{<9|<=8|<4} THEN LET P({v})={v}\n"},
        {6, WITH_REALS, "LET {rvar}=({r=real})/2{;}{single}{;}LET {rvar}=({r})-{c}*({r})"},
        {4, WITH_REALS, "LET Y={v=rvar}*{v}/{divisor}\nIF {v}*{v}>4 THEN LET {v}={v}/{3-9}\n"
            "LET SUM=SUM-{v}*{v}/99"},
        {3, 0, "LET T={v=ivar}{;}LET {v}={w=ivar}{;}LET {w}=T"},
        {4, 0, "LET {v=ivar}={int}\nIF {v}{>|>=}{literal} THEN LET {v}={literal}\n"},
        {20, WITH_STRINGS, "{append}\nIF LEN {S}>20 THEN LET {S}={S}({ TO 9|LEN A$ TO 5|12 TO 20})\n"},
        {2, WITH_ARRAYS, "{arrays}"}, {1, WITH_ARRAYS | WITH_STRINGS, "{rows}"},
        {8, WITH_VAL, "LET W$={\"number}{;}PRINT VAL W$;\" \";"},
        {6, WITH_DATA | ON_SPECTRUM, "RESTORE {>a}{;}READ {ivar},{ivar}{@a}DATA {int},{int}"},
        {4, WITH_DATA | WITH_STRINGS | ON_SPECTRUM,
         "RESTORE {>a}{;}READ {svar},{ivar}{@a}DATA {text},{int}{;}RESTORE {>D}"})},
    {"append", RANDOM_FIXED, RULES(
        {3, 0, "LET {S=svar}={string}"}, {3, 0, "LET {S=svar}={S}+{string}"},
        {1, 0, "LET {S=svar}={string}+{S}"}, {1, 0, "LET {S=svar}={S}(2 TO )+{S}( TO {S}>\"\")+{S}"})},
    {"single", RANDOM_FIXED, RULES(
        {30, 0, "LET {ivar}={int}"}, {20, 0, "LET {v=ivar}={v}{+|-}{int}"},
        {8, 0, "LET {v=ivar}={v}{+|-}1"}, {3, 0, "LET E={1|2|3|4-E}"},
        {24, WITH_REALS, "LET {rvar}={real}"}, {6, WITH_REALS, "LET SUM=SUM+{real}"},
        {1, WITH_REALS, "LET {ivar}={real}"},
        {20, WITH_ARRAYS, "LET {element}={int}"}, {6, WITH_ARRAYS, "LET {element}={byte}"},
        {6, WITH_ARRAYS, "LET {e=element}={e}+{number}"},
        {3, WITH_STRINGS, "LET {s=svar}({index} TO )={s}"},
        {4, WITH_STRINGS, "LET {svar}=({string}+\"12345\")( TO {index}+2)"},
        {8, WITH_STRINGS, "LET {svar}={slice}"}, {10, WITH_STRINGS, "LET {slice}={string}"},
        {16, WITH_STRINGS | WITH_ARRAYS, "LET {row}={string}"},
        {30, 0, "PRINT {number};\" \";"}, {10, 0, "PRINT {item}{item}{item}"},
        {24, WITH_SCREEN, "{drawing}"}, {16, WITH_MACHINE, "{device}"}, {1, WITH_RND, "{seed}"},
        {10, WITH_DATA | ON_SPECTRUM, "READ {ivar}"}, {3, WITH_DATA | WITH_ARRAYS | ON_SPECTRUM, "READ {element}"},
        {4, WITH_DATA | ON_SPECTRUM, "RESTORE {>D}{|+10|+10*(E>1)}"})},
    {"item", RANDOM_OPTIONAL, RULES(
        {12, 0, "{number};"}, {12, 0, "{string};"}, {1, 0, ","}, {2, 0, "TAB {byte};"},
        {3, 0, "AT {octal},{0-31};"}, {1, ON_SPECTRUM, "'"}, {8, WITH_SCREEN | ON_SPECTRUM, "{colour};"},
        {2, WITH_SCREEN | ON_SPECTRUM, "CHR$ {16|17}+CHR$ ({octal});"},
        {1, WITH_SCREEN | ON_SPECTRUM, "{|\"X\"+CHR$ 8+}CHR$ {6|9|13|144};"})},
    {"colour", RANDOM_FIXED, RULES(
        {8, 0, "{INK|PAPER} {octal}"}, {2, 0, "{INK|PAPER} {8-9}"}, {2, 0, "{BRIGHT|FLASH} {0|1|8}"},
        {4, 0, "{OVER|INVERSE} {0|1|E=1}"}, {1, WITH_FAULTS, "{INK|BRIGHT|OVER} {index}*{1-4}"})},
    {"pen", RANDOM_OPTIONAL, RULES({3, 0, ""}, {1, 0, "{colour};"})},
    /* SCREEN$ comes first in its expression, since the ROM spoils any operand before it. */
    {"drawing", RANDOM_FIXED, RULES(
        {3, ON_SPECTRUM, "{LET A=CODE |LET B=LEN |PRINT }SCREEN$ ({0-3},{0-9})"},
        {12, ON_ZX81, "{PLOT|PLOT|UNPLOT} {octal}*{1-4},{16-36}+{octal}"}, {1, ON_ZX81, "SCROLL"},
        {1, ON_ZX81 | WITH_FAULTS, "PLOT {int},{int}"}, {1, 0, "CLS"}, {2, 0, "PRINT {item}{number}"},
        {8, ON_SPECTRUM, "PLOT {pen}{byte},{0-168}+{octal}"}, {4, ON_SPECTRUM, "{colour}"},
        {6, ON_SPECTRUM, "PLOT {60-190},{60-115}: DRAW {pen}{|-}{0-50}+{octal},{|-}{0-50}"},
        {1, ON_SPECTRUM | WITH_MATHS, "PLOT {99-150},88: DRAW {pen}{|-}{0-20},{|-}{0-20},{|-}{1|PI|.1|4|0}"},
        {1, ON_SPECTRUM | WITH_MATHS, "CIRCLE {pen}{30-220},{30-140},{0-12}{|.5}"},
        {1, ON_SPECTRUM | WITH_FAULTS, "{PLOT|DRAW} {int},{int}"}, {2, ON_SPECTRUM, "BORDER {octal}"})},
    {"device", RANDOM_FIXED, RULES(
        {10, ON_ZX81, "POKE 16518+{offset},{byte}"}, {1, ON_ZX81, "{FAST|FAST|SLOW}"},
        {3, ON_ZX81, "POKE PEEK 16396+256*PEEK 16397+{1-32},{0-63}"}, {1, 0, "PAUSE {1-3}"},
        {1, 0, "LPRINT {int};{text}{|;|,}"}, {1, WITH_FAULTS | ON_ZX81, "COPY"},
        {1, WITH_FAULTS | ON_SPECTRUM, "PRINT \"C\";: COPY"},
        {8, ON_SPECTRUM, "POKE USR \"A\"+{offset},{|-}({byte})"},
        {3, ON_SPECTRUM, "POKE {16384|22528}+{0-703},{byte}"}, {1, ON_SPECTRUM, "OUT 254,{octal}"},
        {1, ON_SPECTRUM, "BEEP .01,{octal}*{1-5}"}, {1, ON_SPECTRUM, "PRINT #{0-2};{int};"},
        {1, ON_SPECTRUM, "OPEN #5,\"S\": PRINT #5;{int};: CLOSE #5"})},
    {"fault", RANDOM_FIXED, RULES(
        {4, 0, "{RETURN|NEXT A|NEXT W|STOP|PRINT W|GOTO -1|GOTO 65000|PRINT W(1)|PRINT Y$}"},
        {2, 0, "PRINT {number}{/0|*1E38*1E38}"}, {1, 0, "DIM {W|Y$}({int})"},
        {2, 0, "PRINT {CHR$|PEEK|TAB|AT 1,} ({int})"}, {1, 0, "FOR W=2 TO 1"},
        {2, WITH_ARRAYS, "PRINT {P(|P(1,|A(|A(1,|A(1,1,}{int})"},
        {2, WITH_ARRAYS | WITH_STRINGS, "PRINT {S$|S$()|S$(1 TO 2)|S$(1,2,3)|T$(1,2)|S$(1,9)|S$(0)}"},
        {2, WITH_VAL, "PRINT VAL (Z$+\"{1+||W|(1|A$|1)|1 2|.|1E|P(9)|W(1)|1E99}\")"},
        {2, ON_SPECTRUM, "{PRINT FN W(1)|PRINT FN F()|PRINT FN F(1,2)|READ Y$|PRINT #9|BORDER 8}"})},
    {NULL, RANDOM_FIXED, NULL}};
/* clang-format on */
