/* The search decides a variable both ways, splits what is left into components, and looks each of
 * those up before it searches there (Zengler, section 2.4.1).
 *
 * The solver propagates, and is asked at each branch whether a model exists. Repair makes that
 * cheap, and the search then never enters a dead end: each component is satisfiable, so it does not
 * depend on its siblings, and one without a kept variable counts 1. */
#include "compile/counter.h"

#include "compile/components.h"
#include "compile/equivalences.h"
#include "compile/load.h"
#include "compile/tally.h"

#include <assert.h>
#include <stdlib.h>

enum {
  BRANCHES_PER_POLL = 256
};

/* A component under way. The parts of its open branch are the components from `next_part` on. */
typedef struct Frame {
  Component component;
  int literal; /* of the open branch: 0 before the first, then positive, then negative */
  size_t first_part;
  size_t next_part;
  size_t height; /* of the splitter, below the parts */
} Frame;

typedef struct Search {
  Region *region;
  Solver *solver;
  Splitter *splitter;
  Cache *cache;
  Tally *tally;
  Ints path;
  VECTOR(Frame) frames;
  Components components;
  uint64_t branches;
} Search;

/* If so, the solver is left with what the path implies, which the splitter reads. */
static bool path_has_model(Search *search) {
  Solver *solver = search->solver;
  const Ints *path = &search->path;
  return solver_propagate(solver, path->items, path->count) &&
         solver_satisfiable(solver, path->items, path->count) &&
         solver_propagate(solver, path->items, path->count);
}

static void split_top(Search *search) {
  Component whole = LAST(&search->frames).component;
  region_spend(search->region, search->path.count + whole.variable_count + whole.clause_count);
  const Split *split =
      splitter_split(search->splitter, whole, solver_values(search->solver), &search->components);
  tally_open_branch(search->tally, &split->assigned, &split->free);
}

/* Opens the top frame's next branch that has a model. Returns false if there is none. */
static bool open_next_branch(Search *search) {
  Frame *frame = &LAST(&search->frames);
  while (frame->literal >= 0) {
    frame->literal = frame->literal ? -frame->component.branch : frame->component.branch;
    if (++search->branches % BRANCHES_PER_POLL == 0) {
      context_progress(region_context(search->region), "branches", search->branches, 0);
      region_poll(search->region);
    }
    PUSH(search->region, &search->path, frame->literal);
    if (path_has_model(search)) {
      split_top(search);
      return true;
    }
    search->path.count--;
  }
  return false;
}

static void push_frame(Search *search, Component component) {
  size_t parts = search->components.count;
  PUSH(search->region, &search->frames,
       (Frame){.component = component,
               .first_part = parts,
               .next_part = parts,
               .height = splitter_height(search->splitter)});
  tally_open_component(search->tally);
}

static void take_part(Search *search, Component part) {
  if (!part.branch)
    return;
  Words known;
  if (cache_find(search->cache, splitter_key(search->splitter, part), &known)) {
    tally_add_part(search->tally, &known);
    return;
  }
  push_frame(search, part);
  bool has_model = open_next_branch(search);
  assert(has_model);
  (void)has_model;
}

static void close_branch(Search *search) {
  Frame *frame = &LAST(&search->frames);
  tally_close_branch(search->tally);
  search->components.count = frame->first_part;
  frame->next_part = frame->first_part;
  splitter_cut(search->splitter, frame->height);
  search->path.count--;
  if (open_next_branch(search))
    return;
  Component component = POP(&search->frames).component;
  const Words *result = tally_close_component(search->tally, component.branch);
  cache_store(search->cache, splitter_key(search->splitter, component), result);
  tally_add_part(search->tally, result);
}

static void search_components(Search *search) {
  push_frame(search, splitter_whole(search->splitter));
  path_has_model(search);
  split_top(search);
  for (;;) {
    Frame *frame = &LAST(&search->frames);
    if (frame->next_part < search->components.count)
      take_part(search, search->components.items[frame->next_part++]);
    else if (search->frames.count > 1)
      close_branch(search);
    else
      break;
  }
  tally_close_branch(search->tally);
}

/* The clauses over representatives only, without repeated variables. */
static Cnf substitute(Region *region, const Cnf *cnf, const int *representatives) {
  Cnf result = {.variable_count = cnf->variable_count};
  Ints clause = {0};
  for (size_t i = 0; i < cnf_count(cnf); i++) {
    Literals literals = cnf_clause(cnf, i);
    region_spend(region, literals.count);
    clause.count = 0;
    for (size_t j = 0; j < literals.count; j++) {
      int representative = representatives[abs(literals.items[j])];
      PUSH(region, &clause, literals.items[j] < 0 ? -representative : representative);
    }
    ints_sort_unique(&clause);
    bool is_tautology = false;
    for (size_t j = 0; j < clause.count && clause.items[j] < 0; j++)
      is_tautology |= ints_contain(&clause, -clause.items[j]);
    if (!is_tautology)
      cnf_add(region, &result, clause.items, clause.count);
  }
  return result;
}

/* The result is the count, or with a `dnnf` its root. Like the nodes, it lies in `owner`. */
static Words search_all(Region *owner, const Cnf *cnf, const bool *kept, size_t cache_bytes,
                        Dnnf *dnnf) {
  Region *scratch = region_child(owner);
  Solver *first_solver = solver_of_cnf(scratch, cnf);
  bool has_model = solver_satisfiable(first_solver, NULL, 0);
  solver_free(first_solver);

  Search search = {.region = scratch};
  const int *representatives = has_model ? find_representatives(scratch, cnf, kept) : NULL;
  search.tally = tally_new(scratch, cnf->variable_count, kept, representatives, owner, dnnf);
  if (has_model) {
    Cnf reduced = substitute(scratch, cnf, representatives);
    search.solver = solver_of_cnf(scratch, &reduced);
    search.splitter = splitter_new(scratch, &reduced, tally_counted(search.tally));
    search.cache = cache_new(scratch, cache_bytes);
    search_components(&search);
  } else {
    tally_open_component(search.tally);
  }
  Words result = {0};
  natural_copy(owner, &result, tally_close_component(search.tally, 0));
  region_free(scratch);
  return result;
}

Natural count_models(Region *region, const Cnf *cnf, const bool *kept, size_t cache_bytes) {
  return search_all(region, cnf, kept, cache_bytes, NULL);
}

Dnnf compile_dnnf(Region *region, const Cnf *cnf, const bool *kept, size_t cache_bytes) {
  Dnnf dnnf = {.variable_count = cnf->variable_count};
  dnnf.root = search_all(region, cnf, kept, cache_bytes, &dnnf).items[0];
  return dnnf;
}
