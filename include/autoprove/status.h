/* What calls return, and the library's version. */
#ifndef AUTOPROVE_STATUS_H
#define AUTOPROVE_STATUS_H

#include <stddef.h>

#if defined(__GNUC__)
#define AP_API __attribute__((visibility("default")))
#else
#define AP_API
#endif

#ifdef __cplusplus
extern "C" {
#endif

/* Errors are below 0. The context of the call holds a message with the place and the cause.
 * After AP_ERROR_MEMORY, the handle that was being changed can only be freed, unless its header
 * says otherwise. */
typedef enum ap_status {
  AP_OK = 0,
  AP_SAT = 10,
  AP_UNSAT = 20,
  AP_UNKNOWN = 30,      /* A limit, a cancellation or a callback cut the call short. */
  AP_ERROR_MEMORY = -1, /* The system refused memory. */
  AP_ERROR_USAGE = -2,  /* A bad argument, or a call in the wrong state. Nothing changed. */
  AP_ERROR_INPUT = -3,  /* A file or a text is broken, or beyond a stated limit. */
  AP_ERROR_IO = -4,     /* The system could not read or write. */
  AP_ERROR_PROOF = -5   /* A proof does not hold. */
} ap_status;

/* Stands where an index does not apply. */
#define AP_NONE ((size_t)-1)

/* A few words on the status. The text is static. */
AP_API const char *ap_status_text(ap_status status);

/* The library's version, such as "0.1.0". */
AP_API const char *ap_version(void);

#ifdef __cplusplus
}
#endif
#endif
