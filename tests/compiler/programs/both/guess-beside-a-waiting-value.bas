# A guess that goes wrong while another operand waits leaves the stack as it was.
10 DIM A(3,3)
20 LET N=PEEK 0>0
30 FOR I=0 TO 30000 STEP 16384
40 NEXT I
50 LET A(2+SGN N,2+SGN I)=T
60 GOTO 50
#! report 2/50
