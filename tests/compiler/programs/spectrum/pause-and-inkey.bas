# A key ends PAUSE, and INKEY$ reads it with either shift.
#! machine spectrum
10 PAUSE 5
20 FOR i=1 TO 6: PAUSE 0: PRINT CODE INKEY$: NEXT i
30 PAUSE 0: PRINT "not reached"
#! type aA+\{shift-5}\{symbol-a}\{shift-symbol}\{break}
#> 97
#> 65
#> 43
#> 8
#> 226
#> 14
#! report L/30:1
