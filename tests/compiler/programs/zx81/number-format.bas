# The machines lay numbers out differently, and differ in the last bit.
#! machine zx81
10 PRINT 1E8;" ";123456789
20 PRINT SQR 25-5
30 PRINT 1/3;" ";-0.00001;" ";1/2=0.5
#> 100000000 123456790
#> 1.8626452E-9
#> 0.33333333 -.00001 0
#! report 0/30
