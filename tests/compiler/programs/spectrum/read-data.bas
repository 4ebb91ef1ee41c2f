# DATA holds expressions, and RESTORE takes any line.
#! machine spectrum
10 LET k=2
20 READ a,b$,c,d$,e: PRINT a;b$;c;d$;e
30 FOR i=1 TO 2: RESTORE 90+i*10: READ n: PRINT n: NEXT i
40 READ n
100 DATA -300,"x",k*1.25,b$+"y",70000
110 DATA 250
#> -300x2.5xy70000
#> -300
#> 250
#! report E/40:1
