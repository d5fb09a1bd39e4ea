/* A plain proof checker that shares nothing with the library's. A bad proof fails the test. */
#ifndef TESTS_SUPPORT_REPLAY_H
#define TESTS_SUPPORT_REPLAY_H

#include "cnf/cnf.h"

#include <autoprove/proof.h>

/* Whether both hold the same literals, in any order and with any repeats. */
bool replay_same_clause(Literals a, Literals b);

/* Each resolution gives exactly its clause, and the last clause is empty. Whether the steps without
 * premises may stand is for the caller to check. */
void replay_steps(Region *region, const ap_proof *proof);

/* The text refutes the clauses, which are numbered from 1. */
void replay_text(Region *region, const Cnf *cnf, const char *text, ap_proof_format format);

#endif
