# Rows are cut or padded, and can be sliced.
10 DIM A$(3,5)
20 LET A$(1)="AB"
30 LET A$(2)="ABCDEFG"
40 LET A$(3,2 TO 3)="XYZ"
50 LET A$(3)(5)="Q"
60 FOR I=1 TO 3
70 PRINT "<";A$(I);">";A$(I,I);A$(I,2 TO )
80 NEXT I
90 PRINT A$(4)
#> <AB   >AB
#> <ABCDE>BBCDE
#> < XY Q>YXY Q
#! report 3/90
