# A Simple Morse Decoder
# F. LeMay, QZX, March 1988, for the Sinclair QL.
#
# Feed the EAR socket a logic level that is high while the key is down, from a tone decoder, and it
# prints the Morse, following the sender's speed. An unknown character is *. For another input,
# set P to its port and R to what that reads with the key down. Interpreted, it keeps up with
# most hand keying; compiled, it copies far faster than anyone can send.
#
# Attested: the method, the constants F and G, both running averages and the table's indexing.
# Reconstructed: this port to the Spectrum is model-written. The article's table is garbled, so it
# is derived from the indexing, with more punctuation. Measuring the first speed is an addition.
# Corrected: the clamp at index 84 printed every unknown character as a full stop.

#! machine spectrum
#! ram 16
#! name decoder
#! autostart 110

110 LET p=65534: LET r=255: LET f=.6: LET g=2
# A dot takes the index I to 2*I+1 and a dash to 2*I+2, which is the article's 2*X+Y.
130 LET a$="ET"+"IANM"+"SURWDKGO"+"HVF*L*PJBXCYZQ**"+"54*3***2**+****16=/***(*7***8*90"
140 LET a$=a$+"************?********.****@***'*"+"*-***********)*****,****:*******"+"*"
150 CLS

# Time is counted in turns of a loop, and Z follows the length of about two and a half dots. It
# starts at 0.3 seconds, measured against FRAMES so that it suits either form.
160 LET t=8
170 POKE 23672,0
180 FOR s=1 TO t: IF IN p<>256 THEN NEXT s
190 LET n=PEEK 23672: IF n<5 THEN LET t=t+t: GO TO 170
200 LET z=15*t/n: LET i=0

230 IF IN p<>r THEN GO TO 230
# A mark. The limit stops a steady carrier from upsetting Z.
250 LET t=z+z
260 FOR s=1 TO t: IF IN p=r THEN NEXT s
270 IF s<f*z THEN LET z=(5*z+2*s)/6: LET i=i+i+1: GO TO 330
290 LET z=(4*z+s)/5: LET i=i+i+2
300 IF s>t THEN IF IN p=r THEN GO TO 300

# A gap: past F*Z it ends a character, and past G*Z a word.
330 LET t=f*z: IF i>127 THEN LET i=127
340 FOR s=1 TO t: IF IN p<>r THEN NEXT s
350 IF s<=t THEN GO TO 250
370 PRINT a$(i);: LET i=0: LET t=g*z-t
380 FOR s=1 TO t: IF IN p<>r THEN NEXT s
390 IF s<=t THEN GO TO 250
# The POKE keeps "scroll?" away.
410 PRINT " ";: POKE 23692,255: GO TO 230

#! scenario slow Morse
#! wait 1
#! play morse wpm=8 tone=0 VVV CQ DE K5XY 73?
#! expect CQ DE K5XY 73?

#! scenario every character, at a speed that needs the compiler
#! only compiled
#! wait 1
#! play morse wpm=40 tone=0 VVV VVV ABCDEFGHIJKLM NOPQRSTUVWXYZ 0123456789 .,?/=+-:'()@
#! expect ABCDEFGHIJKLM
#! expect 0123456789 .,?/=+-:'()@
