# Machine code in a leading REM stays at 16514.
#! machine zx81
10 REM \{1}\{42}\{0}\{201}
20 PRINT USR 16514
30 POKE 16515,43
40 PRINT USR 16514;" ";PEEK 16514
#> 42
#> 43 1
#! report 0/40
