/* Random formulas with their truth tables, and the models of small clause sets. */
#include "tests/support/formulas.h"

#include "formula/evaluate.h"
#include "formula/parse.h"
#include "formula/print.h"

TruthTable table_of_literal(int literal) {
  TruthTable table = 0;
  for (unsigned row = 0; row < TABLE_ROWS; row++)
    table |= (TruthTable)((row >> (abs(literal) - 1)) & 1U) << row;
  return literal < 0 ? ~table : table;
}

static TruthTable write_random(Output *text, Random *random, int depth);

static TruthTable write_leaf(Output *text, Random *random) {
  uint32_t choice = random_below(random, 40);
  if (choice < 2) {
    output_text(text, choice ? "$true" : "$false");
    return choice ? UINT64_MAX : 0;
  }
  int index = (int)random_below(random, TABLE_VARIABLES);
  output_char(text, (char)('a' + index));
  return table_of_literal(index + 1);
}

static TruthTable write_sum(Output *text, Random *random, int depth) {
  static const char *const comparisons[] = {"<", "<=", "=", ">=", ">"};
  int sums[TABLE_ROWS] = {0};
  bool has_weights = random_below(random, 2);
  uint32_t count = 1 + random_below(random, 7);
  for (uint32_t i = 0; i < count; i++) {
    int weight = has_weights ? (int)random_below(random, 10) - 3 : 1;
    output_text(text, i ? " + " : "");
    if (has_weights)
      output_format(text, "%d*", weight);
    TruthTable operand = write_random(text, random, random_below(random, 3) ? 0 : depth - 1);
    for (int row = 0; row < TABLE_ROWS; row++)
      sums[row] += (operand >> row) & 1U ? weight : 0;
  }
  /* A bound near a sum that occurs seldom makes the comparison trivial. */
  int bound = sums[random_below(random, TABLE_ROWS)] + (random_below(random, 4) == 0);
  uint32_t comparison = random_below(random, LENGTH(comparisons));
  output_format(text, " %s %d", comparisons[comparison], bound);
  TruthTable table = 0;
  for (int row = 0; row < TABLE_ROWS; row++) {
    int sum = sums[row];
    bool results[] = {(sum < bound), (sum <= bound), (sum == bound), (sum >= bound), (sum > bound)};
    table |= (TruthTable)results[comparison] << row;
  }
  return table;
}

static TruthTable write_operator(Output *text, Random *random, int depth) {
  static const char *const separators[] = {" & ", " | ", " => ", " <=> "};
  uint32_t choice = random_below(random, LENGTH(separators) + 1);
  if (choice == LENGTH(separators))
    return write_sum(text, random, depth);
  TruthTable table = write_random(text, random, depth - 1);
  for (uint32_t more = choice < 2 ? 1 + random_below(random, 3) : 1; more > 0; more--) {
    output_text(text, separators[choice]);
    TruthTable next = write_random(text, random, depth - 1);
    TruthTable results[] = {table & next, table | next, ~table | next, ~(table ^ next)};
    table = results[choice];
  }
  return table;
}

static TruthTable write_random(Output *text, Random *random, int depth) {
  TruthTable negation = random_below(random, 3) == 0 ? UINT64_MAX : 0;
  output_text(text, negation ? "~" : "");
  if (depth <= 0 || random_below(random, 8) == 0)
    return write_leaf(text, random) ^ negation;
  output_char(text, '(');
  TruthTable table = write_operator(text, random, depth);
  output_char(text, ')');
  return table ^ negation;
}

RandomFormula random_formula(Region *region, Random *random, int depth) {
  Output text = {.region = region};
  TruthTable table = write_random(&text, random, depth);
  return (RandomFormula){output_string(&text), table};
}

const char *random_query(Region *region, Random *random, RandomFormula *choices, size_t count) {
  Output query = {.region = region};
  for (size_t i = 0; i < count; i++) {
    RandomFormula choice = random_formula(region, random, (int)random_below(random, 4));
    Output text = {.region = region};
    output_format(&text, "~~(%s)", choice.text); /* This keeps a conjunction in one piece. */
    choices[i] = (RandomFormula){output_string(&text), choice.table};
    output_format(&query, "%s%s", i ? " & " : "", choices[i].text);
  }
  return output_string(&query);
}

