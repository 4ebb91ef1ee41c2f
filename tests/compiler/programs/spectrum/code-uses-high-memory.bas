# Machine code in the printer buffer copies the screen to 32768.
#! machine spectrum
10 FOR i=0 TO 11: READ a: POKE 23296+i,a: NEXT i
20 PRINT "HELLO": RANDOMIZE USR 23296: PRINT "BYE"
30 DATA 33,0,64,17,0,128,1,0,27,237,176,201
#> HELLO
#> BYE
#! report 0/30:1
