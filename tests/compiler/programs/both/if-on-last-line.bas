# A false IF on the last line is where the program ends.
10 LET A=0
20 IF A THEN PRINT "NO"
#! report 0/20
