# Morse Receiver (MZ-80K)
# A. F. Sinclair GM4BWT, Radio Communication.
#
# Prints the Morse from a terminal unit that pulls bit 0 of port 0 low for a tone. It starts at 17
# words a minute and follows the sender; a steady carrier resets the speed. An unknown character is
# *, AS is < and SK is >. CLR clears the screen and ! returns to the monitor, where GOTO$3000 starts
# it again.
#
# Attested: the address, the port, the speeds, the carrier, and how characters are numbered.
# Reconstructed: the hex dump is scrambled, so the code is model-written (compiler/routines/).
# Unlike the original it follows any change of speed.

#! machine mz80k
#! name MORSE
#! link mz80k-morse

#! scenario it follows a faster sender from the first character
#! wait 2
#! play morse wpm=35 CQ DE GM4BWT 599 = 73?
#! expect CQ DE GM4BWT 599 = 73?

#! scenario it follows a slower, uneven sender
#! wait 2
#! play morse wpm=12 jitter=15 QTH EDINBURGH, K
#! expect QTH EDINBURGH, K
