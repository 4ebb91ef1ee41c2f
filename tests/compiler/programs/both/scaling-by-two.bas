# Doubling and halving stay exact to both ends of the range.
10 LET X=3E-38
20 LET Y=1.5E37
30 FOR I=1 TO 5
40 LET X=X/4
50 PRINT X;" ";I/2
60 LET Y=2*Y
70 NEXT I
#> 7.5E-39 0.5
#> 2.9387359E-39 1
#> 0 1.5
#> 0 2
#! report 6/60
