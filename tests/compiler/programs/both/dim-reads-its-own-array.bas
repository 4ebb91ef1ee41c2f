# DIM deletes the old array before it works out the bounds.
10 DIM A(3)
20 LET A(1)=2
30 PRINT A(1)
40 DIM A(A(1))
#> 2
#! report 2/40
