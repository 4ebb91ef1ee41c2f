# AND does not skip a right side that fails.
10 DIM A(3)
20 FOR I=1 TO 4
30 IF I<4 AND A(I)=0 THEN PRINT I
40 NEXT I
#> 1
#> 2
#> 3
#! report 3/30
