# Strings sort by code, and a prefix comes first.
10 LET A$="AB"
20 FOR I=1 TO 4
30 LET B$="ABC"( TO I-1)
40 PRINT A$<B$;A$<=B$;A$=B$;A$<>B$;A$>=B$;A$>B$;B$="A";B$="";"AB"<B$
50 NEXT I
60 PRINT STR$ 1=STR$ I;CHR$ I=CHR$ (I+1)
#> 000111010
#> 000111100
#> 011010000
#> 110100001
#> 00
#! report 0/60
