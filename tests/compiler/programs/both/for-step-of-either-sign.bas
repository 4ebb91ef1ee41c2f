# One NEXT serves steps of both signs.
10 FOR S=-2 TO 2 STEP 4
20 FOR I=0 TO 3*S STEP S
30 PRINT I;" ";
40 NEXT I
50 PRINT
60 NEXT S
#> 0 -2 -4 -6
#> 0 2 4 6
#! report 0/60
