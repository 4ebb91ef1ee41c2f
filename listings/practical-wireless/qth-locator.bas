# QTH Locator and Contest Score
# J. Morris G4ANB and P. Burden G3UBX, Practical Wireless, December 1982.
#
# Type a QTH locator, such as AL41J. The answer is the locator, its distance in whole kilometres
# and its score in the RSGB's 50 km rings. Put your own latitude north in line 30 and longitude
# west in line 90, in decimal degrees. It covers 12 W to 40 E and 40 N to 66 N.
#
# Attested: the article explains every line, with its constants and the REM's table.
# Reconstructed: the listing is lost, so the statements are model-written from that account.
# Line 45, which ignores a locator of the wrong length, is an addition.
# Corrected: the article gives the region as 12 E to 40 W.

#! machine zx81
#! ram 1
#! name QTH
#! autostart 10

# Where the last letter, A to J, lies in its small square; it runs clockwise from top centre, with
# J in the middle and no I. Ten inverse characters give 138 + the latitude in 48ths of a degree,
# and ten digits give 30 + the longitude in 15ths. This line must stay first.
10 REM %?%?%$%"%"%"%$%?%0%$3444322203
20 LET F=PI/180
30 LET Y=51.58*F
40 INPUT Q$
45 IF LEN Q$<>5 THEN GOTO 40
50 FAST
# The row is the whole part of I. The fraction is the column, and half of a last letter's width.
60 LET I=VAL Q$(3 TO 4)*.1-.08333
70 LET K=16476+CODE Q$(5)
80 LET N=(CODE Q$(2)-INT I/8+PEEK K/48)*F
# Squares U to Z lie west of Greenwich. E is the difference from the home longitude.
90 LET E=(2*(CODE Q$+I-INT I)+PEEK (K+10)/15-52*(Q$>"U")-78+1.27)*F
100 LET K=6367*ACS (SIN N*SIN Y+COS N*COS Y*COS E)
# Every other row stays empty, so that a full screen still fits 1K.
110 SCROLL
120 SCROLL
130 PRINT Q$;" ";INT K;" ";2*INT (K/50)+1
140 SLOW
150 GOTO 40

#! scenario distances and scores, for every last letter
#! type ZL34A\n
#! expect ZL34A 3 1
#! type AL41J\n
#! expect AL41J 96 3
#! type YN69D\n
#! expect YN69D 185 7
#! type XQ80C\n
#! expect XQ80C 529 21
#! type CM55H\n
#! expect CM55H 426 17
#! type FH12E\n
#! expect FH12E 932 37
#! type WM10F\n
#! expect WM10F 363 15
#! type ZK01B\n
#! expect ZK01B 77 3
#! type ZL34G\n
#! expect ZL34G 6 1

#! scenario a locator of the wrong length is ignored
#! type AL41\n
#! type AL41J\n
#! expect AL41J 96 3
