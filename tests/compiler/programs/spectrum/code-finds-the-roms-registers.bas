# Machine code returns A, if it finds Z set and carry clear.
#! machine spectrum
10 FOR i=0 TO 6: READ b: POKE 23301+i,b: NEXT i
20 DATA 1,0,0,192,216,79,201
30 PRINT USR 23301
#> 5
#! report 0/30:1
