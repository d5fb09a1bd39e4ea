/* DIMACS files and their relatives. doc/formats.md describes them. */
#ifndef CNF_DIMACS_H
#define CNF_DIMACS_H

#include "base/line_map.h"
#include "base/output.h"
#include "base/text.h"
#include "cnf/cnf.h"
#include "cnf/legend.h"
#include "cnf/qbf.h"

typedef enum Dialect {
  DIALECT_CNF,
  DIALECT_GCNF,
  DIALECT_INCCNF
} Dialect;

/* A solve call of an incremental file: on its first `clause_count` clauses, under assumptions. */
typedef struct Call {
  size_t clause_count;
  Ints assumptions;
} Call;

typedef VECTOR(Call) Calls;

/* The variables to project on, in ascending order. A list that is given may still be empty. */
typedef struct Projection {
  bool is_given;
  Ints variables;
} Projection;

/* Leaves out the variables above this count. */
static inline void projection_cut(Projection *projection, int variable_count) {
  while (projection->variables.count && LAST(&projection->variables) > variable_count)
    projection->variables.count--;
}

/* All zeros is "p cnf 0 0". */
typedef struct Dimacs {
  Dialect dialect;
  Cnf cnf; /* sorted by group, if there are groups */
  Legend legend;
  Projection projection;
  Calls calls;
  Words group_ends; /* group g, from 0, ends before clause group_ends[g] */
  LineMap lines;    /* of each clause, or with groups of each group from 1; not needed to write */
} Dimacs;

/* The reader is the source's. The result lies in `region`, and the source's own region takes all
 * that is needed only meanwhile. */
Dimacs dimacs_read(Region *region, const Source *source, TextReader *reader);

/* The same for QDIMACS, which dimacs_read refuses. All of the outermost block is `outer`. */
Qbf qdimacs_read(Region *region, const Source *source, TextReader *reader);

/* The caller flushes the output. */
void dimacs_write(Output *output, const Dimacs *dimacs);

#endif
