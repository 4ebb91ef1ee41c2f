/* decode.h: finds the blocks of every machine in a signal. What is found is appended to `tape`,
   timed from where the tape ended; damage becomes the blocks' faults, and is not otherwise
   reported. */
#ifndef TAPEWRITER_DECODE_H
#define TAPEWRITER_DECODE_H
#include "tapewriter/audio.h"
#include "tapewriter/tape.h"

/* Reads each channel that differs, and keeps the best copy of each block. Apart from the blocks,
   its memory does not grow with the recording. */
void decode_audio(struct audio_reader *reader, struct tape_progress progress, struct tape *tape);
/* For pulses captured from a MIC socket, say. Any two levels will do. */
void decode_pulses(const struct pulse *pulses, size_t count, struct tape *tape);

struct pulse_stream {
    bool (*next)(void *context, struct pulse *pulse); /* false at the end */
    void *context;
};
void decode_pulse_stream(struct pulse_stream stream, struct tape *tape);
#endif
