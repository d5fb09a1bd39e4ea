/* The one table of kinds of finding, from which text, JSON and CSV follow. */
#ifndef REPORT_KINDS_H
#define REPORT_KINDS_H

#include "report/fields.h"

enum {
  MOST_FIELDS = 12
};

/* Its name is ap_kind_name's. */
typedef struct Kind {
  const char *heading;    /* plain words above the findings */
  const char *note;       /* a sentence below them; may be NULL */
  bool spans_types;       /* judged over all types, so that a finding has no type */
  bool is_of_a_node;      /* The text groups these by node, and the heading goes above each. */
  bool counts_types;      /* The text counts the types that have it, and not its subjects. */
  bool is_of_one_format;  /* The text leaves out its total if that is 0. */
  bool has_long_subjects; /* The text gives each its own line, in place of a wrapped list. */

  /* Up to the first NULL. If none is shown as the subject, the type is the subject. */
  const Field *fields[MOST_FIELDS + 1];
} Kind;

const Kind *kind_of(ap_kind kind);

/* Takes the first kind out of a set that is not empty. */
static inline ap_kind kinds_pop(KindSet *set) {
  ap_kind kind = (ap_kind)__builtin_ctzll(*set);
  *set &= *set - 1;
  return kind;
}

#endif
