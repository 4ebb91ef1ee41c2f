# RUN and CLEAR forget the variables.
#! machine spectrum
10 IF PEEK 32000=77 THEN GOTO 50
20 POKE 32000,77
30 LET A=1
40 RUN
50 LET B=2
60 PRINT B
70 CLEAR
80 PRINT B
#! report 2/80:1
