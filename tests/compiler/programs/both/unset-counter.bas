# A loop made with GOTO reports its counter if that was never set.
10 IF PEEK 0=1 THEN LET I=0
20 POKE 32000,I
30 LET I=I+1
40 IF I<9 THEN GOTO 20
#! report 2/20
