# A leading REM stays when only the UDG pointer leads to it.
#! machine spectrum
1 REM abcdefgh
10 POKE 23675,208: POKE 23676,92
20 PRINT CHR$ 144
#! screen cf903b48
#! report 0/20:1
