/* Sequences of calls to a store of formulas. Each formula has its truth table beside it. */
#include "fuzz/targets.h"

#include "fuzz/subject.h"

enum {
  VARIABLE_COUNT = 5,
  ROW_COUNT = 1 << VARIABLE_COUNT,
  MOST_OPERANDS = 6,
  MOST_CALLS = 40 /* Each can multiply the length of a formula's text. */
};

/* Bit i of the table is the value under assignment i. */
typedef struct Known {
  ap_formula formula;
  uint32_t table;
} Known;

typedef struct Workshop {
  Input *input;
  ap_formula_store *store;
  ap_solver *solver;
  VECTOR(Known) made; /* first the variables */
} Workshop;

static bool row_of(uint32_t table, VariableSet row) {
  return table >> row & 1;
}

static Known pick(Workshop *workshop) {
  return workshop->made.items[input_below(workshop->input, workshop->made.count)];
}

static Known make_not(Workshop *workshop) {
  Known operand = pick(workshop);
  return (Known){ap_formula_not(workshop->store, operand.formula), ~operand.table};
}

static Known make_junction(Workshop *workshop) {
  ap_formula operands[MOST_OPERANDS];
  size_t count = input_below(workshop->input, MOST_OPERANDS + 1);
  uint32_t all = UINT32_MAX;
  uint32_t any = 0;
  for (size_t i = 0; i < count; i++) {
    Known operand = pick(workshop);
    operands[i] = operand.formula;
    all &= operand.table;
    any |= operand.table;
  }
  if (input_below(workshop->input, 2))
    return (Known){ap_formula_and(workshop->store, operands, count), all};
  return (Known){ap_formula_or(workshop->store, operands, count), any};
}

static Known make_arrow(Workshop *workshop) {
  Known a = pick(workshop);
  Known b = pick(workshop);
  if (input_below(workshop->input, 2))
    return (Known){ap_formula_implies(workshop->store, a.formula, b.formula), ~a.table | b.table};
  return (Known){ap_formula_iff(workshop->store, a.formula, b.formula), ~(a.table ^ b.table)};
}

static int64_t take_weight(Input *input) {
  static const int64_t scales[] = {1, 1, 1, 1000000000000000};
  int64_t small = (int64_t)input_below(input, 16) - 5;
  return small * scales[input_below(input, LENGTH(scales))];
}

static Known make_sum(Workshop *workshop) {
  ap_formula operands[MOST_OPERANDS];
  int64_t weights[MOST_OPERANDS];
  int64_t sums[ROW_COUNT] = {0};
  size_t count = input_below(workshop->input, MOST_OPERANDS + 1);
  bool is_weighted = input_below(workshop->input, 2);
  for (size_t i = 0; i < count; i++) {
    Known operand = pick(workshop);
    operands[i] = operand.formula;
    weights[i] = is_weighted ? take_weight(workshop->input) : 1;
    for (VariableSet row = 0; row < ROW_COUNT; row++)
      sums[row] += row_of(operand.table, row) ? weights[i] : 0;
  }
  ap_comparison comparison = (ap_comparison)input_below(workshop->input, AP_GREATER + 1);
  int64_t bound = take_weight(workshop->input);
  uint32_t table = 0;
  for (VariableSet row = 0; row < ROW_COUNT; row++) {
    const bool outcomes[] = {[AP_LESS] = (sums[row] < bound),
                             [AP_AT_MOST] = (sums[row] <= bound),
                             [AP_EXACTLY] = (sums[row] == bound),
                             [AP_AT_LEAST] = (sums[row] >= bound),
                             [AP_GREATER] = (sums[row] > bound)};
    table |= (uint32_t)outcomes[comparison] << row;
  }
  return (Known){ap_formula_sum(workshop->store, operands, is_weighted ? weights : NULL, count,
                                comparison, bound),
                 table};
}

static uint32_t substituted_table(uint32_t table, int variable, uint32_t replacement) {
  uint32_t result = 0;
  for (VariableSet row = 0; row < ROW_COUNT; row++) {
    VariableSet without = row & ~variable_bit(variable);
    VariableSet source = row_of(replacement, row) ? without | variable_bit(variable) : without;
    result |= (uint32_t)row_of(table, source) << row;
  }
  return result;
}

static Known make_substitution(Workshop *workshop) {
  Known known = pick(workshop);
  Known replacement = pick(workshop);
  int variable = 1 + (int)input_below(workshop->input, VARIABLE_COUNT);
  return (Known){
      ap_formula_substitute(workshop->store, known.formula, &variable, &replacement.formula, 1),
      substituted_table(known.table, variable, replacement.table)};
}

