/* Neighbours are gathered from an option's rules when they are asked for. */
#include "analysis/constraint_graph.h"

#include "formula/evaluate.h"

static void push_variables(Region *region, Literals clause, Ints *variables) {
  for (size_t i = 0; i < clause.count; i++)
    PUSH(region, variables, abs(clause.items[i]));
}

static void list_variables(const ap_product *product, size_t rule, Memo *seen, Ints *variables) {
  variables->count = 0;
  if (product->store) {
    memo_clear(seen);
    formula_variables(product->store, seen, product->rules.items[rule].formula, variables);
    return;
  }
  size_t end = product_first_clause(product, rule + 1);
  for (size_t index = product_first_clause(product, rule); index < end; index++)
    push_variables(seen->region, cnf_clause(&product->cnf, index), variables);
}

static void add_open_variables(ConstraintGraph *graph, Ints *variables, const bool *is_given) {
  size_t kept = 0;
  for (size_t i = 0; i < variables->count; i++)
    if (!is_given[variables->items[i]])
      variables->items[kept++] = variables->items[i];
  cnf_add(graph->region, &graph->rules, variables->items, kept);
}

ConstraintGraph *graph_of_type(Region *region, const Inquiry *inquiry, size_t type) {
  const ap_product *product = inquiry->product;
  size_t size = (size_t)inquiry->assumed.variable_count + 1;
  ConstraintGraph *graph = NEW(region, ConstraintGraph);
  *graph = (ConstraintGraph){.region = region,
                             .is_option = NEW_ARRAY(region, bool, size),
                             .rules.variable_count = product->variable_count,
                             .stamps = NEW_ARRAY(region, size_t, size)};
  inquiry_options(region, inquiry, type, &graph->options);
  for (size_t i = 0; i < graph->options.count; i++)
    graph->is_option[graph->options.items[i]] = true;

  Memo seen = {.region = region_child(region)};
  const bool *is_given = inquiry_given_variables(seen.region, inquiry, type);
  Ints variables = {0};
  /* The clauses of a gcnf file that belong to no rule tie options together too. */
  for (size_t index = 0; index < product_first_clause(product, 0); index++) {
    variables.count = 0;
    push_variables(seen.region, cnf_clause(&product->cnf, index), &variables);
    add_open_variables(graph, &variables, is_given);
  }
  for (size_t rule = 0; rule < product->rule_count; rule++) {
    region_poll_step(region, rule);
    if (!ap_product_rule_applies(product, rule, type))
      continue;
    list_variables(product, rule, &seen, &variables);
    add_open_variables(graph, &variables, is_given);
  }
  region_free(seen.region);
  graph->occurrences = occurrences_of(region, &graph->rules);
  return graph;
}

Ints *graph_neighbours(ConstraintGraph *graph, int option) {
  graph->neighbours.count = 0;
  graph->stamps[option] = ++graph->stamp;
  ClauseList rules = occurrences_with(&graph->occurrences, option);
  for (size_t i = 0; i < rules.count; i++) {
    Literals variables = cnf_clause(&graph->rules, rules.items[i]);
    for (size_t j = 0; j < variables.count; j++) {
      int other = variables.items[j];
      if (graph->stamps[other] != graph->stamp && graph->is_option[other])
        PUSH(graph->region, &graph->neighbours, other);
      graph->stamps[other] = graph->stamp;
    }
  }
  region_poll(graph->region);
  return &graph->neighbours;
}

typedef struct Island {
  size_t found; /* its number in the order of discovery, from 1 */
  size_t size;
} Island;

static int compare_islands(const void *left, const void *right) {
  const Island *a = left;
  const Island *b = right;
  if (a->size != b->size)
    return COMPARE(b->size, a->size);
  return COMPARE(a->found, b->found);
}

/* Gives the island's number to all that the option reaches, and counts the options among them. */
static void flood(ConstraintGraph *graph, int option, Island *island, size_t *numbers,
                  bool *is_crossed) {
  Ints *waiting = &graph->neighbours;
  waiting->count = 0;
  PUSH(graph->region, waiting, option);
  numbers[option] = island->found;
  while (waiting->count) {
    int variable = POP(waiting);
    island->size += graph->is_option[variable];
    ClauseList rules = occurrences_with(&graph->occurrences, variable);
    for (size_t i = 0; i < rules.count; i++) {
      Literals others = cnf_clause(&graph->rules, rules.items[i]);
      for (size_t j = 0; j < others.count && !is_crossed[rules.items[i]]; j++) {
        if (!numbers[others.items[j]])
          PUSH(graph->region, waiting, others.items[j]);
        numbers[others.items[j]] = island->found;
      }
      is_crossed[rules.items[i]] = true;
    }
  }
}

size_t *graph_components(ConstraintGraph *graph) {
  Region *region = graph->region;
  const Ints *options = &graph->options;
  size_t *numbers = NEW_ARRAY(region, size_t, (size_t)graph->rules.variable_count + 1);
  bool *is_crossed = NEW_ARRAY(region, bool, cnf_count(&graph->rules));
  Island *islands = NEW_ARRAY(region, Island, options->count);
  size_t count = 0;
  for (size_t i = 0; i < options->count; i++) {
    if (numbers[options->items[i]])
      continue;
    islands[count].found = count + 1;
    flood(graph, options->items[i], &islands[count++], numbers, is_crossed);
  }
  qsort(islands, count, sizeof *islands, compare_islands);
  size_t *ranks = NEW_ARRAY(region, size_t, count + 1);
  for (size_t i = 0; i < count; i++)
    ranks[islands[i].found] = i + 1;
  for (size_t i = 0; i < options->count; i++)
    numbers[options->items[i]] = ranks[numbers[options->items[i]]];
  return numbers;
}
