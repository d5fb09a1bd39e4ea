/* Both revisions draw their rules from one pool, and each then leaves out or changes a few. The
 * text and the tables are written side by side, so no table comes from the library. */
#include "tests/analysis/revisions.h"

#include "base/output.h"

enum {
  FAMILY = 5,
  VALUE = 6,
  POOL_SIZE = 6,
  ALL_TYPES = (1 << REVISION_TYPES) - 1,
  ALL_OPTIONS = (1 << REVISION_OPTIONS) - 1
};

typedef struct Pooled {
  RandomFormula formula;
  const char *clause; /* in DIMACS, if it is one */
  unsigned scope;
} Pooled;

typedef struct Author {
  Region *region;
  Random *random;
  Pooled pool[POOL_SIZE];
  RandomFormula constraints[REVISION_PARTS];
  Output text;
} Author;

static bool one_in(Author *author, uint32_t count) {
  return random_below(author->random, count) == 0;
}

static Pooled random_clause(Author *author) {
  Output text = {.region = author->region};
  Output numbers = {.region = author->region};
  TruthTable table = 0;
  for (uint32_t left = 2 + random_below(author->random, 2); left > 0; left--) {
    int variable = 1 + (int)random_below(author->random, TABLE_VARIABLES);
    int literal = one_in(author, 2) ? -variable : variable;
    table |= table_of_literal(literal);
    output_format(&text, "%s%c%s", literal < 0 ? "~" : "", 'a' + variable - 1, left > 1 ? "|" : "");
    output_format(&numbers, "%d ", literal);
  }
  return (Pooled){{output_string(&text), table}, output_string(&numbers), ALL_TYPES};
}

static void add_rule(Revision *revision, TruthTable table, unsigned scope) {
  revision->rules[revision->rule_count] = table;
  revision->scopes[revision->rule_count++] = scope;
}

static void write_dimacs(Author *author, Revision *revision) {
  Output clauses = {.region = author->region};
  for (size_t i = 0; i < POOL_SIZE; i++) {
    if (!author->pool[i].clause || one_in(author, 6))
      continue;
    output_format(&clauses, "%s0\n", author->pool[i].clause);
    add_rule(revision, author->pool[i].formula.table, ALL_TYPES);
  }
  for (int letter = 0; letter < TABLE_VARIABLES; letter++)
    output_format(&author->text, "c %d%s %c\n", letter + 1,
                  revision->options >> letter & 1 ? "" : "$", 'a' + letter);
  output_format(&author->text, "p cnf 6 %zu\n%s", revision->rule_count, output_string(&clauses));
  revision->offered[0] = revision->options;
  revision->given[0] = ALL_ROWS;
}

/* Returns the type that has the value `f`. */
static size_t write_types(Author *author, Revision *revision) {
  size_t valued = one_in(author, 4);
  revision->has_type[1] = true;
  revision->has_type[2] = one_in(author, 2);
  for (size_t type = 0; type < REVISION_TYPES; type++)
    if (revision->has_type[type])
      output_format(&author->text, "type t%zu: x=%c\n", type,
                    type == valued ? 'f' : (int)('u' + type));
  return valued;
}

static void write_options(Author *author, Revision *revision, bool has_types) {
  for (int letter = 0; letter < REVISION_OPTIONS; letter++) {
    if (!(revision->options >> letter & 1))
      continue;
    bool is_scoped = has_types && one_in(author, 8);
    output_format(&author->text, "option%s: %c\n", is_scoped ? " for t1" : "", 'a' + letter);
    for (size_t type = 0; type < REVISION_TYPES; type++)
      revision->offered[type] |= (unsigned)(!is_scoped || type == 1) << letter;
  }
}

/* Returns the types that have the family. */
static unsigned write_family(Author *author, Revision *revision, bool has_types) {
  int second = one_in(author, 4) ? 3 : 2;
  if (!(revision->options >> (second - 1) & 1) || one_in(author, 4))
    return 0;
  bool is_required = one_in(author, 6);
  unsigned scope = has_types && one_in(author, 4) ? 1 : ALL_TYPES;
  output_format(&author->text, "family e%s%s: a, %c\n", is_required ? " required" : "",
                scope == 1 ? " for t0" : "", 'a' + second - 1);
  TruthTable any = table_of_literal(1) | table_of_literal(second);
  TruthTable both = table_of_literal(1) & table_of_literal(second);
  TruthTable named = is_required ? any & table_of_literal(FAMILY) : any ^ table_of_literal(-FAMILY);
  add_rule(revision, named & ~both, scope);
  return scope;
}

