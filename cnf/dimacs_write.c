/* Writing DIMACS so that reading it gives the same clauses, names and helpers. */
#include "cnf/allowance.h"
#include "cnf/dimacs.h"

enum {
  CLAUSES_BETWEEN_POLLS = 1 << 14
};

static void write_literals(Output *output, Literals literals) {
  for (size_t i = 0; i < literals.count; i++) {
    output_signed(output, literals.items[i]);
    output_char(output, ' ');
  }
  output_text(output, "0\n");
}

/* The name is written as it is, so that it reads back. Only a line end would leave the comment. */
static void write_name(Output *output, const char *name) {
  output_char(output, ' ');
  for (; *name; name++)
    output_bytes(output, *name == '\n' || *name == '\r' ? " " : name, 1);
}

/* A variable without a name needs a comment only where a reader would take it for the wrong kind.
 * An option then gets its number as its name. */
static void write_legend(Output *output, const Legend *legend, int variable_count) {
  bool hides_unnamed = legend_hides_unnamed(legend, variable_count);
  for (int variable = 1; variable <= variable_count; variable++) {
    const char *name = legend_name(legend, variable);
    bool is_helper = legend_is_helper(legend, variable);
    if (!name && is_helper == hides_unnamed)
      continue;
    output_text(output, "c ");
    output_signed(output, variable);
    if (is_helper)
      output_char(output, '$');
    if (name)
      write_name(output, name);
    else if (!is_helper)
      output_format(output, " %d", variable);
    output_char(output, '\n');
  }
}

static void write_header(Output *output, const Dimacs *dimacs) {
  const Cnf *cnf = &dimacs->cnf;
  switch (dimacs->dialect) {
  case DIALECT_CNF:
    output_format(output, "p cnf %d %zu\n", cnf->variable_count, cnf_count(cnf));
    break;
  case DIALECT_GCNF:
    output_format(output, "p gcnf %d %zu %zu\n", cnf->variable_count, cnf_count(cnf),
                  dimacs->group_ends.count - 1);
    break;
  case DIALECT_INCCNF:
    output_text(output, "p inccnf\n");
    break;
  }
}

/* Writes the calls from `call` on that stand before this clause, and returns the next. */
static size_t write_calls(Output *output, const Calls *calls, size_t call, size_t clause) {
  for (; call < calls->count && calls->items[call].clause_count <= clause; call++) {
    output_text(output, "a ");
    write_literals(output, LITERALS_OF(&calls->items[call].assumptions));
  }
  return call;
}

static void write_padding(Output *output, const Dimacs *dimacs) {
  const Cnf *cnf = &dimacs->cnf;
  size_t highest = MAX((size_t)cnf->variable_count, dimacs->group_ends.count);
  allowance_pad(output, highest, strlen("0 ") * (cnf->literals.count + cnf_count(cnf)));
}

void dimacs_write(Output *output, const Dimacs *dimacs) {
  write_padding(output, dimacs);
  write_legend(output, &dimacs->legend, dimacs->cnf.variable_count);
  write_header(output, dimacs);
  if (dimacs->projection.is_given) {
    output_text(output, "c p show ");
    write_literals(output, LITERALS_OF(&dimacs->projection.variables));
  }
  size_t call = 0;
  size_t group = 0;
  for (size_t clause = 0; clause < cnf_count(&dimacs->cnf); clause++) {
    if (clause % CLAUSES_BETWEEN_POLLS == CLAUSES_BETWEEN_POLLS - 1)
      region_poll(output->region);
    call = write_calls(output, &dimacs->calls, call, clause);
    if (dimacs->dialect == DIALECT_GCNF) {
      while (dimacs->group_ends.items[group] <= clause)
        group++;
      output_char(output, '{');
      output_unsigned(output, group);
      output_text(output, "} ");
    }
    write_literals(output, cnf_clause(&dimacs->cnf, clause));
  }
  write_calls(output, &dimacs->calls, call, cnf_count(&dimacs->cnf));
}
