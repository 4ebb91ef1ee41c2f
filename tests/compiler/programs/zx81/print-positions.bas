# TAB and commas step over what is on the screen, and AT ignores signs.
#! machine zx81
10 PRINT "XXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXX"
20 PRINT AT 0,0;"A",1;TAB 20;"B";TAB 3;"C";TAB 35;"D"
30 PRINT "SIXTEEN LETTERS.","E","F",,"G"
40 PRINT AT -6,-2;"H";AT 6.5,30.5;"IJ"
50 PRINT AT 9,32
#> A XXXXXXXXXXXXXX1XXXBXXXXXXXXXXX
#>    C
#>    D
#> SIXTEEN LETTERS.
#> E               F
#>                 G
#>   H
#>                                I
#> J
#! report B/50
