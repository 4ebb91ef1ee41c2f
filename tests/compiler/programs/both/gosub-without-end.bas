# Endless GOSUB is report 4.
10 PRINT "DOWN"
20 GOSUB 20
#> DOWN
#! report 4/20
