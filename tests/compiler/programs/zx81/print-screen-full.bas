# A full screen gives report 5, unless DF_SZ has freed the last two rows.
#! machine zx81
10 POKE 16418,0
20 PRINT AT 23,0;"LAST"
30 POKE 16418,2
40 PRINT AT 19,0;PEEK (PEEK 16396+256*PEEK 16397+760)
50 FOR I=1 TO 9
60 PRINT I
70 NEXT I
#> 49
#> 1
#> 2
#! report 5/60
