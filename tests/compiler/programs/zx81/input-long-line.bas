# A long answer wipes out the rows that it needs, and the print position comes back.
#! machine zx81
10 PRINT AT 20,0;"KEPT";AT 21,0;"WIPED";AT 19,0;
20 FAST
30 INPUT A$
40 PRINT LEN A$;" ";PEEK 16418
#! type THE QUICK BROWN FOX JUMPS OVER THE DOG\n
#! screen 8a8dc6d2
#! report 0/40
