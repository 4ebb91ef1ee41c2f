# A variable that one path leaves unset is report 2 on that path.
10 FOR I=1 TO 2
20 IF I=1 THEN LET A=5
30 PRINT A
40 IF I=2 THEN PRINT B
50 LET C=1
60 NEXT I
#> 5
#> 5
#! report 2/40
