/* A report takes the findings of one product, and a writer gives them a form.
 *
 * A run calls its writer's `open`, then makes a report for each file, then calls `close`. Reports
 * share nothing that changes, so each may be on a thread of its own. */
#ifndef REPORT_REPORT_H
#define REPORT_REPORT_H

#include "base/output.h"

#include <autoprove/finding.h>
#include <autoprove/parts.h>
#include <autoprove/product.h>
#include <autoprove/request.h>

enum {
  MOST_KINDS = 64
};

typedef uint64_t KindSet;
#define KIND_BIT(kind) ((KindSet)1 << (kind))
#define ALL_KINDS (~(KindSet)0)

/* How all reports of a run look. */
typedef struct Style {
  const struct Writer *writer;
  KindSet kinds; /* those that the command can find */
  ap_explain explain;
  bool can_explain; /* whether the command takes --explain */
  bool ranks;       /* Faults come with their numbers of orders, the worst first. */
  size_t most_fixes;
  bool several_files;
  bool compares; /* Findings are new or gone. */
  bool colour;
  size_t width;
  Strings assumptions;
  size_t shard; /* from 1, or 0 for a whole run */
  size_t shard_count;
  const Output *page; /* where page_writer writes, in place of standard output */
} Style;

/* What the summary tells, of one report or of all. */
typedef struct Totals {
  size_t findings[MOST_KINDS];
  size_t distinct[MOST_KINDS]; /* as the text shows them: once for all types of a file */
  size_t files;
  size_t types;
  size_t options; /* 0 for a command that does not go through the options */
  size_t skipped_helpers;
  size_t new_findings; /* these and the next three count in a comparison */
  size_t gone_findings;
  size_t changed_types;
  size_t undecided_types;
  size_t errors;
  ap_stop stop;
  const char *result; /* of a command with a single verdict, or NULL */
  const char *cause;  /* of a negative result, or NULL */
} Totals;

/* A rule of one among several files. */
typedef struct Citation {
  struct Report *source; /* needs only its region and report_set_product */
  size_t rule;
} Citation;

typedef VECTOR(Citation) Citations;

/* Make one with all fields up to `selected`, and the rest zero. */
typedef struct Report {
  Region *region;
  const Style *style;
  const ap_product *product;
  Output output;
  const bool *selected; /* for each type, whether it was asked about */

  const ap_parts *parts; /* the list that findings about nodes refer to */

  /* A joint report has the findings that all files make together. Its product is any of theirs. */
  bool is_joint;
  const Citations *citations; /* there: what explains the finding at hand, or NULL */

  /* In a comparison. */
  struct Report *before; /* of the old product, to cite its rules */
  const char *title;     /* in place of the file's name; "" for none */
  const char *type_name; /* in place of the type's own, or NULL */

  Totals totals;
  const char *numbering; /* the word for a rule's number, "clause" or "group"; NULL unless DIMACS */
  int variable_count;
  size_t type; /* of the finding that is being written */
  Chars rule_text;
  Strings part_names;
  void *state; /* the writer's */
} Report;

/* Each call may be NULL. */
typedef struct Writer {
  void (*open)(Output *output, const Style *style);
  void (*begin)(Report *report);
  void (*add)(Report *report, const ap_finding *finding);
  void (*end)(Report *report);
  void (*close)(Output *output, const Style *style, const Totals *totals);
} Writer;

extern const Writer text_writer;
extern const Writer listing_writer;
extern const Writer json_writer;
extern const Writer csv_writer;
extern const Writer proposal_rows_writer;
extern const Writer count_writer;
extern const Writer change_writer;

/* Prints nothing, for a command whose result is a file. */
extern const Writer silent_writer;

/* In the manner of SAT competitions: with models, with cores, and with one result for the run. */
extern const Writer model_writer;
extern const Writer core_writer;
extern const Writer result_writer;

void report_set_product(Report *report, const ap_product *product);
void report_begin(Report *report);
void report_add(Report *report, const ap_finding *finding);

/* Set the stop and the errors of the report's totals first. */
void report_end(Report *report);

/* Valid until the next call. */
const char *report_rule_text(Report *report, size_t rule);

void totals_add(Totals *sum, const Totals *part);
bool totals_are_complete(const Totals *totals);
bool totals_have_findings(const Totals *totals);

/* Why a run stopped: as JSON spells it, and as a phrase. */
const char *stop_name(ap_stop stop);
const char *stop_phrase(ap_stop stop);

#endif
