/* Superfluous and necessary parts over several files. Each file judges a part over its own types,
 * and the verdict stands only if all files with an order to judge by agree. */
#ifndef CLI_JOINT_PARTS_H
#define CLI_JOINT_PARTS_H

#include "cli/task.h"

typedef struct JointParts JointParts;

/* The session's products must be loaded. `parts` is the list as read against `product`. */
JointParts *joint_parts_new(Session *session, const ap_product *product, const ap_parts *parts);

/* Runs ap_bom for a task, and holds back what only all files can tell. Tasks must run in turn. */
void joint_parts_check(JointParts *joint, Task *task, const ap_parts *parts);

/* Prints what the files agree on. A file that failed or was stopped agrees only to what it had
 * found by then. */
void joint_parts_report(JointParts *joint);

#endif
