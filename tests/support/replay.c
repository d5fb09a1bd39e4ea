/* Checks proofs by resolution, by unit propagation along hints, and by unit propagation alone. */
#include "tests/support/replay.h"

#include "tests/support/oracle.h"
#include "tests/support/test.h"

#include <stdlib.h>

typedef struct Known {
  Literals clause;
  bool alive;
} Known;

typedef struct Checker {
  Region *region;
  const char *text;    /* what is still unread */
  VECTOR(Known) known; /* by ID */
  int variable_count;
  bool *is_true;      /* by literal, so also at negative indices */
  Sizes *occurrences; /* likewise: the IDs of the clauses that hold it */
  Ints trail;
  Sizes short_clauses;
  bool refuted;
} Checker;

static bool is_subset(Literals part, Literals whole) {
  for (size_t i = 0; i < part.count; i++)
    if (!oracle_contains(whole, part.items[i]))
      return false;
  return true;
}

bool replay_same_clause(Literals a, Literals b) {
  return is_subset(a, b) && is_subset(b, a);
}

static void resolve(Region *region, Ints *clause, Literals premise, int pivot) {
  EXPECT(oracle_contains(premise, pivot), "the premise lacks the pivot %d", pivot);
  EXPECT(oracle_contains(LITERALS_OF(clause), -pivot), "the resolvent lacks %d", -pivot);
  size_t kept = 0;
  for (size_t i = 0; i < clause->count; i++)
    if (clause->items[i] != -pivot)
      clause->items[kept++] = clause->items[i];
  clause->count = kept;
  for (size_t i = 0; i < premise.count; i++)
    if (premise.items[i] != pivot && !oracle_contains(LITERALS_OF(clause), premise.items[i]))
      PUSH(region, clause, premise.items[i]);
}

static Literals premise_of(const ap_proof *proof, size_t index, size_t position) {
  size_t premise = ap_proof_step(proof, index)->premises[position];
  EXPECT(premise < index, "step %zu rests on the later step %zu", index, premise);
  const ap_step *step = ap_proof_step(proof, premise);
  return (Literals){step->literals, step->literal_count};
}

void replay_steps(Region *region, const ap_proof *proof) {
  size_t length = ap_proof_length(proof);
  EXPECT(length > 0 && !ap_proof_step(proof, length), "the proof has no proper end");
  EXPECT(ap_proof_step(proof, length - 1)->literal_count == 0, "the last clause is not empty");
  Ints clause = {0};
  for (size_t index = 0; index < length; index++) {
    const ap_step *step = ap_proof_step(proof, index);
    EXPECT((step->origin == AP_ORIGIN_RESOLUTION) == (step->premise_count > 0),
           "the premises of step %zu do not fit its origin", index);
    if (step->premise_count == 0)
      continue;
    EXPECT(step->pivots[0] == 0, "the first pivot of step %zu is not 0", index);
    Literals first = premise_of(proof, index, 0);
    clause.count = 0;
    APPEND(region, &clause, first.items, first.count);
    for (size_t i = 1; i < step->premise_count; i++)
      resolve(region, &clause, premise_of(proof, index, i), step->pivots[i]);
    Literals claimed = {step->literals, step->literal_count};
    EXPECT(replay_same_clause(LITERALS_OF(&clause), claimed), "step %zu is wrong", index);
  }
}

static int read_number(Checker *checker) {
  char *end;
  long number = strtol(checker->text, &end, 10);
  EXPECT(end != checker->text, "no number at \"%.20s\"", checker->text);
  checker->text = end + strspn(end, " \n");
  return (int)number;
}

static Literals read_list(Checker *checker) {
  Ints list = {0};
  for (int number; (number = read_number(checker));)
    PUSH(checker->region, &list, number);
  return LITERALS_OF(&list);
}

static Literals read_clause(Checker *checker) {
  Literals clause = read_list(checker);
  for (size_t i = 0; i < clause.count; i++)
    EXPECT(abs(clause.items[i]) <= checker->variable_count, "%d is foreign", clause.items[i]);
  return clause;
}

static bool read_deletion(Checker *checker) {
  bool found = *checker->text == 'd';
  checker->text += found;
  return found;
}

static void learn(Checker *checker, size_t id, Literals clause) {
  EXPECT(id >= checker->known.count, "the ID %zu does not ascend", id);
  EXTEND(checker->region, &checker->known, id);
  PUSH(checker->region, &checker->known, (Known){clause, true});
  for (size_t i = 0; i < clause.count; i++)
    PUSH(checker->region, &checker->occurrences[clause.items[i]], id);
  if (clause.count == 0 || is_subset(clause, (Literals){clause.items, 1}))
    PUSH(checker->region, &checker->short_clauses, id);
  checker->refuted = clause.count == 0;
}

static Known *known_at(Checker *checker, int id) {
  EXPECT(id > 0 && (size_t)id < checker->known.count && checker->known.items[id].alive,
         "there is no clause %d", id);
  return &checker->known.items[id];
}

static void assign(Checker *checker, int literal) {
  checker->is_true[literal] = true;
  PUSH(checker->region, &checker->trail, literal);
}

