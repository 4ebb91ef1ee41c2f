#! link morse-receive
10 LET N=USR @morse_receive
20 PRINT AT 0,0;N;" AT ";USR @morse_speed
30 GOTO 10

#! scenario it follows a jump in speed each way
#! wait 1
#! play morse wpm=35 tone=550 TEST ONE
#! expect TEST ONE
#! wait 3
#! play morse wpm=12 tone=950 MORE SLOWLY
#! expect MORE SLOWLY
#! wait 3
#! play morse wpm=30 THEN FAST
#! expect FAST
#! wait 1
#! press X
#! expect 31 AT 30

#! scenario a carrier resets the speed and prints nothing
#! wait 1
#! play morse wpm=35 VVV
#! expect VVV
#! wait 1
#! play morse wpm=2 T
#! wait 5
#! press X
#! expect 4 AT 17

#! scenario it copies uneven keying at each speed
#! wait 1
#! play morse wpm=35 jitter=15 PACK MY BOX WITH FIVE DOZEN
#! expect PACK MY BOX WITH FIVE DOZEN
#! wait 3
#! play morse wpm=20 jitter=15 LIQUOR JUGS 12345 67890
#! expect LIQUOR JUGS 12345 67890
#! wait 3
#! play morse wpm=12 jitter=15 UR RST 579, NAME ALEX
#! expect 67890 UR
#! expect RST 579, NAME ALEX
