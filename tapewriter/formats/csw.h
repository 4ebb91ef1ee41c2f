/* csw.h: pulse lengths in samples, as CSW files and TZX's CSW block hold them. */
#ifndef TAPEWRITER_FORMATS_CSW_H
#define TAPEWRITER_FORMATS_CSW_H
#include "tapewriter/formats/codec.h"

struct csw_stream {
    struct bytes rest;
    uint32_t rate;
    float level;             /* of the pulse now being given out */
    uint64_t samples, ticks; /* to the end of that pulse, and given out so far */
};

/* Undoes any compression into `arena`, and checks the limits. */
bool csw_open(const struct tape_file *file, struct bytes data, uint32_t rate, uint8_t compression,
              bool starts_high, struct arena *arena, struct csw_stream *stream);
/* False at the end. */
bool csw_next(struct csw_stream *stream, struct pulse *pulse);
#endif
