# Integers turn into floating point where they must.
#! machine spectrum
10 LET A=7
20 LET B=200
30 PRINT A/2;" ";B+B
40 PRINT 65535+1;" ";-32768-32769
50 LET X=1
60 FOR I=1 TO 20
70 LET X=X*3
80 IF I>8 AND I<12 THEN PRINT X
90 NEXT I
100 PRINT X
#> 3.5 400
#> 65536 -65537
#> 19683
#> 59049
#> 177147
#> 3.4867844E+9
#! report 0/100:1
