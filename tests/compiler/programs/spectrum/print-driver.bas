# Machine code shares the print position, and can take over a channel.
#! machine spectrum
10 FOR i=0 TO 7: READ b: POKE 60000+i,b: NEXT i
20 DATA 62,42,215,201,50,48,117,201
30 PRINT "a";: RANDOMIZE USR 60000: PRINT "b"
40 LET c=PEEK 23631+256*PEEK 23632+15: POKE c,100: POKE c+1,234
50 LPRINT AT 1,7;: PRINT PEEK 30000
#> a*b
#> 7
#! report 0/50:2
