# STR$ of a fraction loses the operand before it.
#! machine spectrum
10 FOR i=1 TO 3: LET x=i/2
20 PRINT "a"+STR$ x;" ";10-LEN STR$ x
30 NEXT i
40 PRINT "b"+STR$ RND
#> 0.5 -3
#> a1 9
#> a1.5 7
#> .0011291504
#! report 0/40:1
