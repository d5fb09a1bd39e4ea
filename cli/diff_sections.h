/* The output of a comparison. A report is bound to one product, so each section has its own. */
#ifndef CLI_DIFF_SECTIONS_H
#define CLI_DIFF_SECTIONS_H

#include "cli/session.h"

/* In the order of the text. */
typedef enum Section {
  SECTION_ORDERS,
  SECTION_REMOVED,
  SECTION_ADDED,
  SECTION_NEW,
  SECTION_GONE,
  SECTION_COUNT
} Section;

typedef struct Sections {
  Session *session;
  Style style; /* of all sections but the first */
  Report reports[SECTION_COUNT];
  bool *selected[SECTION_COUNT]; /* the reports' own, to be filled */
  Report *last;                  /* the one that took the last finding */
  bool may_have_lost; /* A type was removed, or is not known to have kept all its orders. */
  size_t findings_taken;
  ap_status failure;
} Sections;

/* The session has loaded the two products. The lists may be NULL. */
Sections *sections_begin(Session *session, const ap_parts *old_parts, const ap_parts *new_parts);

/* The callback for the library, with the sections as its data. */
bool sections_take_finding(const ap_finding *finding, void *data);

/* Writes what is left, and adds to the session's totals, whose stop and errors must be set. */
void sections_end(Sections *sections);

#endif
