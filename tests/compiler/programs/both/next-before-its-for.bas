# NEXT need not follow its FOR, and may be in an IF.
10 GOTO 50
20 IF I<4 THEN NEXT I
30 PRINT "OUT AT ";I
40 STOP
50 FOR I=1 TO 9
60 PRINT I;
70 GOTO 20
#> 1234OUT AT 4
#! report 9/40
