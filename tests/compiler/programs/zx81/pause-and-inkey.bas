# A key ends PAUSE, and INKEY$ reads it with SHIFT.
#! machine zx81
10 PAUSE 5
20 FOR I=1 TO 3
30 PAUSE 40000
40 PRINT CODE INKEY$
50 NEXT I
#! scenario three keys
#! type A
#! type +
#! type \{shift-5}
#> 38
#> 21
#> 114
#! scenario BREAK, which the ROM would lay to the next line
#! only compiled
#! type \{break}
#! report D/30
