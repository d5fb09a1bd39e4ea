/* Opens a pseudo-terminal. */
#include "tests/cli/terminal.h"

#include "tests/support/test.h"

#include <fcntl.h>
#include <stdlib.h>
#include <sys/ioctl.h>

Terminal terminal_open(unsigned short columns) {
  setenv("TERM", "xterm", true);
  int screen = posix_openpt(O_RDWR | O_NOCTTY);
  ck_assert(screen >= 0 && grantpt(screen) == 0 && unlockpt(screen) == 0);
  const char *name = ptsname(screen);
  Terminal terminal = {screen, name ? open(name, O_RDWR | O_NOCTTY) : -1};
  ck_assert_int_eq(ioctl(terminal.program, TIOCSWINSZ, &(struct winsize){.ws_col = columns}), 0);
  return terminal;
}
