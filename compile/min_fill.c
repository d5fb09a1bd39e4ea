/* Each vertex keeps its fill, the number of missing edges among its neighbours. A new edge changes
 * the fills by what its two ends have in common, so none is ever counted again from scratch. */
#include "compile/min_fill.h"

#include "cnf/occurrences.h"

enum {
  LONGEST_CLIQUE = 512,
  MOST_TICKS = 400000000
};

typedef struct Graph {
  Region *region;
  size_t vertex_count;
  Words *neighbours;
  int64_t *fills;
  uint64_t *stamps;
  uint64_t stamp;
  uint64_t ticks;

  /* A tournament: node i holds the better vertex of nodes 2i and 2i + 1, and 0 for none. */
  uint32_t *winners;
  size_t first_leaf;
  Words changed;
  bool *is_changed;
} Graph;

static void stamp_neighbours(Graph *graph, uint32_t vertex) {
  const Words *list = &graph->neighbours[vertex];
  graph->stamps[vertex] = ++graph->stamp;
  for (size_t i = 0; i < list->count; i++)
    graph->stamps[list->items[i]] = graph->stamp;
  graph->ticks += list->count;
}

static void link_new(Graph *graph, uint32_t vertex, uint32_t other) {
  if (graph->stamps[other] == graph->stamp)
    return;
  graph->stamps[other] = graph->stamp;
  PUSH(graph->region, &graph->neighbours[vertex], other);
}

/* A very long clause is a star around a vertex of its own, since a clique would be quadratic. */
static void link_clauses(Graph *graph, uint32_t vertex, const Cnf *cnf, ClauseList clauses,
                         const uint32_t *centres) {
  for (size_t i = 0; i < clauses.count; i++) {
    Literals clause = cnf_clause(cnf, clauses.items[i]);
    uint32_t centre = centres[clauses.items[i]];
    if (centre && graph->stamps[centre] != graph->stamp) {
      link_new(graph, vertex, centre);
      PUSH(graph->region, &graph->neighbours[centre], vertex);
    }
    for (size_t j = 0; !centre && j < clause.count; j++)
      link_new(graph, vertex, (uint32_t)abs(clause.items[j]));
  }
}

static void build_graph(Graph *graph, const Cnf *cnf, Region *scratch) {
  uint32_t *centres = NEW_ARRAY(scratch, uint32_t, cnf_count(cnf));
  graph->vertex_count = (size_t)cnf->variable_count;
  for (size_t i = 0; i < cnf_count(cnf); i++)
    if (cnf_clause(cnf, i).count > LONGEST_CLIQUE)
      centres[i] = (uint32_t)++graph->vertex_count;
  graph->neighbours = NEW_ARRAY(graph->region, Words, graph->vertex_count + 1);
  graph->stamps = NEW_ARRAY(scratch, uint64_t, graph->vertex_count + 1);
  Occurrences occurrences = occurrences_of(scratch, cnf);
  for (int variable = 1; variable <= cnf->variable_count; variable++) {
    uint32_t vertex = (uint32_t)variable;
    stamp_neighbours(graph, vertex);
    link_clauses(graph, vertex, cnf, occurrences_with(&occurrences, variable), centres);
    link_clauses(graph, vertex, cnf, occurrences_with(&occurrences, -variable), centres);
    region_poll(scratch);
  }
}

static bool is_exhausted(const Graph *graph) {
  return graph->ticks > MOST_TICKS;
}

static void change_fill(Graph *graph, uint32_t vertex, int64_t change) {
  graph->fills[vertex] += change;
  if (!graph->is_changed[vertex])
    graph->changed.items[graph->changed.count++] = vertex;
  graph->is_changed[vertex] = true;
}

static int64_t degree_of(const Graph *graph, uint32_t vertex) {
  return (int64_t)graph->neighbours[vertex].count;
}

/* Each edge is an edge among the neighbours of all that its two ends have in common. Those are
 * looked for in the shorter list, so that a hub's list is not read again and again. */
static void count_fills(Graph *graph) {
  for (uint32_t vertex = 1; vertex <= graph->vertex_count; vertex++)
    change_fill(graph, vertex, degree_of(graph, vertex) * (degree_of(graph, vertex) - 1) / 2);
  for (uint32_t vertex = 1; vertex <= graph->vertex_count && !is_exhausted(graph); vertex++) {
    stamp_neighbours(graph, vertex);
    for (size_t i = 0; i < graph->neighbours[vertex].count; i++) {
      uint32_t other = graph->neighbours[vertex].items[i];
      int64_t lead = degree_of(graph, vertex) - degree_of(graph, other);
      if (lead < 0 || (lead == 0 && vertex < other))
        continue;
      const Words *list = &graph->neighbours[other];
      for (size_t j = 0; j < list->count; j++)
        graph->fills[list->items[j]] -=
            list->items[j] != vertex && graph->stamps[list->items[j]] == graph->stamp;
      graph->ticks += list->count;
    }
    region_poll(graph->region);
  }
}

