/* Keeps a reader that does not take our output from holding the program past its time limit. */
#ifndef CLI_STALL_H
#define CLI_STALL_H

/* From shortly after this many seconds, an output that takes no more ends the program with an
 * error. 0 ends the watch. */
void stall_watch_after(double seconds);

/* A pipe or a device to watch beside standard output and standard error, or -1 for none. */
void stall_watch_descriptor(int descriptor);

#endif
