# Prints the Baudot that it receives, shifts and all, and answers with an R.
#! link 8251 baud=50
#! link baudot-code
10 LET C=USR @serial_start
20 LET C=USR @serial_get
30 IF C=256 THEN GOTO 20
40 PRINT C;" ";
50 IF C<>25 THEN GOTO 20
60 POKE @character,CODE "R"
70 POKE @character,USR @to_baudot
80 LET C=USR @serial_put
90 GOTO 20
#! wait 1
#! play baudot baud=50 A?
#! expect 3 27 25
#! sent baudot baud=50 R
