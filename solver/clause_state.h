/* The parts of the solver's state that hold clauses: lemmas, marks, watch lists, dormant clauses
 * and the proof log. */
#ifndef SOLVER_CLAUSE_STATE_H
#define SOLVER_CLAUSE_STATE_H

#include "base/output.h"
#include "solver/clause.h"

#include <autoprove/proof.h>

/* A clause in a derivation, and the literal of it that is resolved away. */
typedef struct Link {
  ClauseId id;
  Lit pivot;
} Link;

/* What the proof log keeps of a lemma. The literals lie after the links. */
typedef struct Derivation {
  uint32_t size;   /* in literals */
  uint32_t length; /* in links */
  Link links[];
} Derivation;

typedef enum LemmaForm {
  LEMMA_FREE,
  LEMMA_FACT, /* a unit, or the empty clause */
  LEMMA_BINARY,
  LEMMA_LONG,
  LEMMA_RETIRED /* deleted from the search, but perhaps still part of a proof */
} LemmaForm;

/* A derived clause. */
typedef struct Lemma {
  uint8_t form;  /* a LemmaForm */
  uint8_t grace; /* the number of deletions that it will survive for having been used */
  bool reached;  /* by log_reach */
  uint32_t glue;
  float activity;
  uint32_t depth; /* it follows from the clauses that came before mark `depth` + 1 */
  /* Among the lemmas of its depth, if that is above 0. `next` also links the free slots. */
  uint32_t previous;
  uint32_t next;
  Lit first;       /* of a binary lemma */
  Watch watch;     /* a binary or long lemma, as seen from `first` */
  uint64_t serial; /* rises with age, and is the lemma's number in a streamed proof */
  Derivation *derivation;
} Lemma;

/* The sizes that undo cuts back to. */
typedef struct Mark {
  uint32_t clause_count;
  uint32_t variable_count;
  uint32_t trail_size;
  uint32_t attached_count;
  uint32_t lemmas; /* the newest lemma that depends on this mark and on no deeper one */
} Mark;

enum {
  WATCH_SIZE_CLASSES = 32
};

/* The memory of all watch lists, and the watches that are about to leave them. */
typedef struct WatchPool {
  Watch *unused; /* the rest of the newest chunk */
  size_t unused_count;
  size_t allocated;
  Watch *recycled[WATCH_SIZE_CLASSES]; /* chains of blocks of at least 2^i watches */
  Words leaving; /* for each literal, the watches that the next sweep removes */
  Lits to_sweep;
} WatchPool;

/* The first clauses, as the caller's list has them. */
typedef struct Dormant {
  const int *literals;
  const uint32_t *ends;
  uint32_t count;
  ClauseRef *links; /* by clause: the next with the same support */
} Dormant;

/* It is either traced, that is kept in memory, or streamed to a file, or off. */
typedef struct ProofLog {
  bool traced;
  Ints literals; /* of the original clauses, if traced */
  Words ends;
  size_t retired;       /* the number of such lemmas */
  size_t retired_limit; /* above which the log is pruned */

  bool streamed;
  ap_proof_format format;
  Output stream;
  VECTOR(uint64_t) premises;
  VECTOR(uint64_t) deleted; /* the numbers for the next line of deletions */
  uint64_t last_serial;
} ProofLog;

#endif
