/* The live clauses of an LRAT proof, by their IDs. Memory follows the live clauses, however large
 * the IDs and however long the proof. */
#ifndef ANALYSIS_LRAT_STORE_H
#define ANALYSIS_LRAT_STORE_H

#include "base/vector.h"

typedef struct LratClause {
  int64_t id;    /* 0 once deleted */
  uint32_t next; /* in the same bucket: a position in the arena plus 1, or 0 */
  uint32_t size;
  uint32_t literals[];
} LratClause;

/* Make one as `(LratStore){.region = region}`. */
typedef struct LratStore {
  Region *region;
  VECTOR(uint64_t) arena;
  size_t garbage; /* the part of the arena that deleted clauses take */
  size_t live_count;
  Words buckets; /* a power of two of them, each like `next` */
} LratStore;

/* The ID must be positive and not live. */
void lrat_store_add(LratStore *store, int64_t id, const uint32_t *literals, size_t size);

/* NULL if the ID is not live. Valid until the next clause is added. */
const LratClause *lrat_store_find(const LratStore *store, int64_t id);

/* Does nothing if the ID is not live. */
void lrat_store_delete(LratStore *store, int64_t id);

#endif
