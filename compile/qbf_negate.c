/* Negating swaps the quantifiers and asks for a false clause. But an innermost variable that its
 * clauses make a function of others, a gate, keeps those clauses and stays existential. A gate's
 * inputs must be further out or have lower numbers, which rules out cycles. */
#include "compile/qbf_negate.h"

#include "cnf/occurrences.h"
#include "formula/memo.h"

typedef struct Circuit {
  Region *region;
  const Qbf *qbf;
  uint32_t innermost;
  bool *defines; /* by clause */
  Memo binaries; /* by the other literal and the output's sign: a clause of the gate at hand */
} Circuit;

/* Each value of six inputs is one bit. */
static const uint64_t input_columns[] = {0xaaaaaaaaaaaaaaaaU, 0xccccccccccccccccU,
                                         0xf0f0f0f0f0f0f0f0U, 0xff00ff00ff00ff00U,
                                         0xffff0000ffff0000U, 0xffffffff00000000U};

/* The literal of the highest innermost variable, or 0. */
static int output_of(const Circuit *circuit, Literals clause) {
  int output = 0;
  for (size_t i = 0; i < clause.count; i++) {
    int variable = abs(clause.items[i]);
    if (circuit->qbf->depths.items[variable] == circuit->innermost && variable > abs(output))
      output = clause.items[i];
  }
  return output;
}

static uint32_t binary_key(int output, int input) {
  return 2 * (uint32_t)literal_index(input) + (output < 0);
}

/* The index of the binary clause that has the negations of both literals, or NULL. */
static const uint64_t *find_reverse(const Circuit *circuit, int output, int input) {
  return memo_find(&circuit->binaries, binary_key(-output, -input));
}

/* Whether the clause says that all inputs imply the output, and binary ones say the reverse. */
static bool take_conjunction(Circuit *circuit, uint32_t index) {
  Literals clause = cnf_clause(&circuit->qbf->matrix, index);
  int output = output_of(circuit, clause);
  for (size_t i = 0; i < clause.count; i++)
    if (clause.items[i] != output && !find_reverse(circuit, output, clause.items[i]))
      return false;
  for (size_t i = 0; i < clause.count; i++)
    if (clause.items[i] != output)
      circuit->defines[*find_reverse(circuit, output, clause.items[i])] = true;
  circuit->defines[index] = true;
  return true;
}

static bool find_conjunction(Circuit *circuit, const Words *clauses) {
  memo_clear(&circuit->binaries);
  for (size_t i = 0; i < clauses->count; i++) {
    Literals clause = cnf_clause(&circuit->qbf->matrix, clauses->items[i]);
    if (clause.count != 2 || abs(clause.items[0]) == abs(clause.items[1]))
      continue;
    int output = output_of(circuit, clause);
    int input = clause.items[0] == output ? clause.items[1] : clause.items[0];
    memo_add(&circuit->binaries, binary_key(output, input), clauses->items[i]);
  }
  for (size_t i = 0; i < clauses->count; i++)
    if (cnf_clause(&circuit->qbf->matrix, clauses->items[i]).count > 1 &&
        take_conjunction(circuit, clauses->items[i]))
      return true;
  return false;
}

/* Whether the clauses but units leave exactly one value for each row of a small truth table. */
static bool find_table(Circuit *circuit, int variable, const Words *clauses) {
  int inputs[LENGTH(input_columns)] = {0};
  uint64_t forced[2] = {0}; /* the rows where the output must be false, and true */
  for (size_t i = 0; i < clauses->count; i++) {
    Literals clause = cnf_clause(&circuit->qbf->matrix, clauses->items[i]);
    int output = output_of(circuit, clause);
    uint64_t rows = clause.count > 1 ? UINT64_MAX : 0;
    for (size_t j = 0; j < clause.count; j++) {
      int literal = clause.items[j];
      if (literal == output)
        continue;
      size_t column = 0;
      while (column < LENGTH(inputs) && inputs[column] && inputs[column] != abs(literal))
        column++;
      if (column == LENGTH(inputs) || abs(literal) == variable)
        return false;
      inputs[column] = abs(literal);
      rows &= literal > 0 ? ~input_columns[column] : input_columns[column];
    }
    forced[output > 0] |= rows;
  }
  if (forced[0] != ~forced[1])
    return false;
  for (size_t i = 0; i < clauses->count; i++)
    circuit->defines[clauses->items[i]] =
        cnf_clause(&circuit->qbf->matrix, clauses->items[i]).count > 1;
  return true;
}

/* Moves the gates behind all other variables of the negation. Returns whether there are any. */
static bool find_gates(Circuit *circuit, Qbf *negation) {
  const Qbf *qbf = circuit->qbf;
  Words *by_output = NEW_ARRAY(circuit->region, Words, qbf->depths.count);
  for (uint32_t i = 0; i < cnf_count(&qbf->matrix); i++) {
    int output = output_of(circuit, cnf_clause(&qbf->matrix, i));
    region_poll_step(circuit->region, i);
    PUSH(circuit->region, &by_output[abs(output)], i);
  }
  bool has_gates = false;
  for (int variable = 1; variable <= qbf->matrix.variable_count; variable++) {
    const Words *clauses = &by_output[variable];
    region_poll_step(circuit->region, (size_t)variable);
    if (find_conjunction(circuit, clauses) || find_table(circuit, variable, clauses)) {
      negation->depths.items[variable] = circuit->innermost + 2;
      has_gates = true;
    }
  }
  return has_gates;
}

static void add_clauses(Region *region, const Circuit *circuit, Qbf *negation) {
  Ints failures = {0};
  for (size_t index = 0; index < cnf_count(&circuit->qbf->matrix); index++) {
    Literals clause = cnf_clause(&circuit->qbf->matrix, index);
    region_poll_step(region, index);
    if (circuit->defines[index]) {
      cnf_add(region, &negation->matrix, clause.items, clause.count);
      continue;
    }
    int fails = cnf_new_variable(region, &negation->matrix);
    PUSH(region, &negation->depths, circuit->innermost + 2);
    PUSH(circuit->region, &failures, fails);
    for (size_t i = 0; i < clause.count; i++)
      cnf_add(region, &negation->matrix, (const int[]){-fails, -clause.items[i]}, 2);
  }
  cnf_add(region, &negation->matrix, failures.items, failures.count);
}

const Qbf *qbf_negate(Region *region, const Qbf *qbf) {
  Qbf *negation = NEW(region, Qbf);
  *negation = (Qbf){.matrix.variable_count = qbf->matrix.variable_count, .outer = qbf->outer};
  Circuit circuit = {.qbf = qbf};
  for (size_t variable = 0; variable < qbf->depths.count; variable++) {
    PUSH(region, &negation->depths, qbf->depths.items[variable] + 1);
    circuit.innermost = MAX(circuit.innermost, qbf->depths.items[variable]);
  }
  if (circuit.innermost == 0 || depth_is_universal(circuit.innermost))
    return NULL;
  circuit.region = circuit.binaries.region = region_child(region);
  circuit.defines = NEW_ARRAY(circuit.region, bool, cnf_count(&qbf->matrix));
  bool has_gates = find_gates(&circuit, negation);
  if (has_gates)
    add_clauses(region, &circuit, negation);
  region_free(circuit.region);
  return has_gates ? negation : NULL;
}
