# Callsearch and Logbook, at their real sizes, say when they are full and lose nothing. With
# $FULL_MEMORY_ROMS naming a folder of original ROMs, the tokenized form is really interpreted.
. tests/support/test.sh

# with_scenario LISTING LINE...: the listing with those lines in place of its own scenarios.
with_scenario() {
    sed '/^#! scenario/,$d' "$ROOT/listings/practical-wireless/$1" >full.bas
    shift
    printf '%s\n' "$@" >>full.bas
    ZX_ROMS=${FULL_MEMORY_ROMS:-} ferric verify full.bas
}

ASKED='#! expect (Y/N)'

# The added lines file 19 stations of 260 characters by the program's own subroutine, which leaves
# room for 24. An answer of "+J$+" repeats the last of those.
test_callsearch() {
    with_scenario callsearch.bas \
        '19 GOSUB 1000' '1000 DIM J$(255)' '1010 FOR K=10 TO 28' '1020 LET B$="G"+STR$ K' \
        '1030 LET J$=B$+" IS SAFE"' '1040 LET I$=J$' '1050 GOSUB 900' '1060 NEXT K' '1070 RETURN' \
        '#! expect SET UP' '#! type \n' '#! expect ROOM FOR 24 ' \
        '#! type G99\n' "$ASKED" '#! type Y\n"+J$+"\n' '#! expect MEMORY FULL' \
        '#! type \nG6ENX\n' "$ASKED" '#! type Y\n"+J$+"\n' '#! expect MEMORY FULL' \
        '#! type \nG98\n' "$ASKED" '#! type Y\nTHIS FILLS IT QUITE\n' '#! expect ROOM FOR 0 ' \
        '#! type G98\n' "$ASKED" '#! type Y\nTHIS IS ONE TOO MANY\n' '#! expect MEMORY FULL' \
        '#! type \nG98\n' '#> THIS FILLS IT QUITE' "$ASKED" '#! type N\nG10\n' '#> G10 IS SAFE' "$ASKED" \
        '#! type N\nG28\n' '#> G28 IS SAFE' "$ASKED" '#! type N\nG6ENX\n' '#! expect D. SMEE'
}

test_logbook() {
    with_scenario logbook.bas \
        '70 FOR N=1 TO ROOM-1' '71 LET L$(N,E(4)+1 TO )="G"+STR$ N' '72 NEXT N' '73 LET N=N-1' \
        '#! expect CONTACTS: 63 OF 64' '#! type N\n' '#! expect DATE      (UP TO' \
        '#! type \n\n\nLAST\n\n\n\n\n\n\n' '#! expect P PRINT' '#! type M\nN\n' '#! expect MEMORY FULL' \
        '#! type F\nLAST\n' '#> CALLSIGN  LAST' '#! expect P PRINT' '#! type M\nF\nG1\n' '#> CALLSIGN  G1'
}

run_tests "$@"
