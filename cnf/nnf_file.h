/* The .nnf files of c2d, and the file of names that we write beside one. doc/formats.md describes
 * both. */
#ifndef CNF_NNF_FILE_H
#define CNF_NNF_FILE_H

#include "cnf/dimacs.h"
#include "cnf/nnf.h"

typedef struct NnfFile {
  Dnnf dnnf;             /* decomposable */
  bool is_deterministic; /* evidently so; if not, the reader has warned */
  LineMap lines;         /* of each node */
} NnfFile;

NnfFile nnf_read(Region *region, Text text);

/* The root must be the last node. The caller flushes the output. */
void nnf_write(Output *output, const Dnnf *dnnf);

/* Clauses with a helper for each `and` and `or`, projected on the form's own variables. */
Dimacs nnf_as_dimacs(Region *region, const NnfFile *file);

/* What the variables of a form mean. */
typedef struct NnfNames {
  Legend legend;
  Chars internal; /* by variable: 1 if the customer does not choose it; may end early */
} NnfNames;

/* Every variable must have a name. One that the file cannot hold fails with AP_ERROR_INPUT. */
void nnf_write_names(Output *output, const Dnnf *dnnf, const NnfNames *names);

/* Fails if the names were written for another form. */
NnfNames nnf_read_names(Region *region, Text text, const Dnnf *dnnf);

#endif
