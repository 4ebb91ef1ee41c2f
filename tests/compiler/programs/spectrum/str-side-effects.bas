# STR$ resets the temporary colours even if unused, and takes the faulty -65536 for a fraction.
10 LET b=1: PRINT PAPER 1;(STR$ 1 AND b>1);1: PRINT ATTR (0,0)
20 LET z=PEEK 0>0: PRINT "a"+STR$ (-32768-32768*z);"b"+STR$ (z-1);"c"+STR$ (0-z*65535)
#> 56
#> -1E-38b0c-65535
#! report 0/20:2
