# SCREEN$ knows inverse characters, and POINT and ATTR read what is there.
#! machine spectrum
10 PRINT "a"; INVERSE 1; PAPER 3;"Z"; INVERSE 0;CHR$ 129
20 PLOT 200,100
30 PRINT SCREEN$ (0,0);SCREEN$ (0,-1);LEN SCREEN$ (0,2);CODE SCREEN$ (5,5)
40 PRINT POINT (200,100);POINT (201,100);" ";ATTR (0,1)
50 PRINT POINT (0,176)
#> aZ▒
#> aZ032
#> 10 24
#>
#>
#>
#>
#>
#>
#>                          ▒
#! report B/50:1
