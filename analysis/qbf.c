/* `qbf`: is a quantified formula true, and if it has free names, for which of their values? This
 * file reads the question and keeps the answer. The search is in compile/qbf_*.c. */
#include "cnf/as_formula.h"
#include "cnf/dimacs.h"
#include "cnf/prenex.h"
#include "compile/qbf_eliminate.h"
#include "compile/qbf_negate.h"
#include "compile/qbf_solver.h"
#include "formula/print.h"
#include "product/format.h"
#include "product/variable_name.h"

#include <autoprove/qbf.h>

typedef struct Answer {
  ap_qbf_answer shown; /* first, so that its address is the answer's */
  Region *region;
  bool is_true;
} Answer;

typedef struct Question {
  const char *path;
  const char *text; /* NULL to read the file */
  size_t size;
  Answer *answer;
} Question;

/* `formula` is NULL for QDIMACS. */
static void decide(QbfSolver *solver, const QuantifiedFormula *formula, Answer *answer) {
  answer->is_true = qbf_is_true(solver, (Literals){0});
  Literals winning = qbf_winning_values(solver);
  const char **names = NEW_ARRAY(answer->region, const char *, winning.count);
  bool *values = NEW_ARRAY(answer->region, bool, winning.count);
  for (size_t i = 0; i < winning.count; i++) {
    int variable = abs(winning.items[i]);
    NumberText room;
    const char *name = formula ? quantified_name(formula, variable) : number_text(variable, &room);
    names[i] = region_string(answer->region, name, strlen(name));
    values[i] = winning.items[i] > 0;
  }
  answer->shown.names = names;
  answer->shown.values = values;
  answer->shown.value_count = winning.count;
}

static void answer_formula(Region *scratch, Text text, Answer *answer) {
  QuantifiedFormula formula = quantified_parse(scratch, text);
  Qbf qbf = prenex_form(scratch, &formula, false);
  Qbf negation = prenex_form(scratch, &formula, true);
  if (formula.free.count == 0) {
    decide(qbf_solver_new(scratch, &qbf, &negation), &formula, answer);
    return;
  }
  Cnf terms = qbf_eliminate(scratch, &qbf, &negation);
  Output output = {.region = answer->region};
  formula_print(&output, formula.store, cnf_as_formula(formula.store, &terms, NODE_OR),
                quantified_name, &formula);
  answer->shown.equivalent = output_string(&output);
  answer->is_true = cnf_count(&terms) > 0;
}

static void answer_question(Region *region, void *data) {
  Question *question = data;
  Answer *answer = question->answer = NEW(region, Answer);
  answer->region = region;
  Region *scratch = region_child(region);
  Source *source = question->text
                       ? source_of_memory(scratch, question->path, question->text, question->size)
                       : source_open(scratch, question->path);
  TextReader *reader = text_open(source);
  ap_format format;
  answer->shown.is_qdimacs = format_of_ending(question->path, &format) ? format == AP_FORMAT_DIMACS
                                                                       : content_is_dimacs(reader);
  if (answer->shown.is_qdimacs) {
    Qbf qbf = qdimacs_read(scratch, source, reader);
    decide(qbf_solver_new(scratch, &qbf, qbf_negate(scratch, &qbf)), NULL, answer);
  } else {
    answer_formula(scratch, text_whole(reader), answer);
  }
  region_free(scratch);
}

static ap_status ask(ap_context *context, Question question, bool has_input,
                     ap_qbf_answer **answer) {
  if (answer)
    *answer = NULL;
  if (!answer || !has_input)
    return context_error(context, AP_ERROR_USAGE, "the input or the place for the answer is NULL");
  ap_status status = region_make_handle(context, answer_question, &question);
  if (status != AP_OK)
    return status;
  *answer = &question.answer->shown;
  return question.answer->is_true ? AP_SAT : AP_UNSAT;
}

ap_status ap_qbf_decide(ap_context *context, const char *path, ap_qbf_answer **answer) {
  return ask(context, (Question){.path = path}, path != NULL, answer);
}

ap_status ap_qbf_decide_text(ap_context *context, const char *name, const char *text, size_t size,
                             ap_qbf_answer **answer) {
  return ask(context, (Question){.path = name, .text = text, .size = size}, name && text, answer);
}

void ap_qbf_answer_free(ap_qbf_answer *answer) {
  if (answer)
    region_free(((Answer *)answer)->region);
}
