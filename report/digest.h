/* The findings of a product in words, merged over its types.
 *
 * Findings with one kind and subject are one topic. Within a topic, those with the same details
 * are one entry, which knows the types that it holds in. */
#ifndef REPORT_DIGEST_H
#define REPORT_DIGEST_H

#include "base/names.h"
#include "report/report.h"

typedef struct Entry {
  ap_kind kind;
  int variable;   /* orders the topics of a kind */
  size_t topic;   /* see digest_subject */
  size_t details; /* see digest_details */
  Words types;    /* ascending; empty if the finding has no type, or the type is its subject */

  /* Set by digest_sort. Entries that are listed together have the same number, and those with
   * details have AP_NONE. */
  size_t list;
} Entry;

/* All zeros but for `scratch.region` is an empty digest. */
typedef struct Digest {
  VECTOR(Entry) entries;
  Names topics;
  Names details;
  Names entry_keys;
  Output scratch;
} Digest;

/* Returns the finding's topic. */
size_t digest_add(Digest *digest, Report *report, const ap_finding *finding);

/* The fields that are shown as details, as indented lines. */
void digest_compose_details(Output *output, Report *report, const ap_finding *finding);

/* Sorts by kind, then by list, with the list of most types first, then by topic. Call it once,
 * after the last finding. */
void digest_sort(Digest *digest, Region *region);

const char *digest_subject(const Digest *digest, const Entry *entry);

/* Indented lines, or "" if there are none. */
const char *digest_details(const Digest *digest, const Entry *entry);

#endif
