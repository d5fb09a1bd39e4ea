/* What a compiled form holds. */
#ifndef ANALYSIS_COMPILED_H
#define ANALYSIS_COMPILED_H

#include "base/names.h"
#include "cnf/nnf_file.h"
#include "compile/bdd.h"

#include <autoprove/compiled.h>

struct ap_compiled {
  Region *region;
  ap_form form;
  size_t node_limit;
  Dnnf dnnf;       /* of a BDD too; its root is the last node */
  Diagram diagram; /* of a BDD only */
  NnfNames names;
  Names index;
  Ints indexed; /* for each name of the index, the lowest variable that has it */

  /* What a projection starts from. The form's variables come first, and the others are hidden. */
  Cnf source;
};

#endif
