# An answer can name variables that the compiler has narrowed.
10 DIM A(2)
20 LET A(2)=4
30 LET B=3
40 INPUT N
50 PRINT N
60 INPUT N
70 PRINT N
#! type a(2)*b\n
#! type q\n
#> 12
#! report 2/60
