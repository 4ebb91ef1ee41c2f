# Sends back the letter after each one received.
#! link 8251 code=ascii baud=50 data=63 control=127
10 LET C=USR @serial_start
20 LET C=USR @serial_get
30 IF C=256 THEN GOTO 20
40 POKE @character,C+1
50 LET C=USR @serial_put
60 GOTO 20
#! wait 1
#! play ascii baud=50 HAL
#! sent ascii baud=50 IBM
