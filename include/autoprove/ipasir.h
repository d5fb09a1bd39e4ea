/* IPASIR, the interface that incremental SAT solvers share.
 *
 * It has no way to report an error. After a bad literal or a lack of memory, every ipasir_solve
 * returns 0. */
#ifndef AUTOPROVE_IPASIR_H
#define AUTOPROVE_IPASIR_H

#include <autoprove/status.h>

#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

AP_API const char *ipasir_signature(void);

/* Returns NULL if memory is short. */
AP_API void *ipasir_init(void);
AP_API void ipasir_release(void *solver);

/* Appends a literal to the open clause. 0 ends the clause. */
AP_API void ipasir_add(void *solver, int32_t literal);

/* Assumes a literal for the next ipasir_solve. */
AP_API void ipasir_assume(void *solver, int32_t literal);

/* 10 if satisfiable, 20 if not, and 0 if stopped. */
AP_API int ipasir_solve(void *solver);

/* After 10: `literal` if it is true in the model, else `-literal`. */
AP_API int32_t ipasir_val(void *solver, int32_t literal);

/* After 20: 1 if the refutation used this assumption, else 0. */
AP_API int ipasir_failed(void *solver, int32_t literal);

/* The search stops when `terminate`, which it asks regularly, returns anything but 0. */
AP_API void ipasir_set_terminate(void *solver, void *data, int (*terminate)(void *data));

/* `learn` gets each learned clause of up to `max_length` literals, ended by 0. */
AP_API void ipasir_set_learn(void *solver, void *data, int max_length,
                             void (*learn)(void *data, int32_t *clause));

#ifdef __cplusplus
}
#endif
#endif
