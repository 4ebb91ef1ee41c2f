# A loop that starts past its limit skips its body.
10 FOR I=5 TO 1
20 PRINT "BODY"
30 NEXT I
40 PRINT I
50 FOR I=1 TO 5 STEP -1
60 PRINT "BODY"
70 NEXT I
80 PRINT I
#> 5
#> 1
#! report 0/80
