/* Brute force, and generators of clauses. */
#include "tests/support/oracle.h"

#include "tests/support/test.h"

#include <stdlib.h>

bool oracle_contains(Literals literals, int literal) {
  for (size_t i = 0; i < literals.count; i++)
    if (literals.items[i] == literal)
      return true;
  return false;
}

bool row_has(uint32_t row, int literal) {
  return (row >> (abs(literal) - 1) & 1) == (literal > 0);
}

static size_t count_true(Literals literals, uint32_t row) {
  size_t count = 0;
  for (size_t i = 0; i < literals.count; i++)
    count += row_has(row, literals.items[i]);
  return count;
}

bool oracle_is_model(const Cnf *cnf, uint32_t row) {
  for (size_t i = 0; i < cnf_count(cnf); i++)
    if (count_true(cnf_clause(cnf, i), row) == 0)
      return false;
  return true;
}

bool oracle_satisfiable(const Cnf *cnf, Literals units) {
  int variable_count = cnf->variable_count;
  for (size_t i = 0; i < units.count; i++)
    variable_count = MAX(variable_count, abs(units.items[i]));
  EXPECT(variable_count <= 20, "%d variables are too many for brute force", variable_count);
  for (uint32_t row = 0; row < 1U << variable_count; row++)
    if (count_true(units, row) == units.count && oracle_is_model(cnf, row))
      return true;
  return false;
}

void oracle_add_units(Region *region, Cnf *cnf, Literals units) {
  for (size_t i = 0; i < units.count; i++)
    cnf_add(region, cnf, &units.items[i], 1);
}

int sample_literal(Random *random, int variable_count) {
  int variable = 1 + (int)random_below(random, (uint32_t)variable_count);
  return random_below(random, 2) ? variable : -variable;
}

Ints sample_clause(Region *region, Random *random, int variable_count) {
  static const int lengths[] = {1, 2, 2, 2, 2, 3, 3, 3, 3, 3, 3, 3, 4, 4, 6};
  int length = random_below(random, 300) ? lengths[random_below(random, LENGTH(lengths))] : 0;
  Ints clause = {0};
  for (int i = 0; i < length; i++)
    PUSH(region, &clause, sample_literal(random, variable_count));
  return clause;
}

void sample_3sat(Region *region, Random *random, int variable_count, size_t count, Cnf *cnf) {
  for (size_t i = 0; i < count; i++) {
    int clause[3];
    for (size_t j = 0; j < LENGTH(clause); j++)
      clause[j] = sample_literal(random, variable_count);
    cnf_add(region, cnf, clause, LENGTH(clause));
  }
}

Cnf sample_pigeonhole(Region *region, int holes) {
  Cnf cnf = {0};
  for (int pigeon = 0; pigeon <= holes; pigeon++) {
    Ints somewhere = {0};
    for (int hole = 1; hole <= holes; hole++) {
      PUSH(region, &somewhere, pigeon * holes + hole);
      for (int other = 0; other < pigeon; other++)
        cnf_add(region, &cnf, INTS(-(pigeon * holes + hole), -(other * holes + hole)));
    }
    cnf_add(region, &cnf, somewhere.items, somewhere.count);
  }
  return cnf;
}
