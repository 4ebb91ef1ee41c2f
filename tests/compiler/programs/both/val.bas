# VAL reads variables, arrays and slices from text made at run time.
10 DIM A(3)
20 LET A(2)=7
30 LET LONG=2.5
40 LET S$="12345"
50 LET E$="A(2)*LONG"
60 PRINT VAL E$;" ";VAL (E$+"+1");" ";VAL S$(2 TO 3);" ";VAL "LONG*2"
70 PRINT VAL ("Z"+S$)
#> 17.5 18.5 23 5
#! report 2/70
