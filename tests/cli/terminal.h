/* A pseudo-terminal for the program to write to. */
#ifndef TESTS_CLI_TERMINAL_H
#define TESTS_CLI_TERMINAL_H

typedef struct Terminal {
  int screen;  /* what the person sees */
  int program; /* where the program writes */
} Terminal;

/* Also sets TERM to a terminal that takes colour. */
Terminal terminal_open(unsigned short columns);

#endif
