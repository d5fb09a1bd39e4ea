/* The texts of the statuses, and the version. */
#include <autoprove/status.h>

const char *ap_status_text(ap_status status) {
  switch (status) {
  case AP_OK:
    return "done";
  case AP_SAT:
    return "satisfiable";
  case AP_UNSAT:
    return "unsatisfiable";
  case AP_UNKNOWN:
    return "stopped before the answer was known";
  case AP_ERROR_MEMORY:
    return "out of memory";
  case AP_ERROR_USAGE:
    return "a bad argument, or a call in the wrong state";
  case AP_ERROR_INPUT:
    return "bad input";
  case AP_ERROR_IO:
    return "reading or writing failed";
  case AP_ERROR_PROOF:
    return "the proof does not hold";
  }
  return "not a status";
}

const char *ap_version(void) {
  return AUTOPROVE_VERSION;
}
