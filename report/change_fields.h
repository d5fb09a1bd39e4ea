/* The fields of a comparison. */
#ifndef REPORT_CHANGE_FIELDS_H
#define REPORT_CHANGE_FIELDS_H

#include "report/fields.h"

#include <autoprove/diff.h>

/* Writers add this one to a kind's own fields. */
extern const Field change_field;

extern const Field verdict_field;
extern const Field undecided_field;
extern const Field lost_field;
extern const Field lost_choices_field;
extern const Field lost_missing_field;
extern const Field lost_because_field;
extern const Field gained_field;
extern const Field gained_choices_field;
extern const Field gained_missing_field;
extern const Field gained_because_field;

#endif