static void assume_opposite(Checker *checker, Literals clause) {
  while (checker->trail.count)
    checker->is_true[POP(&checker->trail)] = false;
  for (size_t i = 0; i < clause.count; i++)
    assign(checker, -clause.items[i]);
}

typedef enum Effect {
  EFFECT_NONE,
  EFFECT_UNIT,
  EFFECT_CONFLICT
} Effect;

static Effect apply(Checker *checker, Literals clause) {
  int open = 0;
  for (size_t i = 0; i < clause.count; i++) {
    int literal = clause.items[i];
    if (checker->is_true[-literal])
      continue;
    if (checker->is_true[literal] || (open && open != literal))
      return EFFECT_NONE;
    open = literal;
  }
  if (!open)
    return EFFECT_CONFLICT;
  assign(checker, open);
  return EFFECT_UNIT;
}

static void check_lrat_line(Checker *checker) {
  int id = read_number(checker);
  if (read_deletion(checker)) {
    Literals deleted = read_list(checker);
    for (size_t i = 0; i < deleted.count; i++)
      known_at(checker, deleted.items[i])->alive = false;
    return;
  }
  Literals clause = read_clause(checker);
  Literals hints = read_list(checker);
  assume_opposite(checker, clause);
  Effect effect = EFFECT_UNIT;
  for (size_t i = 0; i < hints.count && effect == EFFECT_UNIT; i++)
    effect = apply(checker, known_at(checker, hints.items[i])->clause);
  EXPECT(effect == EFFECT_CONFLICT, "the hints of clause %d lead to no conflict", id);
  learn(checker, (size_t)id, clause);
}

static bool any_conflicts(Checker *checker, const Sizes *ids) {
  for (size_t i = 0; i < ids->count; i++) {
    const Known *known = &checker->known.items[ids->items[i]];
    if (known->alive && apply(checker, known->clause) == EFFECT_CONFLICT)
      return true;
  }
  return false;
}

static void delete_copy_of(Checker *checker, Literals clause) {
  EXPECT(clause.count > 0, "the empty clause is deleted");
  const Sizes *ids = &checker->occurrences[clause.items[0]];
  for (size_t i = 0; i < ids->count; i++) {
    Known *known = &checker->known.items[ids->items[i]];
    if (known->alive && replay_same_clause(known->clause, clause)) {
      known->alive = false;
      return;
    }
  }
  ck_abort_msg("a clause is deleted that is not there");
}

static void check_drat_line(Checker *checker) {
  if (read_deletion(checker)) {
    delete_copy_of(checker, read_clause(checker));
    return;
  }
  Literals clause = read_clause(checker);
  assume_opposite(checker, clause);
  bool conflict = any_conflicts(checker, &checker->short_clauses);
  for (size_t i = 0; i < checker->trail.count && !conflict; i++)
    conflict = any_conflicts(checker, &checker->occurrences[-checker->trail.items[i]]);
  EXPECT(conflict, "a lemma does not follow by unit propagation");
  learn(checker, checker->known.count, clause);
}

static void check_trace_line(Checker *checker) {
  int id = read_number(checker);
  Literals clause = read_clause(checker);
  Literals premises = read_list(checker);
  Literals pivots = read_list(checker);
  if (premises.count == 0) {
    EXPECT(replay_same_clause(known_at(checker, id)->clause, clause), "%d is misquoted", id);
    checker->refuted = clause.count == 0;
    return;
  }
  EXPECT(pivots.count + 1 == premises.count, "clause %d has %zu pivots", id, pivots.count);
  Literals first = known_at(checker, premises.items[0])->clause;
  Ints resolvent = {0};
  APPEND(checker->region, &resolvent, first.items, first.count);
  for (size_t i = 0; i < pivots.count; i++)
    resolve(checker->region, &resolvent, known_at(checker, premises.items[i + 1])->clause,
            pivots.items[i]);
  EXPECT(replay_same_clause(LITERALS_OF(&resolvent), clause), "clause %d is wrong", id);
  learn(checker, (size_t)id, clause);
}

void replay_text(Region *region, const Cnf *cnf, const char *text, ap_proof_format format) {
  static void (*const check_line[])(Checker *) = {[AP_PROOF_LRAT] = check_lrat_line,
                                                  [AP_PROOF_DRAT] = check_drat_line,
                                                  [AP_PROOF_TRACE] = check_trace_line};
  Checker checker = {
      .region = region_child(region), .text = text, .variable_count = cnf->variable_count};
  size_t literal_count = 2 * (size_t)cnf->variable_count + 1;
  checker.is_true = NEW_ARRAY(checker.region, bool, literal_count) + cnf->variable_count;
  checker.occurrences = NEW_ARRAY(checker.region, Sizes, literal_count) + cnf->variable_count;
  for (size_t i = 0; i < cnf_count(cnf); i++)
    learn(&checker, i + 1, cnf_clause(cnf, i));

  checker.refuted = false;
  while (*checker.text)
    check_line[format](&checker);
  EXPECT(checker.refuted, "the proof in format %d does not end in the empty clause", format);
  region_free(checker.region);
}
