# A string that outgrows memory is report 4.
10 LET A$="X"
20 LET A$=A$+A$
30 IF LEN A$ THEN GOTO 20
#! report 4/20
