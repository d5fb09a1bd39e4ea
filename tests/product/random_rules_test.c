/* Random products against truth tables: read from text, built through calls, and written again.
 *
 * The letters a, b and c are the family d. The option e exists in series S only, which has the
 * first two of three types, and f is a value of the second. */
#include "product/rules_write.h"
#include "tests/support/formulas.h"
#include "tests/support/test.h"

#include <autoprove/autoprove.h>

enum {
  TYPES = 3,
  RULES = 5, /* the first is the family */
  ALL_RULES = (1 << RULES) - 1,
  OPTION_E = 5,
  VALUE_F = 6
};

static const struct {
  const char *word;
  unsigned types;
} scopes[] = {{NULL, 7}, {NULL, 7}, {"L", 3}, {"S", 3}, {"t1", 2}, {"t2", 4}};

typedef struct Sample {
  bool required;
  bool has_default;
  RandomFormula rules[RULES];
  size_t scopes[RULES];
  const char *text;
  const ap_product *product; /* that is being judged */
  size_t findings;
} Sample;

static TruthTable family_table(const Sample *sample) {
  TruthTable a = table_of_literal(1);
  TruthTable b = table_of_literal(2);
  TruthTable c = table_of_literal(3);
  TruthTable table = ~(a & b) & ~(a & c) & ~(b & c) & ~(table_of_literal(4) ^ (a | b | c));
  return sample->required || sample->has_default ? table & (a | b | c) : table;
}

static Sample sample_new(Region *region, Random *random) {
  Sample sample = {.required = random_below(random, 3) == 0};
  sample.has_default = random_below(random, 3) == 0;
  sample.rules[0].table = family_table(&sample);
  Output text = {.region = region};
  output_format(&text, "family d%s%s: a, b, c\n", sample.required ? " required" : "",
                sample.has_default ? " default b" : "");
  for (size_t i = 1; i < RULES; i++) {
    sample.rules[i] = random_formula(region, random, 1 + (int)random_below(random, 3));
    sample.scopes[i] = random_below(random, LENGTH(scopes));
    if (scopes[sample.scopes[i]].word)
      output_format(&text, "rule for %s: ", scopes[sample.scopes[i]].word);
    output_format(&text, "%s\n", sample.rules[i].text);
  }
  output_text(&text, "option for S: e\ntype t0 in L/S: x=g\ntype t1 in L/S: x=f\ntype t2: x=h\n");
  sample.text = output_string(&text);
  return sample;
}

static ap_product *build(const Sample *sample) {
  ap_builder *builder = ap_builder_new(NULL, "built");
  ap_formula_store *store = ap_formula_store_new();
  for (size_t type = 0; type < TYPES; type++) {
    ap_builder_add_type(builder, (const char *[]){"t0", "t1", "t2"}[type], type < 2 ? "L" : NULL,
                        type < 2 ? "S" : NULL);
    ap_builder_add_type_value(builder, "x", (const char *[]){"g", "f", "h"}[type]);
  }
  ap_builder_add_family(builder, "d", (const char *[]){"a", "b", "c"}, 3, sample->required,
                        sample->has_default ? "b" : NULL);
  for (size_t i = 1; i < RULES; i++) {
    const char *word = scopes[sample->scopes[i]].word;
    ap_builder_set_scope(builder, &word, word != NULL);
    if (i % 2)
      ap_builder_add_rule(builder, NULL, sample->rules[i].text);
    else
      ap_builder_add_formula(builder, NULL, store, ap_formula_parse(store, sample->rules[i].text));
  }
  ap_builder_set_scope(builder, (const char *[]){"S"}, 1);
  ap_builder_add_option(builder, "e", AP_ROLE_OPTION);
  ap_formula_store_free(store);
  ap_product *product;
  EXPECT(ap_builder_finish(builder, &product) == AP_OK, "%s", sample->text);
  return product;
}

static ap_product *parse(const char *text) {
  ap_product *product;
  EXPECT(ap_product_parse(NULL, "x", text, strlen(text), &product) == AP_OK, "%s", text);
  return product;
}

