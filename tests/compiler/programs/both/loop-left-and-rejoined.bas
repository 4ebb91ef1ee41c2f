# A counter that is kept in a register is right wherever the loop is left.
10 DIM A(20)
20 LET A(13)=1
30 FOR J=1 TO 2
40 FOR I=1 TO 20
50 IF A(I) THEN GOTO 70
60 NEXT I
70 PRINT I
80 LET A(13)=0
90 NEXT J
#> 13
#> 21
#! report 0/90
