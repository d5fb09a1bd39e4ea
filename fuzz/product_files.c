/* The readers of products. A file that is accepted also gets one question and one round trip. */
#include "fuzz/targets.h"

#include "base/random.h"
#include "fuzz/questions.h"

#include <stdio.h>

/* Above this, an analysis would only use up its time. */
enum {
  MOST_VARIABLES_TO_ANALYSE = 300
};

/* Every byte belongs to the file, so a hash of them selects what to do with it. */
static Random choices_of(const Input *input) {
  Random random = {0};
  for (size_t i = 0; i < input->size; i++)
    random.state = hash_mix(random.state + (unsigned char)input->bytes[i]);
  return random;
}

static void read_all_rule_texts(const ap_product *product) {
  for (size_t rule = 0; rule < ap_product_rule_count(product); rule++) {
    char text[16];
    size_t length = ap_product_rule_text(product, rule, text, sizeof text);
    EXPECT(strlen(text) <= length, "rule %zu is longer than it says", rule);
  }
}

static void examine(const Subject *subject) {
  if (!subject || subject->variable_count > MOST_VARIABLES_TO_ANALYSE)
    return;
  Random choices = choices_of(subject->input);
  read_all_rule_texts(subject->product);
  ask_a_question(subject, random_bits(&choices));
  write_and_read_back(subject, random_bits(&choices));
}

void fuzz_dimacs(Input *input) {
  examine(subject_parse(input, "input.cnf"));
}

/* Without an ending, the content tells the format. */
void fuzz_rules(Input *input) {
  examine(subject_parse(input, input->size % 8 ? "input.rules" : "input"));
}

/* Saves what follows the first file under this name, or removes the last input's file. */
static void save_second_file(const Input *rest, const char *name) {
  if (rest->size > 0)
    input_save(rest, name);
  else
    remove(name);
}

void fuzz_uvl(Input *input) {
  Input model = input_take_until(input, '\f');
  save_second_file(input, "part.uvl");
  examine(subject_parse(&model, "input.uvl"));
}

void fuzz_nnf(Input *input) {
  Input form = input_take_until(input, '\f');
  input_save(&form, "input.nnf");
  save_second_file(input, "input.nnf.names");
  ap_product *product = NULL;
  if (input_accepted(&form, ap_product_read(form.context, "input.nnf", &product)))
    examine(subject_new(&form, product));
}

void fuzz_lrat(Input *input) {
  Input clauses = input_take_until(input, '\f');
  const Subject *subject = subject_parse(&clauses, "input.cnf");
  if (!subject)
    return;
  input_save(input, "input.lrat");
  if (input_accepted(input, ap_verify(input->context, subject->product, "input.lrat")))
    EXPECT(!subject->is_small || !subject_allows(subject, 0, 0),
           "clauses with a model are refuted");
}
