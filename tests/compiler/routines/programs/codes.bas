#! link baudot-code
#! link ascii-code
10 LET A$="A3 *"
20 FOR I=1 TO LEN A$
30 POKE @character,CODE A$(I)
40 PRINT USR @to_baudot;" ";USR @to_ascii
50 NEXT I
60 POKE @character,27
70 PRINT USR @from_baudot;" ";USR @from_ascii
80 POKE @character,225
90 PRINT CHR$ USR @from_baudot
100 POKE @character,209
110 PRINT CHR$ USR @from_ascii
#> 3 65
#> 33 51
#> 4 32
#> 256 42
#> 256 256
#> 3
#> Q
