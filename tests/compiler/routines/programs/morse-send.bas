#! link morse-send wpm=25
10 LET A$="CQ 73? (A/B=C.D,E)"
20 FOR I=1 TO LEN A$
30 POKE @text+I,CODE A$(I)
40 NEXT I
50 POKE @text,LEN A$
55 LET N=USR @morse_send
60 PRINT "SENT ";N
70 GOTO 70
#! sent morse wpm=25 CQ 73? (A/B=C.D,E)
#! expect SENT 18
