# Within an LPRINT, STR$ sends its digits to the printer at once, and gives an empty string.
10 LPRINT "A"+STR$ 12;LEN STR$ 345
20 PRINT "DONE"
#! printer 12A3450
#! report 0/20
