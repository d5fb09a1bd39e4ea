/* Each finding must be true, and none may be missing. */
#include "fuzz/questions.h"

#include "tests/support/replay.h"

#include <stdlib.h>

enum {
  MOST_LISTED_ORDERS = 1 << SUBJECT_MOST_VARIABLES
};

typedef struct Question {
  const Subject *subject;
  ap_context *context;
  ap_request *request;
  uint64_t variant; /* selects among the question's settings */
  size_t forced_options;
  size_t listed_orders;
} Question;

static size_t size_of(VariableSet set) {
  return (size_t)__builtin_popcount(set);
}

static void judge_order(const Subject *subject, const ap_finding *finding, VariableSet kept) {
  VariableSet chosen = variable_set(finding->order, finding->order_count);
  EXPECT(subject_has_order(subject, finding->type, kept, chosen), "an order breaks the rules");
}

static void judge_extreme(const Subject *subject, const ap_finding *finding) {
  const Words *orders = &subject->orders[finding->type];
  VariableSet options = subject_options(subject, finding->type);
  for (size_t i = 0; i < orders->count; i++) {
    size_t size = size_of(orders->items[i] & options);
    EXPECT(finding->extreme != AP_EXTREME_MIN || size >= finding->bound, "an order is smaller");
    EXPECT(finding->extreme != AP_EXTREME_MAX || size <= finding->bound, "an order is larger");
    EXPECT(finding->kind != AP_KIND_IMPOSSIBLE_SIZE || size != finding->bound, "the size exists");
  }
}

static void judge_count(const Subject *subject, const ap_finding *finding) {
  size_t count = subject_count(subject, finding->type, subject_counted(subject), finding->variable);
  EXPECT(strtoull(finding->orders, NULL, 10) == count, "%s orders, not %zu", finding->orders,
         count);
}

static void judge_against_orders(const Subject *subject, const ap_finding *finding) {
  size_t type = finding->type;
  int option = finding->variable;
  switch (finding->kind) {
  case AP_KIND_UNSATISFIABLE:
    EXPECT(!subject_allows(subject, type, 0), "the type can be built");
    break;
  case AP_KIND_INADMISSIBLE:
    EXPECT(!subject_allows(subject, type, option), "option %d can be chosen", option);
    break;
  case AP_KIND_NECESSARY:
    EXPECT(!subject_allows(subject, type, -option), "option %d can be left out", option);
    break;
  case AP_KIND_INFLUENCE:
    EXPECT(subject_allows(subject, type, option) == (finding->influence >= 0), "wrong influence");
    break;
  case AP_KIND_SATISFIABLE:
  case AP_KIND_ORDER:
    judge_order(subject, finding, subject_options(subject, type));
    judge_extreme(subject, finding);
    break;
  case AP_KIND_IMPOSSIBLE_SIZE:
    judge_extreme(subject, finding);
    break;
  case AP_KIND_LISTED_ORDER:
    judge_order(subject, finding, subject_counted(subject) & subject_options(subject, type));
    break;
  case AP_KIND_COUNT:
  case AP_KIND_OPTION_COUNT:
    judge_count(subject, finding);
    break;
  default:
    break;
  }
}

static bool judge(const ap_finding *finding, void *data) {
  Question *question = data;
  const Subject *subject = question->subject;
  question->forced_options +=
      finding->kind == AP_KIND_INADMISSIBLE || finding->kind == AP_KIND_NECESSARY;
  question->listed_orders += finding->kind == AP_KIND_LISTED_ORDER;
  for (size_t i = 0; i < finding->because_count; i++)
    EXPECT(finding->because[i] < ap_product_rule_count(subject->product), "no such rule");
  if (finding->proof)
    replay_steps(subject->input->region, finding->proof);
  if (finding->kind == AP_KIND_CHANGE)
    EXPECT(!finding->type_change->lost && !finding->type_change->gained, "it differs from itself");
  if (subject->is_small)
    judge_against_orders(subject, finding);
  return true;
}

