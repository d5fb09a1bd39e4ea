/* Quantifiers move inwards to the clauses that share their variables. Each island is numbered
 * afresh, so a method pays for the island and not for the whole formula. */
#include "cnf/occurrences.h"
#include "compile/project.h"

typedef struct Archipelago {
  const Existential *input;
  Occurrences occurrences;
  bool *is_taken; /* by clause: an island has it, and it has a variable that is not kept */
  int *inner;     /* by variable: its number in the island at hand, or 0 */
} Archipelago;

typedef struct Island {
  Region *region;
  Cnf cnf;
  Ints variables; /* the input's, by the island's own from 1 */
  Ints clause;
} Island;

static void add_clause(Archipelago *all, Island *island, Literals clause) {
  island->clause.count = 0;
  for (size_t i = 0; i < clause.count; i++) {
    int variable = abs(clause.items[i]);
    if (!all->inner[variable]) {
      all->inner[variable] = (int)island->variables.count;
      PUSH(island->region, &island->variables, variable);
    }
    int inner = all->inner[variable];
    PUSH(island->region, &island->clause, clause.items[i] < 0 ? -inner : inner);
  }
  cnf_add(island->region, &island->cnf, island->clause.items, island->clause.count);
}

static void take_clause(Archipelago *all, Island *island, size_t index) {
  if (!all->is_taken[index])
    add_clause(all, island, cnf_clause(&all->input->cnf, index));
  all->is_taken[index] = true;
}

static void take_clauses_with(Archipelago *all, Island *island, int literal) {
  ClauseList list = occurrences_with(&all->occurrences, literal);
  for (size_t i = 0; i < list.count; i++)
    take_clause(all, island, list.items[i]);
}

/* A clause over the island's kept variables spares a method the cases that it rules out. */
static void add_context_starting_with(Archipelago *all, Island *island, int literal) {
  ClauseList list = occurrences_with(&all->occurrences, literal);
  for (size_t i = 0; i < list.count; i++) {
    Literals clause = cnf_clause(&all->input->cnf, list.items[i]);
    bool belongs = clause.count > 0 && clause.items[0] == literal;
    for (size_t k = 0; belongs && k < clause.count; k++)
      belongs = all->inner[abs(clause.items[k])] && all->input->kept[abs(clause.items[k])];
    if (belongs)
      add_clause(all, island, clause);
  }
}

static Existential island_around(Region *region, Archipelago *all, size_t first_clause) {
  Island island = {.region = region};
  PUSH(region, &island.variables, 0);
  take_clause(all, &island, first_clause);
  for (size_t i = 1; i < island.variables.count; i++) {
    int variable = island.variables.items[i];
    if (!all->input->kept[variable]) {
      take_clauses_with(all, &island, variable);
      take_clauses_with(all, &island, -variable);
    }
  }
  for (size_t i = 1; i < island.variables.count; i++) {
    add_context_starting_with(all, &island, island.variables.items[i]);
    add_context_starting_with(all, &island, -island.variables.items[i]);
  }
  bool *kept = NEW_ARRAY(region, bool, island.variables.count);
  int *outer = NEW_ARRAY(region, int, island.variables.count);
  for (size_t i = 1; i < island.variables.count; i++) {
    int variable = island.variables.items[i];
    kept[i] = all->input->kept[variable];
    outer[i] = existential_outer(all->input, variable);
    all->inner[variable] = 0;
  }
  return (Existential){island.cnf, kept, outer};
}

void project_islands(const Existential *input, Equivalent *result, ProjectMethod method) {
  const Cnf *cnf = &input->cnf;
  Region *scratch = region_child(result->region);
  Archipelago all = {input, occurrences_of(scratch, cnf), NEW_ARRAY(scratch, bool, cnf_count(cnf)),
                     NEW_ARRAY(scratch, int, (size_t)cnf->variable_count + 1)};
  equivalent_add_kept(result, input, cnf, 0);
  for (size_t i = 0; i < cnf_count(cnf); i++) {
    if (all.is_taken[i] || existential_keeps_all(input, cnf_clause(cnf, i)))
      continue;
    region_poll(scratch);
    Region *region = region_child(scratch);
    Existential island = island_around(region, &all, i);
    method(&island, result);
    region_free(region);
  }
  region_free(scratch);
}
