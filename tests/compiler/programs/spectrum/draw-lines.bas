# Lines in every direction, and one that is drawn up to the edge before it fails.
#! machine spectrum
10 FOR a=-80 TO 80 STEP 7
20 PLOT 128,88: DRAW a,80: PLOT 128,88: DRAW OVER 1;a,-80
30 PLOT 128,88: DRAW INK 2;120,a: PLOT 128,88: DRAW -120,a
40 NEXT a
50 DRAW INVERSE 1;200,-100.5: DRAW 100,9
#! screen a169f925
#! report B/50:2
