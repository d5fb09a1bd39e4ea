/* Evaluation on words, with one assignment in each bit. A single assignment fills the word. */
#include "formula/evaluate.h"

enum {
  SUM_DIGITS = 60 /* enough for FORMULA_MAX_WEIGHT */
};

typedef struct Evaluation {
  const FormulaStore *store;
  Memo *memo;
  ValueOf value_of; /* NULL if `data` is bit columns */
  const void *data;
} Evaluation;

static uint64_t evaluate_shared(const Evaluation *evaluation, Formula formula);

static uint64_t all_bits_if(bool condition) {
  return condition ? UINT64_MAX : 0;
}

static inline uint64_t column_of(const Evaluation *evaluation, size_t variable) {
  if (evaluation->value_of)
    return all_bits_if(evaluation->value_of(evaluation->data, (int)variable));
  const uint64_t *columns = evaluation->data;
  return columns[variable];
}

static inline uint64_t evaluate(const Evaluation *evaluation, Formula formula) {
  uint64_t bits = 0;
  if (formula_has_node(formula))
    bits = evaluate_shared(evaluation, formula_positive(formula));
  else if (!formula_is_constant(formula))
    bits = column_of(evaluation, formula_index(formula));
  return bits ^ all_bits_if(formula_is_negated(formula));
}

/* digits[d] holds binary digit d of each assignment's sum. */
static uint64_t at_least(const uint64_t *digits, int64_t bound) {
  uint64_t result = UINT64_MAX;
  for (int digit = 0; digit < SUM_DIGITS; digit++)
    result = ((uint64_t)bound >> digit) & 1U ? result & digits[digit] : result | digits[digit];
  return result;
}

/* Not inlined, so that its array is no part of every level of the recursion. */
__attribute__((noinline)) static uint64_t evaluate_sum(const Evaluation *evaluation,
                                                       const Node *node) {
  uint64_t digits[SUM_DIGITS] = {0};
  for (size_t i = 0; i < node->count; i++) {
    uint64_t bits = evaluate(evaluation, node->operands[i]);
    for (uint64_t weight = (uint64_t)node->sum->weights[i]; weight; weight &= weight - 1) {
      uint64_t carry = bits;
      for (int digit = __builtin_ctzll(weight); carry; digit++) {
        digits[digit] ^= carry;
        carry &= ~digits[digit];
      }
    }
  }
  return at_least(digits, node->sum->low) & ~at_least(digits, node->sum->high + 1);
}

static uint64_t evaluate_node(const Evaluation *evaluation, const Node *node) {
  if (node->kind == NODE_SUM)
    return evaluate_sum(evaluation, node);
  uint64_t bits = evaluate(evaluation, node->operands[0]);
  if (node->kind == NODE_AND) {
    for (size_t i = 1; i < node->count && bits != 0; i++)
      bits &= evaluate(evaluation, node->operands[i]);
    return bits;
  }
  if (node->kind == NODE_OR) {
    for (size_t i = 1; i < node->count && bits != UINT64_MAX; i++)
      bits |= evaluate(evaluation, node->operands[i]);
    return bits;
  }
  uint64_t right = evaluate(evaluation, node->operands[1]);
  return node->kind == NODE_IMPLIES ? ~bits | right : ~(bits ^ right);
}

static uint64_t evaluate_shared(const Evaluation *evaluation, Formula formula) {
  const uint64_t *known = memo_find(evaluation->memo, formula);
  if (known)
    return *known;
  uint64_t bits = evaluate_node(evaluation, formula_node(evaluation->store, formula));
  memo_add(evaluation->memo, formula, bits);
  return bits;
}

bool formula_evaluate(const FormulaStore *store, Memo *memo, Formula formula, ValueOf value_of,
                      const void *data) {
  Evaluation evaluation = {store, memo, value_of, data};
  return evaluate(&evaluation, formula) != 0;
}

uint64_t formula_evaluate_bits(const FormulaStore *store, Memo *memo, Formula formula,
                               const uint64_t *columns) {
  Evaluation evaluation = {store, memo, NULL, columns};
  return evaluate(&evaluation, formula);
}

void formula_variables(const FormulaStore *store, Memo *seen, Formula formula, Ints *variables) {
  if (formula_is_constant(formula) || memo_add(seen, formula_positive(formula), 0))
    return;
  if (!formula_has_node(formula)) {
    PUSH(seen->region, variables, (int)formula_index(formula));
    return;
  }
  const Node *node = formula_node(store, formula);
  for (size_t i = 0; i < node->count; i++)
    formula_variables(store, seen, node->operands[i], variables);
}
