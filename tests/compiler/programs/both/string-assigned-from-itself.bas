# A value may overlap its target, while other strings move.
10 LET A$="ABCDEF"
20 LET B$="KEPT"
30 LET A$(2 TO 5)=A$
40 PRINT A$
50 FOR I=1 TO 6
60 LET A$=A$+A$
70 LET B$=B$+A$(I)
80 NEXT I
90 LET A$=A$(380 TO )
100 LET C$=B$
110 LET B$="X"+B$+"Y"
120 PRINT A$;" ";B$;" ";C$
#> AABCDF
#> ABCDF XKEPTAABCDFY KEPTAABCDF
#! report 0/120
