# OPEN and CLOSE redirect a stream.
#! machine spectrum
10 OPEN #5,"s": PRINT #5;"five": OPEN #3,"S": LPRINT "three"
20 OPEN #2,"k": PRINT "lower": CLOSE #2: CLOSE #3
30 PRINT SCREEN$ (23,0);LEN INKEY$#0
40 CLOSE #5: PRINT #5;"closed"
#> five
#> three
#> l0
#! report O/40:2
