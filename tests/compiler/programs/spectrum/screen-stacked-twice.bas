# SCREEN$ takes the place of the operand before it.
#! machine spectrum
10 PRINT "q"
20 PRINT "x"+SCREEN$ (0,0);" ";SCREEN$ (0,0)+"x"
#> q
#> qq qx
#! report 0/20:1
