# RTTY with No Serial Chip (MZ-80K)
# A. F. Sinclair GM4BWT, Radio Communication.
#
# For a terminal unit on bit 0 of port 0, where mark is 1. While receiving, 1, 2 and 3 choose 45.5,
# 50 and 75 baud, and ! returns to the monitor, where GOTO$2000 starts it again. SHIFT-BREAK goes
# over to sending, at 45.5 baud with the shifts put in, and SML/CAP or SHIFT-BREAK comes back. While
# sending, INST stores a message of up to 79 characters, DEL sends it, and HOME sends RY; both
# repeat until a key is pressed.
#
# Attested: the address, the port, the speeds, the message and the keys named for them.
# Reconstructed: the hex dump is scrambled, so the code is model-written (compiler/routines/). The
# headings, the type-ahead and HOME are additions, and the speed keys need no graphics key first.

#! machine mz80k
#! name RTTY
#! link mz80k-rtty

#! scenario it copies at each speed
#! wait 1
#! play baudot baud=45.45 RYRY CQ DE GM4HAM 599
#! expect RYRY CQ DE GM4HAM 599
#! press 2
#! expect AT   50 BAUD
#! play baudot baud=50 , NAME ALEX
#! expect NAME ALEX
#! press 3
#! expect AT   75 BAUD
#! play baudot baud=75 , QTH EDINBURGH?
#! expect EDINBURGH?

#! scenario it sends typing with its shifts, and the RY test
#! wait 1
#! press \{break}
#! expect SENDING
#! press UR 599 DE KC3BA
#! sent baudot UR 599 DE KC3BA
#! press \{home}
#! sent baudot KC3BA RYRYRYRYRY

#! scenario it stores a message and repeats it
#! wait 1
#! press \{break}
#! expect SENDING
#! press \{insert}
#! expect TYPE THE MESSAGE
#! type CQ DE GM4HAM\n
#! expect SENDING
#! press \{delete}
#! sent baudot CQ DE GM4HAM CQ DE GM4HAM
#! press \{break}
#! wait 5
#! press \{break}
#! expect RECEIVING
