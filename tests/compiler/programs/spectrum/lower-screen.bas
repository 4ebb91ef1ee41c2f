# The lower screen grows, and pushes up what has been printed.
#! machine spectrum
10 FOR i=1 TO 20: PRINT i: NEXT i
20 PRINT #0;"a"'"b"'"c"'"d"; AT 0,0;"top"
30 LET a$=SCREEN$ (18,0): LET b$=SCREEN$ (22,0): LET n=PEEK 23659
40 INPUT "": PRINT a$;b$;n;PEEK 23659
50 PRINT #1;AT 23,0
#> 18
#> 19
#> 20
#>  c52
#! report B/50:1
