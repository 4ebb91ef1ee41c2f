# A jump stops at the first line that is high enough, even a REM before a lower one.
#! order kept
10 LET X=PEEK 16507*0+50+PEEK 16508
20 GOTO X
100 REM
30 PRINT "THIRTY"
200 PRINT "END"
#> THIRTY
#> END
#! report 0/200
