# A kept result is worked out again once a variable in it changes.
10 LET X=0.5
20 LET S=0
30 FOR I=1 TO 3
40 FOR J=1 TO 4
50 LET S=S+SIN X*J+SIN X
60 IF J=2 THEN GOSUB 110
70 NEXT J
80 NEXT I
90 PRINT S
100 STOP
110 LET X=X*1.5
120 RETURN
#> 33.510597
#! report 9/100
