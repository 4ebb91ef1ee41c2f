# A, A(), A$ and a longer name are all different.
10 LET A=1
20 DIM A(2)
30 LET A(2)=2
40 LET A$="3"
50 LET AB=4
60 PRINT A;A(2);A$;AB
#> 1234
#! report 0/60
