# Colour 8 keeps what a cell has, 9 contrasts, and an item lasts for one statement.
#! machine spectrum
10 BORDER 2: PAPER 1: INK 6: BRIGHT 1: CLS
20 FOR p=0 TO 9: FOR i=0 TO 9
30 PRINT AT p,i; PAPER p; INK i; FLASH i=p; BRIGHT 8*(i>5);" ";
40 PLOT PAPER p; INK i;128+8*i,8*p
50 NEXT i: NEXT p
60 INK 9: PAPER 8: PRINT AT 5,0;TAB 20: PLOT 0,130: DRAW 90,40
70 FLASH 2
#! border 2
#! screen 2fb5cba5
#! report K/70:1
