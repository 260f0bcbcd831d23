/* One pass over the signals before any work: it refuses bad values, and finds what the link must
 * know of them. */
#ifndef FS_DECODE_SURVEY_H
#define FS_DECODE_SURVEY_H

#include "decode/signals.h"
#include "run/runner.h"

typedef struct {
    double power;       /* the mean of the gains, or without them of the samples */
    int boost_bits;     /* 2 to this times them has a mean power from 1/2 to 2, unless that is 0 */
    unsigned held_uses; /* the gains change only at multiples of this; 0 if never */
} fs_survey;

fadesim_status fs_survey_signals(fs_runner *runner, fs_signals *signals, const fs_link *link,
                                 fs_survey *survey, fadesim_error *error);

#endif
