# The operand that STR$ of a fraction displaces is taken by the next operator out.
10 DEF FN s$(x)=STR$ x+"!": DEF FN t$(x)="t"+STR$ x
20 FOR i=1 TO 2: LET x=i/2
30 PRINT "a"+("b"+STR$ x);" ";"a"+FN s$(x);" ";"a"+FN t$(x)
40 PRINT 100+(10+LEN STR$ x);" ";"a"+(STR$ x+STR$ x);" ";"a"+(STR$ x+("b"+"c"))
50 NEXT i
#> b0.5 0.5! t0.5
#> 13 0.50.5 0.5bc
#> ab1 a1! at1
#> 111 a11 a1bc
#! report 0/50:1
