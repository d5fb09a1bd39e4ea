/* A greedy cover. Two variables that share a clause but no group yet start a new group. It then
 * takes in each variable that shares a clause with all its members. */
#include "compile/cliques.h"

#include "cnf/occurrences.h"

typedef struct Edge {
  int other;
  bool covered;
} Edge;

typedef VECTOR(Edge) Edges;

typedef struct Cover {
  Region *region;
  Edges *edges; /* by variable */
  /* By variable: the latest stamp, if the variable is linked to all members so far. */
  uint64_t *marks;
  uint64_t stamp;
  Ints members;
} Cover;

static void add_edge(Cover *cover, int literal, int other) {
  PUSH(cover->region, &cover->edges[abs(literal)], (Edge){.other = abs(other)});
}

static void list_edges(Cover *cover, const Cnf *cnf) {
  for (size_t i = 0; i < cnf_count(cnf); i++) {
    Literals clause = cnf_clause(cnf, i);
    if (clause.count != 2)
      continue;
    add_edge(cover, clause.items[0], clause.items[1]);
    add_edge(cover, clause.items[1], clause.items[0]);
    region_spend(cover->region, clause.count);
  }
}

static void admit(Cover *cover, int variable) {
  const Edges *edges = &cover->edges[variable];
  uint64_t previous = cover->stamp++;
  for (size_t i = 0; i < edges->count; i++)
    if (cover->members.count == 0 || cover->marks[edges->items[i].other] == previous)
      cover->marks[edges->items[i].other] = cover->stamp;
  PUSH(cover->region, &cover->members, variable);
}

static void grow_clique(Cover *cover, int variable, int partner) {
  cover->members.count = 0;
  admit(cover, variable);
  admit(cover, partner);
  const Edges *candidates = &cover->edges[variable];
  for (size_t i = 0; i < candidates->count; i++)
    if (cover->marks[candidates->items[i].other] == cover->stamp)
      admit(cover, candidates->items[i].other);

  cover->stamp++;
  for (size_t i = 0; i < cover->members.count; i++)
    cover->marks[cover->members.items[i]] = cover->stamp;
  for (size_t i = 0; i < cover->members.count; i++) {
    Edges *edges = &cover->edges[cover->members.items[i]];
    for (size_t j = 0; j < edges->count; j++)
      edges->items[j].covered |= cover->marks[edges->items[j].other] == cover->stamp;
  }
}

Cnf cover_pairs_by_cliques(Region *region, const Cnf *cnf) {
  Region *scratch = region_child(region);
  size_t size = (size_t)cnf->variable_count + 1;
  Cover cover = {.region = scratch,
                 .edges = NEW_ARRAY(scratch, Edges, size),
                 .marks = NEW_ARRAY(scratch, uint64_t, size)};
  list_edges(&cover, cnf);
  Cnf cliques = {.variable_count = cnf->variable_count};
  for (int variable = 1; variable <= cnf->variable_count; variable++) {
    const Edges *edges = &cover.edges[variable];
    for (size_t i = 0; i < edges->count; i++) {
      if (edges->items[i].covered)
        continue;
      grow_clique(&cover, variable, edges->items[i].other);
      cnf_add(region, &cliques, cover.members.items, cover.members.count);
      region_poll(region);
    }
  }
  region_free(scratch);
  return cliques;
}
