/* An elimination order gives a tree of bags: each vertex with its later neighbours. Once the
 * variables of a bag are decided, the subtrees around it are independent. A variable's rank is the
 * distance from the tree's centre to its nearest bag (Korhonen and Jaervisalo, 2021). */
#include "compile/ranks.h"

#include "compile/min_fill.h"

/* The arrays go by vertex. A bag that lies within another is merged into it. */
typedef struct Tree {
  Region *region;
  Elimination elimination;
  uint32_t *parents;
  uint32_t *bags;  /* the vertex whose bag stands for this one's */
  uint32_t *sizes; /* of subtrees */
  Words *links;    /* between bags */
} Tree;

static void find_parents(Tree *tree) {
  const Elimination *elimination = &tree->elimination;
  tree->parents = elimination_parents(tree->region, elimination);
  for (size_t place = 0; place < elimination->order.count; place++) {
    uint32_t vertex = elimination->order.items[place];
    const Words *later = &elimination->later[vertex];
    uint32_t parent = tree->parents[vertex];
    tree->sizes[parent] += ++tree->sizes[vertex];
    if (!tree->bags[vertex])
      tree->bags[vertex] = vertex;
    if (parent && elimination->later[parent].count + 1 == later->count)
      tree->bags[parent] = tree->bags[vertex];
  }
}

static void link_bags(Tree *tree) {
  for (uint32_t vertex = 1; vertex <= tree->elimination.vertex_count; vertex++) {
    uint32_t lower = tree->bags[vertex];
    uint32_t upper = tree->bags[tree->parents[vertex]];
    if (upper && upper != lower) {
      PUSH(tree->region, &tree->links[lower], upper);
      PUSH(tree->region, &tree->links[upper], lower);
    }
  }
}

/* One for each tree of the forest: the lowest vertex above more than half of it. */
static Words find_centres(const Tree *tree) {
  const Words *order = &tree->elimination.order;
  uint32_t *roots = NEW_ARRAY(tree->region, uint32_t, order->count + 1);
  bool *has_centre = NEW_ARRAY(tree->region, bool, order->count + 1);
  for (size_t place = order->count; place-- > 0;) {
    uint32_t vertex = order->items[place];
    roots[vertex] = tree->parents[vertex] ? roots[tree->parents[vertex]] : vertex;
  }
  Words centres = {0};
  for (size_t place = 0; place < order->count; place++) {
    uint32_t vertex = order->items[place];
    if (!has_centre[roots[vertex]] && tree->sizes[vertex] > tree->sizes[roots[vertex]] / 2) {
      has_centre[roots[vertex]] = true;
      PUSH(tree->region, &centres, tree->bags[vertex]);
    }
  }
  return centres;
}

static void rank_bag(const Tree *tree, uint32_t bag, uint32_t rank, Ranks *ranks) {
  const Words *later = &tree->elimination.later[bag];
  for (size_t i = 0; i <= later->count; i++) {
    uint32_t vertex = i < later->count ? later->items[i] : bag;
    if (!ranks->of[vertex])
      ranks->of[vertex] = rank;
  }
  ranks->highest = MAX(ranks->highest, rank);
}

Ranks rank_variables(Region *region, const Cnf *cnf) {
  Region *scratch = region_child(region);
  Tree tree = {.region = scratch, .elimination = eliminate_by_min_fill(scratch, cnf)};
  size_t size = tree.elimination.vertex_count + 1;
  tree.bags = NEW_ARRAY(scratch, uint32_t, size);
  tree.sizes = NEW_ARRAY(scratch, uint32_t, size);
  tree.links = NEW_ARRAY(scratch, Words, size);
  find_parents(&tree);
  link_bags(&tree);

  Ranks ranks = {.of = NEW_ARRAY(region, uint32_t, size)};
  uint32_t *depths = NEW_ARRAY(scratch, uint32_t, size);
  Words queue = find_centres(&tree);
  for (size_t i = 0; i < queue.count; i++)
    depths[queue.items[i]] = 1;
  for (size_t next = 0; next < queue.count; next++) {
    uint32_t bag = queue.items[next];
    rank_bag(&tree, bag, depths[bag], &ranks);
    for (size_t i = 0; i < tree.links[bag].count; i++) {
      uint32_t neighbour = tree.links[bag].items[i];
      if (!depths[neighbour]) {
        depths[neighbour] = depths[bag] + 1;
        PUSH(scratch, &queue, neighbour);
      }
    }
  }
  region_free(scratch);
  return ranks;
}
