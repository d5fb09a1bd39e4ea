/* A circuit as clauses, for the questions that cannot be answered by walking it. */
#include "cnf/nnf_file.h"

typedef struct Gates {
  Region *region;
  Dimacs dimacs;
  int *literals; /* by node */
  Ints clause;
  size_t line;
} Gates;

static void add_clause(Gates *gates, const int *literals, size_t count) {
  line_map_set(gates->region, &gates->dimacs.lines, cnf_count(&gates->dimacs.cnf), gates->line);
  cnf_add(gates->region, &gates->dimacs.cnf, literals, count);
}

/* An `or` is an `and` with every sign turned. */
static int define_gate(Gates *gates, const Dnnf *dnnf, DnnfNode node) {
  int gate = cnf_new_variable(gates->region, &gates->dimacs.cnf);
  int sign = node.kind == DNNF_AND ? 1 : -1;
  gates->clause.count = 0;
  PUSH(gates->region, &gates->clause, sign * gate);
  for (uint32_t i = 0; i < node.count; i++) {
    int part = sign * gates->literals[dnnf_part(dnnf, node, i)];
    add_clause(gates, (int[]){-sign * gate, part}, 2);
    PUSH(gates->region, &gates->clause, -part);
  }
  add_clause(gates, gates->clause.items, gates->clause.count);
  return gate;
}

Dimacs nnf_as_dimacs(Region *region, const NnfFile *file) {
  const Dnnf *dnnf = &file->dnnf;
  Gates gates = {.region = region,
                 .dimacs.cnf.variable_count = dnnf->variable_count,
                 .literals = NEW_ARRAY(region, int, dnnf->nodes.count)};
  for (size_t index = 0; index < dnnf->nodes.count; index++) {
    region_poll_step(region, index);
    DnnfNode node = dnnf->nodes.items[index];
    gates.line = line_map_get(&file->lines, index);
    gates.literals[index] =
        node.kind == DNNF_LITERAL ? node.label : define_gate(&gates, dnnf, node);
  }
  add_clause(&gates, &gates.literals[dnnf->root], 1);
  region_release(region, gates.literals);
  region_release(region, gates.clause.items);

  Dimacs *dimacs = &gates.dimacs;
  dimacs->projection.is_given = true;
  for (int variable = 1; variable <= dnnf->variable_count; variable++)
    PUSH(region, &dimacs->projection.variables, variable);
  EXTEND(region, &dimacs->legend.helpers, (size_t)dimacs->cnf.variable_count + 1);
  for (int gate = dnnf->variable_count + 1; gate <= dimacs->cnf.variable_count; gate++)
    dimacs->legend.helpers.items[gate] = 1;
  return *dimacs;
}
