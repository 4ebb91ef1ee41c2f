# A function can call itself through VAL.
#! machine spectrum
10 DEF FN f(n)=n+0*n+VAL (("\{FN}f(n-1)" AND n>1)+("0" AND n<=1))
20 PRINT FN f(5)
30 PRINT FN g(1)
#> 15
#! report P/30:1