/* Whether the findings are all there, and brute force can tell how many there should be. */
static bool is_whole(const Question *question, ap_status status) {
  return input_finished(question->subject->input, status) && question->subject->is_small;
}

typedef ap_status (*Analysis)(ap_context *, const ap_product *, const ap_request *,
                              ap_finding_callback, void *);

static bool run(Question *question, Analysis analysis) {
  const ap_product *product = question->subject->product;
  return is_whole(question,
                  analysis(question->context, product, question->request, judge, question));
}

static void ask_check(Question *question) {
  const Subject *subject = question->subject;
  ap_request_explain(question->request, (ap_explain)(question->variant % 3));
  ap_request_fixes(question->request, question->variant / 3 % 2);
  if (!run(question, ap_check))
    return;
  size_t forced = 0;
  for (size_t type = 0; type < subject->type_count; type++)
    for (int option = 1; option <= subject->variable_count; option++)
      forced += assignment_has(subject_options(subject, type), option) &&
                subject_allows(subject, type, option) != subject_allows(subject, type, -option);
  EXPECT(question->forced_options == forced, "%zu of %zu", question->forced_options, forced);
}

static void ask_solve(Question *question) {
  /* The calls of an incremental file are about some of its clauses, and not about its orders. */
  Subject subject = *question->subject;
  subject.is_small &= ap_product_format(subject.product) != AP_FORMAT_INCCNF;
  Question about_calls = *question;
  about_calls.subject = &subject;
  ap_request_strategy(question->request, (ap_strategy)(question->variant % 2));
  run(&about_calls, ap_solve);
}

static void ask_mus(Question *question) {
  ap_request_explain(question->request, AP_EXPLAIN_PROOF);
  run(question, ap_mus);
}

static void ask_redundant(Question *question) {
  ap_request_explain(question->request, (ap_explain)(question->variant % 3));
  ap_request_pairwise(question->request, question->variant / 3 % 2);
  run(question, ap_redundant);
}

static void ask_count(Question *question) {
  ap_request_per_option(question->request, question->variant % 2);
  run(question, ap_count);
}

static void ask_enumerate(Question *question) {
  const Subject *subject = question->subject;
  ap_listing listing = question->variant % 2 ? AP_LIST_IMPLICANTS : AP_LIST_ORDERS;
  ap_status status = ap_enumerate(question->context, subject->product, question->request, listing,
                                  NULL, MOST_LISTED_ORDERS, judge, question);
  if (!is_whole(question, status) || listing != AP_LIST_ORDERS)
    return;
  size_t count = 0;
  for (size_t type = 0; type < subject->type_count; type++)
    count += subject_count(subject, type, subject_counted(subject), 0);
  EXPECT(question->listed_orders == count, "%zu of %zu orders", question->listed_orders, count);
}

static void ask_measures(Question *question) {
  const ap_product *product = question->subject->product;
  size_t size = question->variant % SUBJECT_MOST_VARIABLES;
  run(question, ap_influence);
  run(question, ap_extreme_orders);
  is_whole(question, ap_order_of_size(question->context, product, NULL, size, judge, question));
  is_whole(question, ap_graph(question->context, product, NULL, NULL, judge, question));
}

static void ask_diff(Question *question) {
  const ap_product *product = question->subject->product;
  is_whole(question, ap_diff(question->context, product, product, NULL, judge, question));
  EXPECT(question->forced_options == 0, "a finding is new, and nothing changed");
}

void ask_a_question(const Subject *subject, uint64_t choice) {
  static void (*const questions[])(Question *) = {
      ask_check, ask_solve,     ask_mus,      ask_redundant,
      ask_count, ask_enumerate, ask_measures, ask_diff,
  };
  Question question = {.subject = subject,
                       .context = subject->input->context,
                       .request = input_new_request(subject->input),
                       .variant = choice / LENGTH(questions)};
  questions[choice % LENGTH(questions)](&question);
}