TruthTable table_of_formula(const FormulaStore *store, Formula formula) {
  uint64_t columns[TABLE_VARIABLES + 1] = {0};
  for (int variable = 1; variable <= TABLE_VARIABLES; variable++)
    columns[variable] = table_of_literal(variable);
  Memo memo = {.region = region_child(store->region)};
  TruthTable table = formula_evaluate_bits(store, &memo, formula, columns);
  region_free(memo.region);
  return table;
}

/* values[v] is v, -v, or 0 while open. Returns false on a conflict. `branch` becomes a literal of a
 * clause that is not satisfied yet, or 0. */
static bool propagate(const Cnf *cnf, int *values, int *branch) {
  for (bool changed = true; changed;) {
    changed = false;
    *branch = 0;
    for (size_t i = 0; i < cnf_count(cnf); i++) {
      Literals clause = cnf_clause(cnf, i);
      bool is_satisfied = false;
      size_t open_count = 0;
      int open = 0;
      for (size_t j = 0; j < clause.count && !is_satisfied; j++) {
        int value = values[abs(clause.items[j])];
        is_satisfied = value == clause.items[j];
        open_count += value == 0;
        open = value == 0 ? clause.items[j] : open;
      }
      if (is_satisfied)
        continue;
      if (open_count == 0)
        return false;
      if (open_count == 1) {
        values[abs(open)] = open;
        changed = true;
      } else if (*branch == 0) {
        *branch = open;
      }
    }
  }
  return true;
}

static size_t count_models(Region *region, const Cnf *cnf, int *values, size_t most) {
  int branch = 0;
  if (!propagate(cnf, values, &branch))
    return 0;
  if (branch == 0) {
    size_t count = 1;
    for (int variable = 1; variable <= cnf->variable_count; variable++)
      count = values[variable] ? count : MIN(2 * count, most);
    return count;
  }
  size_t count = 0;
  for (int sign = 1; sign >= -1 && count < most; sign -= 2) {
    int *copy = COPY_ARRAY(region, int, values, (size_t)cnf->variable_count + 1);
    copy[abs(branch)] = sign * branch;
    count += count_models(region, cnf, copy, most - count);
    region_release(region, copy);
  }
  return count;
}

size_t count_extensions(Region *region, const Cnf *cnf, Literals given, size_t most) {
  int *values = NEW_ARRAY(region, int, (size_t)cnf->variable_count + 1);
  for (size_t i = 0; i < given.count; i++)
    values[abs(given.items[i])] = given.items[i];
  size_t count = count_models(region, cnf, values, most);
  region_release(region, values);
  return count;
}

TruthTable table_of_cnf(Region *region, const Cnf *cnf, bool *is_unique) {
  assert(cnf->variable_count >= TABLE_VARIABLES);
  TruthTable table = 0;
  size_t most = 0;
  for (unsigned row = 0; row < TABLE_ROWS; row++) {
    int given[TABLE_VARIABLES];
    for (int i = 0; i < TABLE_VARIABLES; i++)
      given[i] = (row >> i) & 1U ? i + 1 : -(i + 1);
    size_t count =
        count_extensions(region, cnf, (Literals){given, TABLE_VARIABLES}, is_unique ? 2 : 1);
    table |= (TruthTable)(count > 0) << row;
    most = MAX(most, count);
  }
  if (is_unique)
    *is_unique = most <= 1;
  return table;
}

static Formula resolve_letter(void *unused, const Token *name) {
  (void)unused;
  assert(name->length == 1);
  return formula_of_literal(name->text[0] - 'a' + 1);
}

Formula parse_letters(FormulaStore *store, const char *text) {
  return formula_parse(store, text, strlen(text), NOWHERE, &(Resolver){.name = resolve_letter});
}

static const char *name_letter(const void *buffer, int variable) {
  char *name = *(char *const *)buffer;
  name[0] = (char)('a' + variable - 1);
  return name;
}

const char *print_letters(const FormulaStore *store, Formula formula) {
  Output text = {.region = store->region};
  char *name = (char[2]){0};
  formula_print(&text, store, formula, name_letter, (const void *)&name);
  return output_string(&text);
}

TruthTable table_exists(TruthTable table, int variable) {
  int distance = 1 << (variable - 1);
  return table | (table & table_of_literal(variable)) >> distance |
         (table & table_of_literal(-variable)) << distance;
}
