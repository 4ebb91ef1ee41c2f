# 1K Morse Tutor
# P. J. Harris, Practical Wireless, December 1982.
#
# Answer L, N or B for letters, numbers or both. Ten random groups of five go out of the MIC socket
# at 12 words a minute, and are then shown. Any key but SPACE stops it early. RUN gives another batch.
# For 2, 4, 6, 8, 10 or 12 words a minute, POKE 16718 with 45, 18, 10, 6, 4 or 2; that stretches the
# gaps and not the characters. Above 12, POKE 16718 with 2 and 16719 with 936/speed.
#
# Attested: the prompt, X and Y, the formula of line 120, the entry at 16775 and
# the speed table.
# Reconstructed: the machine code is unreadable in the scan, so it is the model-written morse-send
# routine at the same addresses. To leave room for it, the groups are kept in the REM rather than in
# O$, and lines 30 and 40 replace a computed GOTO.

#! machine zx81
#! ram 1
#! name MORSE1K
#! autostart 10
#! link morse-send room=59 @morse_send=16775 @morse_gap=16718

1 REM
10 PRINT "L/N/B"
20 INPUT A$
# X characters, from the code Y. VAL and PI take less memory than numbers.
30 LET X=VAL "26"*(A$<>"N")+VAL "10"*(A$<>"L")
40 LET Y=CODE "0"+VAL "10"*(A$="L")
105 RAND
106 FAST
110 FOR N=SGN PI TO VAL "59"
120 POKE @text+N,(N/VAL "6"<>INT (N/VAL "6"))*(INT (RND*X)+Y)
125 NEXT N
127 POKE @text,VAL "59"
# USR gives the number sent. Five groups go on each row.
130 FOR N=SGN PI TO USR @morse_send
140 PRINT CHR$ PEEK (@text+N);
150 IF N=VAL "30" THEN PRINT
160 NEXT N

#! scenario the groups that it shows are those that it sent
#! seconds 120
#! type B\n
#! report 0/160
#! sent morse wpm=12

#! scenario a key stops it
#! type N\n
#! wait 12
#! press X
#! seconds 3
#! report 0/160