static uint32_t better_of(const Graph *graph, uint32_t a, uint32_t b) {
  if (!a || !b)
    return a ? a : b;
  if (graph->fills[a] != graph->fills[b] && !is_exhausted(graph))
    return graph->fills[a] < graph->fills[b] ? a : b;
  return degree_of(graph, a) <= degree_of(graph, b) ? a : b;
}

/* Plays the tournament again, from the vertex up. */
static void replay(Graph *graph, uint32_t vertex) {
  uint32_t *winners = graph->winners;
  for (size_t node = (graph->first_leaf + vertex) / 2; node > 0; node /= 2)
    winners[node] = better_of(graph, winners[2 * node], winners[2 * node + 1]);
}

/* `a`'s neighbours carry the current stamp. */
static void add_edge(Graph *graph, uint32_t a, uint32_t b) {
  const Words *list = &graph->neighbours[b];
  int64_t common = 0;
  for (size_t i = 0; i < list->count; i++) {
    if (graph->stamps[list->items[i]] == graph->stamp) {
      common++;
      change_fill(graph, list->items[i], -1);
    }
  }
  graph->ticks += list->count;
  change_fill(graph, a, degree_of(graph, a) - common);
  change_fill(graph, b, degree_of(graph, b) - common);
  link_new(graph, a, b);
  PUSH(graph->region, &graph->neighbours[b], a);
}

static void join_neighbours(Graph *graph, uint32_t vertex) {
  const Words *list = &graph->neighbours[vertex];
  for (size_t i = 0; i < list->count && graph->fills[vertex] > 0 && !is_exhausted(graph); i++) {
    uint64_t ticks_before = graph->ticks;
    stamp_neighbours(graph, list->items[i]);
    for (size_t j = i + 1; j < list->count; j++)
      if (graph->stamps[list->items[j]] != graph->stamp)
        add_edge(graph, list->items[i], list->items[j]);
    region_spend(graph->region, graph->ticks - ticks_before);
  }
}

static void remove_vertex(Graph *graph, uint32_t vertex) {
  for (size_t i = 0; i < graph->neighbours[vertex].count; i++) {
    uint32_t other = graph->neighbours[vertex].items[i];
    change_fill(graph, other, degree_of(graph, vertex) - degree_of(graph, other));
    Words *list = &graph->neighbours[other];
    size_t place = list->count - 1;
    while (list->items[place] != vertex)
      place--;
    list->items[place] = LAST(list);
    list->count--;
  }
  graph->winners[graph->first_leaf + vertex] = 0;
  change_fill(graph, vertex, 0);
}

Elimination eliminate_by_min_fill(Region *region, const Cnf *cnf) {
  Region *scratch = region_child(region);
  Graph graph = {.region = region};
  build_graph(&graph, cnf, scratch);
  size_t size = graph.vertex_count + 1;
  graph.fills = NEW_ARRAY(scratch, int64_t, size);
  graph.is_changed = NEW_ARRAY(scratch, bool, size);
  graph.changed.items = NEW_ARRAY(scratch, uint32_t, size);
  graph.first_leaf = size;
  graph.winners = NEW_ARRAY(scratch, uint32_t, 2 * size);
  for (uint32_t vertex = 1; vertex < size; vertex++)
    graph.winners[size + vertex] = vertex;
  count_fills(&graph);

  Elimination elimination = {.later = graph.neighbours, .vertex_count = graph.vertex_count};
  while (elimination.order.count < graph.vertex_count) {
    while (graph.changed.count) {
      graph.is_changed[LAST(&graph.changed)] = false;
      replay(&graph, POP(&graph.changed));
    }
    uint32_t vertex = graph.winners[1];
    join_neighbours(&graph, vertex);
    remove_vertex(&graph, vertex);
    PUSH(region, &elimination.order, vertex);
    region_poll(region);
  }
  region_free(scratch);
  return elimination;
}

uint32_t *elimination_parents(Region *region, const Elimination *elimination) {
  uint32_t *parents = NEW_ARRAY(region, uint32_t, elimination->vertex_count + 1);
  uint32_t *places = NEW_ARRAY(region, uint32_t, elimination->vertex_count + 1);
  places[0] = UINT32_MAX;
  for (uint32_t place = 0; place < elimination->order.count; place++)
    places[elimination->order.items[place]] = place;
  for (size_t vertex = 1; vertex <= elimination->vertex_count; vertex++) {
    const Words *later = &elimination->later[vertex];
    for (size_t i = 0; i < later->count; i++)
      if (places[later->items[i]] < places[parents[vertex]])
        parents[vertex] = later->items[i];
  }
  region_release(region, places);
  return parents;
}
