# A spare subscript is refused before it is worked out.
10 DIM A(3,3)
20 PRINT A(1,1,C)
#! report 3/20
