# Arrays take sizes that are worked out, and can be made again.
10 LET N=2
20 FOR K=1 TO 3
30 DIM A(N,K)
40 DIM B$(K,N)
50 LET A(N,K)=K/2
60 LET B$(K)="WXYZABC"
70 PRINT A(N,K);A(1,1);B$(K);B$(K,2);LEN B$(1)
80 LET N=N+2
90 NEXT K
100 DIM A(3)
110 PRINT A(3)
120 PRINT A(1,1)
#> 0.50WXX2
#> 10WXYZX4
#> 1.50WXYZABX6
#> 0
#! report 3/120
