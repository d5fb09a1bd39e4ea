/* How the program's heap gets its memory. The library leaves that to its host. */
#ifndef CLI_HEAP_H
#define CLI_HEAP_H

/* Call it before the first allocation. It changes only the speed, and does nothing without glibc.
 */
void heap_prepare(void);

#endif
