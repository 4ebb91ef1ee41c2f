# LPRINT wraps and tabs in its own buffer, and COPY prints the screen.
#! machine spectrum
#! device printer
10 LPRINT "a","b";TAB 20;"c";AT 0,2;"d"
20 PRINT "screen": COPY
30 PRINT #3;"third"
#! printer a d             b   c
#! printer screen
#! printer third
#> screen
#! report 0/30:1
