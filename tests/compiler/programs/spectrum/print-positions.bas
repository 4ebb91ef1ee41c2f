# TAB and commas print spaces, and AT ignores signs.
#! machine spectrum
10 PRINT "xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx"
20 PRINT AT 0,0;"a",1;TAB 20;"b";TAB 3;"c";TAB 1000;"d"
30 PRINT "sixteen letters.","e","f",,"g"'"h"
40 PRINT AT -8,-2;"i";AT 8.5,30.5;"jk"
50 PRINT AT 22,0
#> a               1   b
#>    c    d
#> sixteen letters.
#> e               f
#>                 g
#> h
#>
#>
#>   i
#>                                j
#> k
#! report 5/50:1
