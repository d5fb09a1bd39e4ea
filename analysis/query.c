/* `query`: does a type have an order that satisfies a formula (Zengler, Algorithm 4.4)? If not, the
 * query's choices are minimised together with the rules. */
#include "analysis/explain.h"
#include "analysis/fixes.h"
#include "analysis/optimum.h"
#include "analysis/query_choices.h"
#include "analysis/type_jobs.h"
#include "base/names.h"

#include <autoprove/analysis.h>

typedef struct Query {
  const char *text;
  Choices choices;
  Cnf switched; /* the clauses of all choices, which hold only where `asked` does */
  int asked;
} Query;

typedef struct Answer {
  bool known;
  ap_finding finding;
} Answer;

/* Leaves out type values and families, so that types can have the same order. */
static void read_options(const Prover *prover, ap_finding *finding) {
  Ints options = {0};
  RESERVE(prover->region, &options, 1); /* An order without options is not NULL. */
  inquiry_options(prover->region, prover->inquiry, prover->type, &options);
  for (size_t i = 0; i < options.count; i++)
    if (solver_holds(prover->solver, options.items[i]))
      options.items[finding->order_count++] = options.items[i];
  finding->order = options.items;
}

/* The core has a group for each choice, from `groups` on. */
static void cite_choices(Region *region, const Choices *choices, const Group *groups,
                         ap_finding *finding) {
  Strings texts = {0};
  Strings unknown = {0};
  Names seen = {0};
  for (size_t i = 0; i < choices->list.count; i++) {
    const Choice *choice = &choices->list.items[i];
    if (groups[i].need != NEED_YES)
      continue;
    PUSH(region, &texts, choice->text);
    for (size_t k = 0; k < choice->unknown_names.count; k++) {
      const char *name = choice->unknown_names.items[k];
      if (names_add(region, &seen, name, strlen(name)) == unknown.count)
        PUSH(region, &unknown, name);
    }
  }
  finding->conjuncts = texts.items;
  finding->conjunct_count = texts.count;
  finding->unknown_names = unknown.items;
  finding->unknown_name_count = unknown.count;
}

/* Appends clauses `first` up to `end` such that they hold only where `on` does. */
static void add_switched(Region *region, const Cnf *cnf, size_t first, size_t end, int on,
                         Cnf *switched) {
  Ints room = {0};
  for (size_t i = first; i < end; i++) {
    Literals clause = clause_or(region, &room, cnf_clause(cnf, i), -on);
    cnf_add(region, switched, clause.items, clause.count);
  }
  region_release(region, room.items);
}

static void find_choices_to_give_up(const Prover *prover, const Choices *choices,
                                    ap_finding *finding) {
  Region *scratch = region_child(prover->region);
  Cnf switched = {.variable_count = choices->cnf.variable_count};
  Ints wishes = {0};
  for (size_t i = 0; i < choices->list.count; i++) {
    const Choice *choice = &choices->list.items[i];
    PUSH(scratch, &wishes, cnf_new_variable(scratch, &switched));
    add_switched(scratch, &choices->cnf, choice->first_clause, choice->end_clause, LAST(&wishes),
                 &switched);
  }
  Solver *solver = prover_solver_of_type(prover);
  clauses_load(solver, &switched);
  optimum_find(scratch, solver, &wishes, &(Optimum){0});
  Strings texts = {0};
  for (size_t i = 0; i < wishes.count; i++)
    if (!solver_holds(solver, wishes.items[i]))
      PUSH(prover->region, &texts, choices->list.items[i].text);
  finding->give_up = texts.items;
  finding->give_up_count = texts.count;
  solver_free(solver);
  region_free(scratch);
}

static void explain_forbidden(Prover *prover, const Choices *choices, ap_finding *finding) {
  Core *core = explain_begin(prover, rules_of_refutation(prover));
  size_t first_group = core->groups.count;
  for (size_t i = 0; i < choices->list.count; i++) {
    const Choice *choice = &choices->list.items[i];
    core_open_group(core, AP_ORIGIN_ASSUMPTION, AP_NONE, NEED_UNKNOWN);
    core_add_range(core, &choices->cnf, choice->first_clause, choice->end_clause);
  }
  Explanation explanation = explain_end(prover);
  fixes_find(prover, &choices->cnf, &explanation);
  if (explanation.has_fixes)
    find_choices_to_give_up(prover, choices, finding);
  explanation_attach(&explanation, finding);
  cite_choices(prover->region, choices, core->groups.items + first_group, finding);
}

static void answer_type(Prover *prover, void *result) {
  const Query *query = prover->inquiry->arguments;
  if (!prover->solver) {
    prover_load(prover, true);
    clauses_load(prover->solver, &query->switched);
  }
  ap_finding finding = {.type = prover->type, .query = query->text};
  if (!prover_allows(prover, -query->asked)) {
    finding.kind = AP_KIND_UNSATISFIABLE;
    explain_finding(prover, &finding);
  } else if (prover_allows(prover, query->asked)) {
    finding.kind = AP_KIND_ALLOWED;
    read_options(prover, &finding);
  } else {
    finding.kind = AP_KIND_FORBIDDEN;
    explain_forbidden(prover, &query->choices, &finding);
  }
  *(Answer *)result = (Answer){true, finding};
}

static void report_answer(Inquiry *inquiry, size_t type, const void *result) {
  (void)type;
  const Answer *answer = result;
  if (answer->known)
    inquiry_report(inquiry, &answer->finding);
}

static void add_switch(Region *region, Query *query) {
  const Cnf *cnf = &query->choices.cnf;
  query->switched.variable_count = cnf->variable_count;
  query->asked = cnf_new_variable(region, &query->switched);
  add_switched(region, cnf, 0, cnf_count(cnf), query->asked, &query->switched);
}

static void answer_query(Inquiry *inquiry) {
  Query *query = inquiry->arguments;
  query->choices = choices_parse(inquiry->region, inquiry->product, query->text,
                                 inquiry->assumed.variable_count);
  add_switch(inquiry->region, query);
  inquiry_shard_types(inquiry);
  for_each_type(inquiry, &(TypeJobs){sizeof(Answer), answer_type, report_answer});
}

ap_status ap_query(ap_context *context, const ap_product *product, const ap_request *request,
                   const char *formula, ap_finding_callback callback, void *data) {
  if (!formula)
    return context_error(context, AP_ERROR_USAGE, "the formula is NULL");
  Query query = {.text = formula};
  Inquiry inquiry = INQUIRY(product, request, callback, data);
  inquiry.arguments = &query;
  return inquiry_run(context, inquiry, answer_query);
}
