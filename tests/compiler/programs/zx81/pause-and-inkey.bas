# A key ends PAUSE, and INKEY$ reads it with SHIFT.
#! machine zx81
10 PAUSE 5
20 FOR I=1 TO 3
30 PAUSE 40000
40 PRINT CODE INKEY$
50 NEXT I
60 PAUSE 40000
70 PRINT "NOT REACHED"
#! type A
#! type +
#! type \{shift-5}
#! type \{break}
#> 38
#> 21
#> 114
#! report D/70
