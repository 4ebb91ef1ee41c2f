# Machine code copies the arguments of a DEF FN from where DEFADD points.
#! machine spectrum
10 DEF FN p(o,s$,y)=USR 23296
20 FOR i=0 TO 14: READ b: POKE 23296+i,b: NEXT i
30 DATA 42,11,92,17,64,91,1,26,0,237,176,1,42,0,201
40 PRINT FN p(300,"abc",1.5);" ";PEEK 23564
50 FOR i=0 TO 24: IF i<11 OR i>13 THEN PRINT PEEK (23360+i);" ";
60 NEXT i
70 PRINT CHR$ PEEK (PEEK 23372+256*PEEK 23373)
#> 42 0
#> 111 14 0 0 44 1 0 44 115 36 14 3
#>  0 44 121 14 129 64 0 0 0 41 a
#! report 0/70:1
