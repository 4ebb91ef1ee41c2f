# Morse Receiver (ZX81)
# A. F. Sinclair GM4BWT, Radio Communication, for the MZ-80K.
#
# Prints the Morse on the EAR socket, at a pitch from 500 to 1000 Hz. It starts at 17 words a minute
# and follows the sender; a steady carrier resets the speed. An unknown character is *, AS is < and
# SK is >. The ZX81 cannot draw while it listens: the picture comes back when EAR has been quiet for
# two seconds, or while a key is held. A key also shows the speed, and C clears the screen.
#
# Attested: what the MZ-80K program does.
# Reconstructed: this port is model-written, and needs no terminal unit.

#! machine zx81
#! ram 16
#! name MORSE
#! autostart 10
#! link morse-receive

1 REM
10 SLOW
20 CLS
30 PRINT AT 0,0;"MORSE RECEIVER  ";USR @morse_speed;" WPM ";TAB 24;"C CLEARS"
40 LET N=USR @morse_receive
50 IF INKEY$="C" THEN GOTO 20
60 GOTO 30

#! scenario it follows a faster sender from the first character
#! wait 2
#! play morse wpm=35 CQ DE GM4BWT 599 = 73?
#! expect CQ DE GM4BWT 599 = 73?

#! scenario it follows a slower, uneven sender
#! wait 2
#! play morse wpm=12 jitter=15 QTH EDINBURGH, K
#! expect QTH EDINBURGH, K
#! press X
#! expect 12 WPM
