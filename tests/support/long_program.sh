# shellcheck shell=bash

# long_program MACHINE ROUTINES: a listing of ordinary mixed BASIC, of about 400 bytes a
# routine. It asks for a number, calls each routine, and prints its totals.
# The routines are of five kinds, and no two have the same constants or the same words.
long_program() {
    awk -v machine="$1" -v routines="$2" '
    function pick(n) { seed = (seed * 75 + 74) % 65537; return seed % n }
    function word() { return words[1 + pick(word_count)] }
    function phrase() { return "\"" word() " " word() " " word() " " word() "\"" }
    function name() { return substr("BCDEFGHLMQRUVWXYZ", 1 + pick(17), 1) }
    function put(text) { print line, text; line += 5 }
    function counting(v) {
        put("FOR I=1 TO " 3 + pick(8))
        put("LET A(I+" pick(9) ")=A(I)+" v "*I-" pick(50))
        put("IF A(I)>" 100 + pick(900) " THEN LET A(I)=A(I)-INT (A(I)/" 7 + pick(90) ")*" 5 + pick(3))
        put("NEXT I")
        put("LET T=T+A(" 1 + pick(20) ")/" 2 + pick(7))
    }
    function text(v) {
        put("LET S$=" phrase())
        put("IF LEN N$>" 20 + pick(20) " THEN LET N$=N$(" 5 + pick(9) " TO )")
        put("LET N$=N$+S$(" 1 + pick(4) " TO " 5 + pick(5) ")+STR$ INT ABS " v)
        put("LET R$(" 1 + pick(8) ")=S$")
    }
    function maths(v, w) {
        put("LET " v "=SQR (" w "*" w "+" 1 + pick(99) ")*SIN (" pick(360) "*PI/180)")
        put("IF " v "<0 OR " w ">" pick(40) " THEN LET " w "=ABS " v "/1." 1 + pick(9))
        put("LET T=T+" v "-" w)
    }
    function choice(v) {
        put("LET " v "=INT (RND*" 2 + pick(30) ")+N")
        put("IF " v ">" 5 + pick(9) " AND T>0 THEN GOTO " line + 15)
        put("PRINT AT " pick(15) ",0;" phrase())
        put("LET P=P+" 1 + pick(9))
    }
    function picture(v) {
        put("FOR J=0 TO " 4 + pick(20) " STEP 2")
        put("PLOT J+" pick(30) "," pick(8) + 12)
        put("NEXT J")
        put("PRINT AT " pick(15) "," pick(8) ";R$(" 1 + pick(8) ");TAB 22;INT " v)
    }
    BEGIN {
        word_count = split("THE YOUR SHIP PORT SCORE NORTH SOUTH CARGO IS HAS NOW EMPTY STORM AHEAD GOLD CREW " \
            "TURN AGAIN READY SIGNAL LOST FOUND DAYS FUEL LOW HIGH PRESS KEY WAIT CASTLE DOOR OPEN", words)
        seed = 1; line = 5
        print "#! machine " machine
        put("DIM A(20)"); put("DIM R$(8,12)"); put("LET N$=\"\""); put("LET T=0"); put("LET P=0")
        for (i = 1; i <= 17; i++) put("LET " substr("BCDEFGHLMQRUVWXYZ", i, 1) "=" i)
        put("INPUT N")
        for (i = 0; i < routines; i++) put("GOSUB " 700 + i * 100)
        put("PRINT AT 17,0;T;\" \";P;\" \";N$"); put("STOP")
        for (i = 0; i < routines; i++) {
            line = 700 + i * 100
            put("REM " word() " " word())
            for (part = 0; part < 3; part++) {
                kind = (i + part * 2) % 5
                if (kind == 0) counting(name())
                if (kind == 1) text(name())
                if (kind == 2) maths(name(), name())
                if (kind == 3) choice(name())
                if (kind == 4) picture(name())
            }
            put("RETURN")
        }
    }'
}
