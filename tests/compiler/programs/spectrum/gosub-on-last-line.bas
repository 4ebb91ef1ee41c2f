# The report after a last-line GOSUB names a different line on each machine.
#! machine spectrum
10 GOTO 40
20 PRINT "IN"
30 RETURN
40 GOSUB 20
#> IN
#! report 0/40:1
