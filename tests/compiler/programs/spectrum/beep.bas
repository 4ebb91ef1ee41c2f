# BEEP takes its time with interrupts off, and refuses what is out of range.
#! machine spectrum
10 POKE 23672,0: BEEP .5,0: BEEP .01,69.8: BEEP .2,-60: BEEP 0,1.5
20 PRINT PEEK 23672<20
30 BEEP .1,70
#> 1
#! report B/30:1
