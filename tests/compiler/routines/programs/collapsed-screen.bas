# Without its rows filled out, the terminal would write over BASIC's variables.
#! machine ts1000
#! link baudot-terminal
10 POKE PEEK 16396+256*PEEK 16397+33,0
20 LET A=USR @terminal_start
#! report 5/20
