# A negative number has no powers.
#! machine zx81
10 PRINT 2**3
20 PRINT (-2)**2
#> 8
#! report A/20
