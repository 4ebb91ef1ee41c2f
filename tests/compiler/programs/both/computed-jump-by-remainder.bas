# A remainder of odd numbers is never 0, although its range starts there.
10 FOR X=0 TO 3
20 GOSUB 100+10*((2*X+1)-4*INT ((2*X+1)/4))
30 NEXT X
40 STOP
100 PRINT "A"
105 RETURN
110 PRINT "B"
115 RETURN
120 PRINT "C"
125 RETURN
130 PRINT "D"
135 RETURN
#> B
#> D
#> B
#> D
#! report 9/40
