# The limit and the step are worked out before the variable changes.
10 LET I=3
20 FOR I=1 TO I*2 STEP I-1
30 PRINT I;" ";
40 NEXT I
50 PRINT
60 FOR X=1 TO 0 STEP -0.25
70 PRINT X;" ";
80 NEXT X
#> 1 3 5
#> 1 0.75 0.5 0.25 1.1641532E-10
#! report 0/80
