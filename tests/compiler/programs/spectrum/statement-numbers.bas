# A report counts statements, THEN and empty ones included.
#! machine spectrum
10 LET a=1:: IF a THEN PRINT "x": PRINT 1/(a-1)
#> x
#! report 6/10:5
