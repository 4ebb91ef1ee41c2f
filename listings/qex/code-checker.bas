# Code Checker
# T. R. Strohl, QEX, September 1984.
#
# Scrolls through each address of the machine code and its byte, to compare with a listing. BREAK
# stops it and CONT goes on.
#
# Attested: all of the BASIC.
# Reconstructed: line 1 holds our Baudot terminal, which ends at 17118.

#! machine ts1000
#! ram 2
#! name CHECKER
#! link baudot-terminal

1 REM
2 FOR N=16514 TO 17131
3 SCROLL
4 PRINT N,PEEK N
5 NEXT N
6 STOP

#! scenario it shows the jump at the start, and the CALL that the drivers change
#! seconds 300
#! expect 16514           195
#! expect 16595           205
