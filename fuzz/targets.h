/* The fuzz targets. Each takes any bytes, and ends the process if the library does wrong. */
#ifndef FUZZ_TARGETS_H
#define FUZZ_TARGETS_H

#include "fuzz/input.h"

/* Files. Where a target needs two, a form feed stands between them. */
void fuzz_dimacs(Input *input);
void fuzz_rules(Input *input);
void fuzz_uvl(Input *input);  /* a model, and the model `part` that it may import */
void fuzz_nnf(Input *input);  /* a compiled form, and its names */
void fuzz_lrat(Input *input); /* a DIMACS file, and a proof */
void fuzz_qbf(Input *input);
void fuzz_csv(Input *input);
void fuzz_serve(Input *input);

/* Sequences of library calls. */
void fuzz_solver_calls(Input *input);
void fuzz_formula_calls(Input *input);
void fuzz_product_calls(Input *input);

#endif