static Known make_restriction(Workshop *workshop) {
  Known known = pick(workshop);
  int literal = input_literal(workshop->input, VARIABLE_COUNT);
  return (Known){ap_formula_restrict(workshop->store, known.formula, &literal, 1),
                 substituted_table(known.table, MAX(literal, -literal), literal > 0 ? ~0U : 0)};
}

static Known make_normal_form(Workshop *workshop) {
  Known known = pick(workshop);
  known.formula = input_below(workshop->input, 2) ? ap_formula_nnf(workshop->store, known.formula)
                                                  : ap_formula_dnf(workshop->store, known.formula);
  return known;
}

static Known print_and_parse(Workshop *workshop) {
  Known known = pick(workshop);
  const char *text = ap_formula_print(workshop->store, known.formula);
  known.formula = text ? ap_formula_parse(workshop->store, text) : AP_NO_FORMULA;
  return known;
}

static void judge_in_solver(Workshop *workshop, Known known) {
  for (VariableSet row = 0; row < ROW_COUNT; row++) {
    int assumptions[VARIABLE_COUNT];
    for (int variable = 1; variable <= VARIABLE_COUNT; variable++)
      assumptions[variable - 1] =
          ap_solver_literal(workshop->store, assignment_has(row, variable) ? variable : -variable);
    ap_status verdict = ap_solver_solve(workshop->solver, assumptions, VARIABLE_COUNT);
    EXPECT(verdict == (row_of(known.table, row) ? AP_SAT : AP_UNSAT), "wrong clauses");
  }
}

static Known encode(Workshop *workshop) {
  Known known = pick(workshop);
  ap_cnf_mode mode = (ap_cnf_mode)input_below(workshop->input, AP_CNF_PG + 1);
  EXPECT(ap_solver_mark(workshop->solver) == AP_OK, "no mark");
  if (ap_solver_add_formula(workshop->solver, workshop->store, known.formula, mode) == AP_OK)
    judge_in_solver(workshop, known);
  else
    known.formula = AP_NO_FORMULA;
  EXPECT(ap_solver_undo(workshop->solver) == AP_OK, "no undo");
  return known;
}

static Known compare(Workshop *workshop) {
  Known a = pick(workshop);
  Known b = pick(workshop);
  bool entails = false;
  if (ap_formula_entails(workshop->store, a.formula, b.formula, &entails) != AP_OK)
    return (Known){AP_NO_FORMULA, 0};
  EXPECT(entails == ((a.table & ~b.table) == 0), "wrong entailment");
  return a;
}

static uint32_t evaluated_table(Workshop *workshop, ap_formula formula) {
  uint32_t table = 0;
  for (VariableSet row = 0; row < ROW_COUNT; row++)
    table |= (uint32_t)assignment_satisfies(workshop->store, row, formula) << row;
  return table;
}

/* Returns false if a limit stopped the call. */
static bool make_a_call(Workshop *workshop) {
  static Known (*const calls[])(Workshop *) = {
      make_not,         make_junction,    make_arrow,      make_sum, make_substitution,
      make_restriction, make_normal_form, print_and_parse, encode,   compare,
  };
  Input *input = workshop->input;
  ap_formula_store_set_context(workshop->store, input->context);
  Known known = calls[input_below(input, LENGTH(calls))](workshop);
  ap_formula_store_set_context(workshop->store, NULL);
  if (known.formula == AP_NO_FORMULA) {
    ap_status status = ap_formula_store_status(workshop->store);
    EXPECT(status == AP_UNKNOWN || status == AP_ERROR_INPUT, "%s", ap_status_text(status));
    return false;
  }
  EXPECT(evaluated_table(workshop, known.formula) == known.table, "wrong formula");
  PUSH(input->region, &workshop->made, known);
  return true;
}

void fuzz_formula_calls(Input *input) {
  /* Names that the printer has to quote, or might. */
  static const char *const names[VARIABLE_COUNT] = {"a", "tow bar", "7", "any", "\"\\"};
  Workshop workshop = {.input = input, .store = input_new_store(input), .solver = ap_solver_new()};
  EXPECT(workshop.solver, "no solver");
  for (int variable = 1; variable <= VARIABLE_COUNT; variable++) {
    Known known = {ap_formula_variable(workshop.store, names[variable - 1]), 0};
    for (VariableSet row = 0; row < ROW_COUNT; row++)
      known.table |= (uint32_t)assignment_has(row, variable) << row;
    PUSH(input->region, &workshop.made, known);
  }
  for (int calls = 0; calls < MOST_CALLS && input->size > 0; calls++)
    if (!make_a_call(&workshop))
      break;
  ap_solver_free(workshop.solver);
}
