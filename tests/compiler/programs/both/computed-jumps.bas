# A jump to a missing line goes to the next, or ends the program.
10 FOR K=1 TO 3
20 GOSUB 1000+K*10-5
30 NEXT K
40 GOTO K*5000
1010 PRINT "ONE"
1015 RETURN
1020 PRINT "TWO"
1030 PRINT "THREE"
1040 RETURN
#> ONE
#> THREE
#! report 0/40
