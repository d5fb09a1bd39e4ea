/* Subsumption. A clause removes each clause that has all its literals. If the other clause has one
 * of them negated instead, their resolvent subsumes it, so it loses that literal.
 *
 * Either way the other clause has all the variables of the first, so only the clauses of the rarest
 * variable are compared. A removed clause removes no other, so one of two equal clauses stays. */
#include "analysis/shrink.h"
#include "analysis/shrink_drafts.h"
#include "cnf/occurrences.h"

enum {
  BASE_TICKS = 20000000,
  TICKS_PER_LITERAL = 50,
  SIGNATURE_BITS = 64
};

typedef struct Subsumption {
  Region *region;
  Draft *drafts;
  uint64_t *signatures;    /* by clause: a bit for each of its variables, shared with others */
  Occurrences occurrences; /* as they were at the start, so they list too many */
  bool *is_marked;         /* by literal_index: the literals of the clause whose turn it is */
  Words queue;
  uint64_t ticks;
  ap_simplification *figures;
} Subsumption;

static uint64_t signature_of(const Draft *draft) {
  uint64_t signature = 0;
  for (size_t i = 0; i < draft->count; i++)
    signature |= (uint64_t)1 << (abs(draft->literals[i]) % SIGNATURE_BITS);
  return signature;
}

static int rarest_literal(const Occurrences *occurrences, const Draft *draft) {
  int rarest = 0;
  size_t fewest = SIZE_MAX;
  for (size_t i = 0; i < draft->count; i++) {
    int literal = draft->literals[i];
    size_t count = occurrences_with(occurrences, literal).count +
                   occurrences_with(occurrences, -literal).count;
    if (count < fewest) {
      fewest = count;
      rarest = literal;
    }
  }
  return rarest;
}

static void strengthen(Subsumption *subsumption, uint32_t index, size_t place) {
  Draft *draft = &subsumption->drafts[index];
  draft->count--;
  memmove(draft->literals + place, draft->literals + place + 1,
          (draft->count - place) * sizeof *draft->literals);
  subsumption->signatures[index] = signature_of(draft);
  subsumption->figures->strengthened_literals++;
  PUSH(subsumption->region, &subsumption->queue, index);
}

/* Compares a clause with the marked one. Two opposite units are left for propagation to find. */
static void compare(Subsumption *subsumption, size_t marked_count, uint32_t index) {
  Draft *draft = &subsumption->drafts[index];
  size_t shared = 0;
  size_t negated = 0;
  size_t place = 0;
  for (size_t i = 0; i < draft->count; i++) {
    shared += subsumption->is_marked[literal_index(draft->literals[i])];
    if (subsumption->is_marked[literal_index(-draft->literals[i])]) {
      negated++;
      place = i;
    }
  }
  subsumption->ticks += draft->count;
  if (shared == marked_count) {
    draft->removed = true;
    subsumption->figures->subsumed_clauses++;
  } else if (shared + 1 == marked_count && negated == 1 && draft->count > 1) {
    strengthen(subsumption, index, place);
  }
}

static void compare_with_list(Subsumption *subsumption, uint32_t marked, int literal) {
  ClauseList list = occurrences_with(&subsumption->occurrences, literal);
  uint64_t signature = subsumption->signatures[marked];
  subsumption->ticks += 1 + list.count;
  for (size_t i = 0; i < list.count; i++) {
    uint32_t other = list.items[i];
    if ((signature & ~subsumption->signatures[other]) == 0 && other != marked &&
        !subsumption->drafts[other].removed)
      compare(subsumption, subsumption->drafts[marked].count, other);
  }
}

static void set_marks(Subsumption *subsumption, const Draft *draft, bool marked) {
  for (size_t i = 0; i < draft->count; i++)
    subsumption->is_marked[literal_index(draft->literals[i])] = marked;
  subsumption->ticks += draft->count;
}

static void take_turn(Subsumption *subsumption, uint32_t index) {
  const Draft *draft = &subsumption->drafts[index];
  if (draft->removed)
    return;
  int literal = rarest_literal(&subsumption->occurrences, draft);
  set_marks(subsumption, draft, true);
  compare_with_list(subsumption, index, literal);
  compare_with_list(subsumption, index, -literal);
  set_marks(subsumption, draft, false);
}

Cnf shrink_by_subsumption(Region *region, const Cnf *cnf, ap_simplification *figures) {
  Region *scratch = region_child(region);
  Draft *drafts = drafts_of(scratch, cnf);
  Subsumption subsumption = {.region = scratch,
                             .drafts = drafts,
                             .signatures = NEW_ARRAY(scratch, uint64_t, cnf_count(cnf)),
                             .occurrences = occurrences_of(scratch, cnf),
                             .is_marked =
                                 NEW_ARRAY(scratch, bool, literal_index(-cnf->variable_count) + 1),
                             .queue = drafts_by_length(scratch, drafts, cnf_count(cnf)),
                             .figures = figures};
  for (size_t i = 0; i < cnf_count(cnf); i++)
    subsumption.signatures[i] = signature_of(&drafts[i]);

  uint64_t budget = BASE_TICKS + (uint64_t)TICKS_PER_LITERAL * cnf->literals.count;
  size_t turn = 0;
  for (; turn < subsumption.queue.count && subsumption.ticks < budget; turn++) {
    uint64_t before = subsumption.ticks;
    take_turn(&subsumption, subsumption.queue.items[turn]);
    region_spend(region, subsumption.ticks - before);
  }
  figures->effort_spent |= turn < subsumption.queue.count;
  context_count(region_context(region), COUNTER_TICKS, subsumption.ticks);
  Cnf result = drafts_collect(region, drafts, cnf);
  region_free(scratch);
  return result;
}
