# LPRINT wraps and tabs in its own buffer, and COPY prints the screen.
#! machine zx81
#! device printer
10 LPRINT "A","B";TAB 20;"%C";AT 0,2;"D"
20 PRINT "SCREEN"
30 COPY
40 LPRINT "LEFT OVER";
#! printer A D             B   %C
#! printer SCREEN
#> SCREEN
#! report 0/40
