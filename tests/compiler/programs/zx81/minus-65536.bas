# The Spectrum gets -65536 wrong and the ZX81 does not.
#! machine zx81
10 PRINT INT -65536
20 LET A=-65530
30 FOR I=1 TO 6
40 LET A=A-1
50 NEXT I
60 PRINT A;" ";A+1
#> -65536
#> -65536 -65535
#! report 0/60
