/* Model rotation (Belov and Marques-Silva, 2011). An assignment that breaks only one group of a
 * core proves that group needed, and flipping one of its variables often gives another such
 * assignment. */
#ifndef ANALYSIS_CORE_ROTATION_H
#define ANALYSIS_CORE_ROTATION_H

#include "analysis/core.h"

typedef struct Rotation Rotation;

Rotation *rotation_new(Region *region, Core *core);

/* Starts from the last model of the core's solver, which breaks one group that was not dropped.
 * Marks the groups that it proves needed, and appends them to `found`, in the rotation's region. */
void rotation_find_needed(Rotation *rotation, Sizes *found);

#endif
