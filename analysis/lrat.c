/* Each step must follow by unit propagation: with its literals false, each hinted clause forces its
 * last open literal, until one has none. So all live clauses follow from the formula. Between steps
 * no literal has a value.
 *
 * Variable v has the literals 2v and 2v + 1 here. Variables that the formula lacks are numbered on
 * from its last, so that a huge one costs no more than any other. */
#include "analysis/lrat.h"

#include "analysis/lrat_store.h"
#include "base/names.h"
#include "base/scan.h"

#include <autoprove/solver.h>

#include <inttypes.h>

enum {
  LITERALS_BETWEEN_POLLS = 1 << 20
};

typedef struct Checker {
  Region *region;
  Scanner scanner;
  LratStore store;
  int variable_count;  /* of the formula */
  Names new_variables; /* by the bytes of their numbers */
  Chars is_false;      /* by literal */
  Words falsified;
  size_t work; /* literals visited since the last poll */

  /* The current step. */
  int64_t id;
  Words literals;
  VECTOR(int64_t) hints;
} Checker;

static Place step_place(const Checker *checker) {
  return (Place){.file = checker->scanner.text.name, .line = checker->scanner.line};
}

static _Noreturn void reject(const Checker *checker, const char *cause) {
  region_fail(checker->region, AP_ERROR_PROOF, step_place(checker), "step %" PRId64 ": %s",
              checker->id, cause);
}

static _Noreturn void reject_hint(const Checker *checker, int64_t hint, const char *cause) {
  region_fail(checker->region, AP_ERROR_PROOF, step_place(checker),
              "step %" PRId64 ": its hint, clause %" PRId64 ", %s", checker->id, hint, cause);
}

/* This is region_spend in place, since a call for each hint makes checking measurably slower. */
static void count_work(Checker *checker, size_t literals) {
  checker->work += literals + 1;
  if (checker->work < LITERALS_BETWEEN_POLLS)
    return;
  checker->work = 0;
  region_poll(checker->region);
}

static size_t number_new_variable(Checker *checker, int64_t variable) {
  size_t index =
      names_add(checker->region, &checker->new_variables, (const char *)&variable, sizeof variable);
  if (index >= AP_MAX_VARIABLE)
    region_fail(checker->region, AP_ERROR_INPUT, step_place(checker),
                "the proof has more than the limit of %d new variables", AP_MAX_VARIABLE);
  size_t number = (size_t)checker->variable_count + 1 + index;
  EXTEND(checker->region, &checker->is_false, 2 * number + 2);
  return number;
}

static void push_literal(Checker *checker, int64_t literal) {
  int64_t variable = literal < 0 ? -literal : literal;
  size_t number = variable <= checker->variable_count ? (size_t)variable
                                                      : number_new_variable(checker, variable);
  PUSH(checker->region, &checker->literals, (uint32_t)(2 * number + (literal < 0)));
}

static void load_formula(Checker *checker, const Cnf *cnf) {
  checker->variable_count = cnf->variable_count;
  EXTEND(checker->region, &checker->is_false, 2 * (size_t)cnf->variable_count + 2);
  for (size_t i = 0; i < cnf_count(cnf); i++) {
    Literals clause = cnf_clause(cnf, i);
    checker->literals.count = 0;
    for (size_t j = 0; j < clause.count; j++)
      push_literal(checker, clause.items[j]);
    lrat_store_add(&checker->store, (int64_t)i + 1, checker->literals.items, clause.count);
    count_work(checker, clause.count);
  }
}

static void falsify(Checker *checker, uint32_t literal) {
  PUSH(checker->region, &checker->falsified, literal);
  checker->is_false.items[literal] = 1;
}

/* Makes the step's literals false. Returns true if that is a conflict: the step is a tautology. */
static bool assume_opposite(Checker *checker) {
  for (size_t i = 0; i < checker->literals.count; i++) {
    uint32_t literal = checker->literals.items[i];
    if (checker->is_false.items[literal ^ 1])
      return true;
    falsify(checker, literal);
  }
  return false;
}

/* Returns true at a conflict. */
static bool follow_hint(Checker *checker, int64_t hint) {
  const LratClause *clause = lrat_store_find(&checker->store, hint);
  if (!clause)
    reject_hint(checker, hint, "does not exist or was deleted");
  count_work(checker, clause->size);
  /* The literals that are not false are all the same one just if their AND is their OR. That needs
   * no branch, and is right for repeated literals. */
  const char *is_false = checker->is_false.items;
  uint32_t in_all = UINT32_MAX;
  uint32_t in_any = 0;
  for (uint32_t i = 0; i < clause->size; i++) {
    uint32_t literal = clause->literals[i];
    uint32_t mask = -(uint32_t)is_false[literal];
    in_all &= literal | mask;
    in_any |= literal & ~mask;
  }
  if (in_any == 0)
    return true;
  if (in_all != in_any)
    reject_hint(checker, hint, "forces nothing: more than one of its literals can be true");
  falsify(checker, in_any ^ 1);
  return false;
}

