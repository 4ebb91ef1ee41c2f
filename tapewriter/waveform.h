/* waveform.h: a picture of a tape. */
#ifndef TAPEWRITER_WAVEFORM_H
#define TAPEWRITER_WAVEFORM_H
#include "tapewriter/audio/envelope.h"
#include "tapewriter/tape.h"

/* A PNG of the signal over a time scale. Sound blocks are green and damaged ones amber, with a red
   line at each fault; programs are numbered. With no envelope, the tape is drawn as it would play.
 */
struct bytes waveform_png(const struct tape *tape, const struct envelope *envelope,
                          struct arena *arena);
#endif
