# Circles and arcs have the pixels of the ROM, however small or wound up.
#! machine spectrum
10 FOR r=.4 TO 80 STEP 7.7: CIRCLE 90.3,87,r: NEXT r
20 CIRCLE 240,10,1: CIRCLE INK 1;240,20,-5
30 FOR a=-3 TO 3: PLOT 210,100: DRAW 3,50,a: NEXT a
40 PLOT 200,30: DRAW OVER 1;20,20,59*PI: DRAW .2,.2,1
50 CIRCLE 250,160,30
#! screen 6927dbe8
#! report B/50:1
