/* Ctrl-C and its relatives. The first cancels the work, and a second ends the program at once. */
#ifndef CLI_SIGNALS_H
#define CLI_SIGNALS_H

#include "cli/commands.h"

/* Also turns a closed pipe and a file that is too large into errors of the write. */
void signals_cancel(ap_context *context);

/* Call it before the context is freed. */
void signals_forget_context(void);

/* Leftovers are the files to remove if the program ends at once. There is room for two, and the
 * path must stay valid until it is dropped. */
void signals_add_leftover(const char *path);
void signals_drop_leftover(const char *path);

/* Removes the leftovers, and ends the program. A signal handler may call it. */
_Noreturn void signals_exit_at_once(ExitCode code);

#endif
