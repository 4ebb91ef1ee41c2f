# An empty loop with no NEXT ends the program.
#! machine zx81
10 PRINT "A"
20 FOR I=2 TO 1
30 PRINT "B"
#> A
#! report 0/20
