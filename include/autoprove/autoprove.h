/* All of AutoProve's interface, but for the IPASIR functions in ipasir.h. */
#ifndef AUTOPROVE_AUTOPROVE_H
#define AUTOPROVE_AUTOPROVE_H

#include <autoprove/analysis.h>
#include <autoprove/builder.h>
#include <autoprove/compiled.h>
#include <autoprove/configurator.h>
#include <autoprove/context.h>
#include <autoprove/diff.h>
#include <autoprove/finding.h>
#include <autoprove/formula.h>
#include <autoprove/measures.h>
#include <autoprove/parts.h>
#include <autoprove/product.h>
#include <autoprove/project.h>
#include <autoprove/proof.h>
#include <autoprove/qbf.h>
#include <autoprove/request.h>
#include <autoprove/solver.h>
#include <autoprove/status.h>

#endif
