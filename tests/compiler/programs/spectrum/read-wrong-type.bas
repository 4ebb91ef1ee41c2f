# A string where a number is due is nonsense.
#! machine spectrum
10 READ a: PRINT a: READ a
20 DATA 1,"x"
#> 1
#! report C/10:3
