# The machines lay numbers out differently, and differ in the last bit.
#! machine spectrum
10 PRINT 1E8;" ";123456789
20 PRINT SQR 25-5
30 PRINT 1/3;" ";-0.00001;" ";1/2=0.5
#> 1E+8 1.2345679E+8
#> 1.8626451E-9
#> 0.33333333 -.00001 0
#! report 0/30:1