static void check_step(Checker *checker) {
  if (lrat_store_find(&checker->store, checker->id))
    reject(checker, "a live clause already has this ID");
  bool has_conflict = assume_opposite(checker);
  for (size_t i = 0; i < checker->hints.count && !has_conflict; i++) {
    if (checker->hints.items[i] < 0)
      region_fail(checker->region, AP_ERROR_INPUT, step_place(checker),
                  "step %" PRId64 " is a RAT step (it has a negative hint), which is not supported",
                  checker->id);
    has_conflict = follow_hint(checker, checker->hints.items[i]);
  }
  if (!has_conflict && checker->hints.count == 0 && checker->literals.count > 0)
    reject(checker, "it has no hints, and RAT steps are not supported");
  if (!has_conflict)
    reject(checker, "its hints lead to no conflict");
  while (checker->falsified.count)
    checker->is_false.items[POP(&checker->falsified)] = 0;
}

static void read_step(Checker *checker) {
  Scanner *scanner = &checker->scanner;
  checker->literals.count = 0;
  checker->hints.count = 0;
  for (int64_t literal; (literal = scan_integer(scanner, "a literal or 0"));)
    push_literal(checker, literal);
  if (scan_blanks(scanner) == '\n')
    scan_fail(scanner, "the hints that LRAT has and DRAT lacks");
  for (int64_t hint; (hint = scan_integer(scanner, "a hint or 0"));)
    PUSH(checker->region, &checker->hints, hint);
}

static int64_t read_id(Scanner *scanner) {
  static const char expected[] = "a clause's ID (this must be LRAT, not DRAT)";
  if (scan_blanks(scanner) == '-')
    scan_fail(scanner, expected);
  return scan_integer(scanner, expected);
}

static void expect_line_end(Scanner *scanner) {
  if (scan_blanks(scanner) != '\n')
    scan_fail(scanner, "the end of the line");
}

/* Returns true if the line derives the empty clause. */
static bool check_line(Checker *checker) {
  Scanner *scanner = &checker->scanner;
  char first = scan_blanks(scanner);
  if (first == 'c' || first == '\n')
    return false;
  checker->id = read_id(scanner);
  if (scan_blanks(scanner) == 'd' && scan_word(scanner, "d")) {
    for (int64_t id; (id = read_id(scanner));)
      lrat_store_delete(&checker->store, id);
    expect_line_end(scanner);
    return false;
  }
  if (checker->id == 0)
    region_fail(checker->region, AP_ERROR_INPUT, step_place(checker), "a step's ID cannot be 0");
  read_step(checker);
  expect_line_end(scanner);
  check_step(checker);
  lrat_store_add(&checker->store, checker->id, checker->literals.items, checker->literals.count);
  return checker->literals.count == 0;
}

void lrat_check(const Cnf *cnf, Source *proof) {
  Region *region = proof->region;
  Checker checker = {
      .region = region, .scanner = {.region = region, .line = 1}, .store.region = region};
  Scanner *scanner = &checker.scanner;
  TextReader *reader = text_open(proof);
  load_formula(&checker, cnf);
  while (text_next(reader, &scanner->text)) {
    for (scanner->at = scanner->text.start; scanner->at < scanner->text.end;) {
      if (check_line(&checker))
        return;
      scan_past_line(scanner);
    }
    context_progress(region_context(region), "lines", scanner->line - 1, 0);
  }
  region_fail(region, AP_ERROR_PROOF, (Place){proof->name, scanner->line - 1, 0},
              "the proof ends without deriving the empty clause");
}

typedef struct ProofText {
  const Cnf *cnf;
  const char *text;
  size_t size;
} ProofText;

static void check_text(Region *region, void *data) {
  const ProofText *proof = data;
  lrat_check(proof->cnf, source_of_memory(region, "proof", proof->text, proof->size));
}

ap_status lrat_check_text(Region *region, const Cnf *cnf, const char *text, size_t size) {
  Region *scratch = region_child(region);
  ap_status status = region_try(scratch, check_text, &(ProofText){cnf, text, size});
  region_free(scratch);
  return status;
}
