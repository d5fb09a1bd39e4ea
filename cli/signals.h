/* Ctrl-C and its relatives. The first cancels the work, and a second ends the program at once. */
#ifndef CLI_SIGNALS_H
#define CLI_SIGNALS_H

#include <autoprove/context.h>

/* Also turns a closed pipe and a file that is too large into errors of the write. */
void signals_cancel(ap_context *context);

/* Call it before the context is freed. */
void signals_forget_context(void);

/* A file to remove if the program ends at once, or NULL for none. */
void signals_remove_on_exit(const char *path);

#endif
