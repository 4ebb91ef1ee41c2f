# Machine code POKEd above CLEAR runs, and GOSUB works on the moved stack.
#! machine spectrum
10 CLEAR 29999
20 FOR a=30000 TO 30003: READ b: POKE a,b: NEXT a
30 GO SUB 40: STOP
40 PRINT USR 30000: RETURN
50 DATA 1,42,1,201
#> 298
#! report 9/30:2