static void write_rules(Author *author, Revision *revision, bool has_types) {
  size_t valued = has_types ? write_types(author, revision) : AP_NONE;
  write_options(author, revision, has_types);
  unsigned with_family = write_family(author, revision, has_types);
  for (size_t i = 0; i < POOL_SIZE; i++) {
    const Pooled *pooled = &author->pool[i];
    if (one_in(author, 6))
      continue;
    bool is_scoped = has_types && (pooled->scope == 1) != one_in(author, 12);
    output_format(&author->text, "rule r%zu%s: %s\n", i, is_scoped ? " for t0" : "",
                  pooled->formula.text);
    add_rule(revision, pooled->formula.table, is_scoped ? 1 : ALL_TYPES);
  }
  for (size_t type = 0; type < REVISION_TYPES; type++) {
    revision->given[type] = table_of_literal(type == valued ? VALUE : -VALUE);
    if (!(with_family >> type & 1))
      revision->given[type] &= table_of_literal(-FAMILY);
    for (int letter = 0; letter < REVISION_OPTIONS; letter++)
      if (!(revision->offered[type] >> letter & 1))
        revision->given[type] &= table_of_literal(-letter - 1);
  }
}

static void read_list(Author *author, Revision *revision) {
  Output list = {.region = author->region};
  output_text(&list, "node,part,constraint\n");
  size_t first = random_below(author->random, REVISION_PARTS);
  for (size_t row = 0; row < REVISION_PARTS; row++) {
    size_t part = (first + row) % REVISION_PARTS;
    RandomFormula constraint = one_in(author, 6) ? random_formula(author->region, author->random, 1)
                                                 : author->constraints[part];
    output_format(&list, "n,p%zu,%s\n", part, constraint.text);
    revision->constraints[part] = constraint.table;
  }
  revision->parts = parts_of_text(author->region, revision->product, output_string(&list));
}

static void write_revision(Author *author, Revision *revision) {
  author->text = (Output){.region = author->region};
  revision->has_type[0] = true;
  revision->options = ALL_OPTIONS;
  if (one_in(author, 4))
    revision->options &= ~(2U << random_below(author->random, REVISION_OPTIONS - 1));
  bool is_dimacs = one_in(author, 3);
  if (is_dimacs)
    write_dimacs(author, revision);
  else
    write_rules(author, revision, !one_in(author, 4));
  revision->text = output_string(&author->text);
  revision->product =
      product_of_text(author->region, is_dimacs ? "t0.cnf" : "t0.rules", revision->text);
  read_list(author, revision);
}

Revision *revisions_new(Region *region, Random *random) {
  Author author = {.region = region, .random = random};
  for (size_t i = 0; i < POOL_SIZE; i++) {
    author.pool[i] = random_clause(&author);
    if (one_in(&author, 4))
      author.pool[i] = (Pooled){.formula = random_formula(region, random, 2)};
    author.pool[i].scope = one_in(&author, 4) ? 1 : ALL_TYPES;
  }
  for (size_t part = 0; part < REVISION_PARTS; part++)
    author.constraints[part] = random_formula(region, random, 1);
  Revision *revisions = NEW_ARRAY(region, Revision, 2);
  write_revision(&author, &revisions[0]);
  write_revision(&author, &revisions[1]);
  return revisions;
}

TruthTable revision_rows(const Revision *revision, size_t type, unsigned rules) {
  TruthTable rows = revision->has_type[type] ? revision->given[type] : 0;
  for (size_t rule = 0; rule < revision->rule_count; rule++)
    if (rules >> rule & revision->scopes[rule] >> type & 1)
      rows &= revision->rules[rule];
  return rows;
}

TruthTable revision_orders(const Revision *revision, TruthTable rows) {
  TruthTable orders = 0;
  for (unsigned row = 0; row < TABLE_ROWS; row++)
    for (unsigned rest = 0; rest < TABLE_ROWS && (rows >> row & 1); rest += ALL_OPTIONS + 1)
      orders |= (TruthTable)1 << ((row & revision->options) + rest);
  return orders;
}
