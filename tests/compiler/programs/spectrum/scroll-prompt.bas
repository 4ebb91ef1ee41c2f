# "scroll?" is asked once for each screenful.
#! machine spectrum
10 FOR i=1 TO 50: PRINT i: NEXT i
#! scenario going on
#! expect scroll?
#! type y
#! type y
#> 47
#> 48
#> 49
#> 50
#! report 0/10:3
#! scenario refusing
#! type y
#! type n
#> 41
#> 42
#> 43
#> 44
#! report D/10:2
