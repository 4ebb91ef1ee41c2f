#! link tone pitch=900
10 PRINT "QUIET ";USR @tone_detect<10
20 IF USR @tone_detect<80 THEN GOTO 20
30 PRINT "HEARD"
40 POKE @tone_length,6
50 LET N=USR @tone_play
60 GOTO 60

#! expect QUIET 1
#! play morse wpm=5 tone=1100 T
#! absent HEARD
#! play morse wpm=5 tone=900 T
#! expect HEARD
#! sent morse wpm=12 T
