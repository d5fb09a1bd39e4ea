/* Printing with the brackets that the syntax needs, and those around a sum within a formula. */
#include "formula/print.h"

#include "formula/build.h"
#include "formula/syntax.h"

enum {
  NAMES_BETWEEN_POLLS = 1 << 16
};

typedef enum Binding {
  BINDS_SUM, /* binds tightly, but `a & b + c = 1` is hard to read */
  BINDS_IFF,
  BINDS_IMPLIES,
  BINDS_OR,
  BINDS_AND,
  BINDS_NOT
} Binding;

static const struct {
  const char *separator;
  Binding binding;
  bool groups_right;
} operators[] = {
    [NODE_AND] = {" & ", BINDS_AND, false},         [NODE_OR] = {" | ", BINDS_OR, false},
    [NODE_IMPLIES] = {" => ", BINDS_IMPLIES, true}, [NODE_IFF] = {" <=> ", BINDS_IFF, true},
    [NODE_SUM] = {" + ", BINDS_SUM, false},
};

typedef struct Printer {
  Output *output;
  const FormulaStore *store;
  NameOf name_of;
  const void *data;
  size_t name_count;
} Printer;

static void print_within(Printer *printer, Formula formula, Binding loosest);

static void print_variable(Printer *printer, size_t variable) {
  Region *region = printer->output->region;
  if (++printer->name_count > FORMULA_MAX_PRINTED_NAMES)
    region_fail(region, AP_ERROR_INPUT, NOWHERE,
                "the formula is too long to print: its text has more than %d names",
                FORMULA_MAX_PRINTED_NAMES);
  if (printer->name_count % NAMES_BETWEEN_POLLS == 0)
    region_poll(region);
  const char *name = printer->name_of(printer->data, (int)variable);
  if (name)
    name_print(printer->output, name);
  else
    output_unsigned(printer->output, variable);
}

static void print_sum(Printer *printer, const Node *node) {
  static const char *const comparisons[] = {
      [AP_AT_MOST] = " <= ", [AP_EXACTLY] = " = ", [AP_AT_LEAST] = " >= "};
  for (size_t i = 0; i < node->count; i++) {
    if (i > 0)
      output_text(printer->output, operators[NODE_SUM].separator);
    if (node->sum->weights[i] != 1) {
      output_signed(printer->output, node->sum->weights[i]);
      output_char(printer->output, '*');
    }
    print_within(printer, node->operands[i], BINDS_NOT);
  }
  output_text(printer->output, comparisons[sum_comparison(node->sum)]);
  output_signed(printer->output, sum_bound(node->sum));
}

static void print_chain(Printer *printer, const Node *node) {
  Binding binding = operators[node->kind].binding;
  for (size_t i = 0; i < node->count; i++) {
    if (i > 0)
      output_text(printer->output, operators[node->kind].separator);
    bool may_bind_alike = i > 0 && operators[node->kind].groups_right;
    print_within(printer, node->operands[i], may_bind_alike ? binding : (Binding)(binding + 1));
  }
}

static void print_within(Printer *printer, Formula formula, Binding loosest) {
  if (formula_is_constant(formula)) {
    output_text(printer->output, formula == AP_TRUE ? "$true" : "$false");
    return;
  }
  if (formula_is_negated(formula)) {
    output_char(printer->output, '~');
    loosest = BINDS_NOT;
  }
  if (!formula_has_node(formula)) {
    print_variable(printer, formula_index(formula));
    return;
  }
  const Node *node = formula_node(printer->store, formula);
  bool needs_brackets = operators[node->kind].binding < loosest;
  if (needs_brackets)
    output_char(printer->output, '(');
  if (node->kind == NODE_SUM)
    print_sum(printer, node);
  else
    print_chain(printer, node);
  if (needs_brackets)
    output_char(printer->output, ')');
}

void formula_print(Output *output, const FormulaStore *store, Formula formula, NameOf name_of,
                   const void *data) {
  Printer printer = {output, store, name_of, data, 0};
  print_within(&printer, formula, BINDS_SUM);
}
