# A product past the largest number is report 6.
10 PRINT 1E38
20 PRINT 1E38*10
#> 1E+38
#! report 6/20
