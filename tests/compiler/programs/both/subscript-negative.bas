# A negative subscript is out of range before it is wrong.
10 DIM A(3)
20 FOR I=1 TO -1 STEP -2
30 PRINT A(I)
40 NEXT I
#> 0
#! report B/30
