/* Each rule is written as text and worked out as a table side by side, so no table comes from the
 * library. */
#include "tests/support/small_line.h"

#include "base/output.h"

static void write_rule(SmallLine *line, Output *text, Random *random) {
  /* Two formulas with `|` between them leave more orders than one does. */
  RandomFormula left = random_formula(text->region, random, (int)random_below(random, 3));
  RandomFormula right = random_formula(text->region, random, (int)random_below(random, 3));
  TruthTable table = left.table | right.table;
  uint32_t type = random_below(random, 3 * LINE_TYPES);
  if (type < LINE_TYPES) {
    output_format(text, "rule r%zu for t%u: ", line->rule_count, type);
    table |= ~line->values[type];
  }
  output_format(text, "(%s) | (%s)\n", left.text, right.text);
  line->rules[line->rule_count++] = table;
}

SmallLine *small_line_new(Region *region, Random *random, uint32_t most_rules) {
  SmallLine *line = NEW(region, SmallLine);
  TruthTable e = table_of_literal(LINE_OPTIONS + 1);
  TruthTable f = table_of_literal(LINE_OPTIONS + 2);
  *line = (SmallLine){
      .request = request_in(region), .assumed = ALL_ROWS, .values = {e & ~f, ~e & f, e & f}};
  Output text = {.region = region};
  output_text(&text, "option: a, b, c, d\ntype t0: x=e\ntype t1: y=f\ntype t2: x=e, y=f\n");
  for (uint32_t left = random_below(random, most_rules + 1); left > 0; left--)
    write_rule(line, &text, random);
  line->text = output_string(&text);
  line->product = product_of_text(region, "line.rules", line->text);
  if (random_below(random, 4) == 0) {
    RandomFormula assumed = random_formula(region, random, 2);
    line->assumed = assumed.table;
    ap_request_assume(line->request, assumed.text);
  }
  return line;
}

TruthTable small_line_orders(const SmallLine *line, size_t type) {
  TruthTable orders = line->values[type] & line->assumed;
  for (size_t rule = 0; rule < line->rule_count; rule++)
    orders &= line->rules[rule];
  return orders;
}

static int letter_of(const SmallLine *line, int literal) {
  int letter = ap_product_name(line->product, abs(literal))[0] - 'a' + 1;
  return literal < 0 ? -letter : letter;
}

TruthTable small_line_order(const SmallLine *line, const int *variables, size_t count) {
  unsigned row = 0;
  for (size_t i = 0; i < count; i++)
    row |= 1U << (letter_of(line, variables[i]) - 1);
  return (TruthTable)1 << row;
}

TruthTable small_line_choices(const SmallLine *line, const int *literals, size_t count) {
  TruthTable rows = ALL_ROWS;
  for (size_t i = 0; i < count; i++)
    rows &= table_of_literal(letter_of(line, literals[i]));
  return rows;
}

static TruthTable cited_without(const SmallLine *line, const ap_finding *finding, size_t left_out) {
  TruthTable rows = line->assumed;
  for (size_t i = 0; i < finding->because_count; i++)
    if (i != left_out)
      rows &= line->rules[finding->because[i]];
  return rows;
}

void small_line_expect_minimal(const SmallLine *line, const ap_finding *finding, TruthTable rows) {
  EXPECT(finding->explained, "no explanation in\n%s", line->text);
  EXPECT(!(cited_without(line, finding, AP_NONE) & rows), "too little is cited in\n%s", line->text);
  for (size_t i = 0; i < finding->because_count; i++)
    EXPECT(cited_without(line, finding, i) & rows, "too much is cited in\n%s", line->text);
}
