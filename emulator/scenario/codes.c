#include "emulator/scenario/codes.h"

#include <ctype.h>
#include <string.h>

#include "base/arena.h"

/* Each is a character and then its elements. */
static const char *const morse[] = {
    "A.-",      "B-...",  "C-.-.",   "D-..",    "E.",      "F..-.",   "G--.",    "H....",
    "I..",      "J.---",  "K-.-",    "L.-..",   "M--",     "N-.",     "O---",    "P.--.",
    "Q--.-",    "R.-.",   "S...",    "T-",      "U..-",    "V...-",   "W.--",    "X-..-",
    "Y-.--",    "Z--..",  "0-----",  "1.----",  "2..---",  "3...--",  "4....-",  "5.....",
    "6-....",   "7--...", "8---..",  "9----.",  "..-.-.-", ",--..--", "?..--..", "/-..-.",
    "=-...-",   "+.-.-.", "--....-", ":---...", "'.----.", "(-.--.",  ")-.--.-", "@.--.-.",
    "\".-..-.", ";-.-.-."};

/* By code, with the American figures that amateurs use. */
static const char baudot[2][(1 << BAUDOT_BITS) + 1] = {"\0E\nA SIU\rDRJNFCKTZLWHYPQOBG\0MXV\0",
                                                       "\0003\n- \a87\r$4',!:(5\")2#6019?&\0./;\0"};

const char *codes_morse_of(char character) {
    for (size_t i = 0; i < COUNT_OF(morse); i++)
        if (morse[i][0] == toupper((unsigned char)character)) return morse[i] + 1;
    return NULL;
}

char codes_morse_character(const char *elements) {
    for (size_t i = 0; i < COUNT_OF(morse); i++)
        if (!strcmp(morse[i] + 1, elements)) return morse[i][0];
    return '*';
}

int codes_baudot_of(char character, bool figures) {
    const char *found =
        memchr(baudot[figures], toupper((unsigned char)character), 1 << BAUDOT_BITS);
    return found ? (int)(found - baudot[figures]) : -1;
}

char codes_baudot_character(unsigned code, bool figures) {
    return baudot[figures][code];
}
