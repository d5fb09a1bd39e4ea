/* Whole DNNFs: copying and drawing. The type itself lies in cnf/, whose readers make it too. */
#ifndef COMPILE_DNNF_H
#define COMPILE_DNNF_H

#include "base/output.h"
#include "cnf/legend.h"
#include "cnf/nnf.h"

/* A copy with only the nodes that the root reaches, so that the root is the last. */
Dnnf dnnf_trimmed(Region *region, const Dnnf *dnnf);

/* Every variable must have a name. The caller flushes the output. */
void dnnf_write_dot(Output *output, const Dnnf *dnnf, const Legend *legend);

#endif
