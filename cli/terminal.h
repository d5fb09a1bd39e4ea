/* Standard output, and what only a terminal gets: colour, its own width, and a line of progress. */
#ifndef CLI_TERMINAL_H
#define CLI_TERMINAL_H

#include "base/output.h"

Output standard_output(Region *region);

/* Both are about standard output. */
bool terminal_has_colour(void);
size_t terminal_width(void);

/* Shows the context's progress, if standard error is a terminal. */
void progress_start(ap_context *context);

/* Adds "file K of N" to the line. */
void progress_set_file(size_t index, size_t count);

/* Erases the line and keeps it away, so that other text can be written. Pauses nest. */
void progress_pause(void);
void progress_resume(void);

/* Flushes the output during a pause. */
void flush_past_progress(Output *output);

#endif