static TruthTable orders(const Sample *sample, size_t type, unsigned rules) {
  TruthTable table = table_of_literal(type == 1 ? VALUE_F : -VALUE_F);
  if (type == 2)
    table &= table_of_literal(-OPTION_E);
  for (size_t i = 0; i < RULES; i++)
    if ((rules >> i & 1U) && (scopes[sample->scopes[i]].types >> type & 1U))
      table &= sample->rules[i].table;
  return table;
}

static bool judge_finding(const ap_finding *finding, void *data) {
  Sample *sample = data;
  if (finding->kind == AP_KIND_SATISFIABLE)
    return true;
  sample->findings++;
  TruthTable denied = ~(TruthTable)0;
  if (finding->kind != AP_KIND_UNSATISFIABLE) {
    int letter = ap_product_name(sample->product, finding->variable)[0] - 'a' + 1;
    denied = table_of_literal(finding->kind == AP_KIND_INADMISSIBLE ? letter : -letter);
  }
  unsigned cited = 0;
  for (size_t i = 0; i < finding->because_count; i++)
    cited |= 1U << finding->because[i];
  EXPECT(!(orders(sample, finding->type, cited) & denied), "wrong: %s", sample->text);
  for (size_t i = 0; i < finding->because_count; i++)
    EXPECT(orders(sample, finding->type, cited ^ 1U << finding->because[i]) & denied,
           "not minimal: %s", sample->text);
  return true;
}

static void judge_formula(const Sample *sample, size_t type) {
  ap_formula_store *store = ap_formula_store_new();
  ap_formula_parse(store, "a | b | c | d | e | f | g | h");
  ap_formula formula = ap_product_type_formula(sample->product, type, store);
  for (unsigned row = 0; row < TABLE_ROWS; row++) {
    int literals[TABLE_VARIABLES + 2] = {type == 0 ? 7 : -7, type == 2 ? 8 : -8};
    for (int i = 0; i < TABLE_VARIABLES; i++)
      literals[i + 2] = row >> i & 1U ? i + 1 : -i - 1;
    bool value = false;
    EXPECT(ap_formula_evaluate(store, formula, literals, LENGTH(literals), &value) == AP_OK &&
               value == (orders(sample, type, ALL_RULES) >> row & 1U),
           "formula of type %zu: %s", type, sample->text);
  }
  ap_formula_store_free(store);
}

/* Frees the product. */
static void judge(Sample *sample, ap_product *product) {
  sample->product = product;
  size_t unsatisfiable = 0;
  size_t forced = 0;
  for (size_t type = 0; type < TYPES; type++) {
    judge_formula(sample, type);
    TruthTable table = orders(sample, type, ALL_RULES);
    unsatisfiable += !table;
    for (int letter = 1; table && letter <= (type == 2 ? 3 : OPTION_E); letter++)
      forced += letter != 4 &&
                (!(table & table_of_literal(letter)) || !(table & table_of_literal(-letter)));
  }
  ap_request *request = ap_request_new();
  ap_request_explain(request, AP_EXPLAIN_RULES);
  sample->findings = 0;
  ap_check(NULL, product, request, judge_finding, sample);
  EXPECT(sample->findings == unsatisfiable + forced, "check: %s", sample->text);
  sample->findings = 0;
  ap_mus(NULL, product, request, judge_finding, sample);
  EXPECT(sample->findings == unsatisfiable, "mus: %s", sample->text);
  ap_request_free(request);
  ap_product_free(product);
}

TEST(findings_and_explanations_agree_with_truth_tables) {
  Random random = {3};
  for (int round = 0; round < test_rounds(400); round++) {
    Region *scratch = region_child(region);
    Sample sample = sample_new(scratch, &random);
    judge(&sample, parse(sample.text));
    ap_product *built = build(&sample);
    Output written = {.region = scratch};
    product_write_as_rules(&written, built);
    judge(&sample, built);
    judge(&sample, parse(output_string(&written)));
    region_free(scratch);
  }
}
