# Block graphics and user-defined ones, under OVER and INVERSE, and a font in RAM.
#! machine spectrum
10 FOR i=0 TO 15: POKE USR "a"+i,i*17: NEXT i
20 FOR o=0 TO 1: FOR v=0 TO 1
30 PRINT AT 2*o+v,0;: FOR i=128 TO 145: PRINT CHR$ i;: NEXT i
40 PRINT AT 2*o+v,1; OVER o; INVERSE v;: FOR i=128 TO 145: PRINT OVER o; INVERSE v;CHR$ i;: NEXT i
50 NEXT v: NEXT o
60 LET c=USR "A"-8*CODE "0": POKE 23607,INT (c/256): POKE 23606,c-256*INT (c/256)
70 PRINT AT 5,0;101: POKE 23606,0: POKE 23607,60
80 PRINT USR "v"
#! screen 1a3c2e05
#! report A/80:1
