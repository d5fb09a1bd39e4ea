/* What an analysis hands to its caller. */
#ifndef AUTOPROVE_FINDING_H
#define AUTOPROVE_FINDING_H

#include <autoprove/proof.h>

#include <stdbool.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Later releases append kinds. */
typedef enum ap_kind {
  AP_KIND_UNSATISFIABLE,  /* No order of the type exists. */
  AP_KIND_INADMISSIBLE,   /* No order of the type has the option. */
  AP_KIND_NECESSARY,      /* Every order of the type has the option. */
  AP_KIND_FALSE_OPTIONAL, /* A UVL feature that is neither mandatory nor dead is chosen whenever its
                             parent is. */
  AP_KIND_SATISFIABLE,    /* An order of the type exists, and here is one. */
  AP_KIND_REDUNDANT,      /* In the type, the other rules imply `rule`. */
  AP_KIND_SIMPLIFIED,     /* The type was written as fewer clauses: see `simplification`. */
  AP_KIND_ALLOWED,        /* An order of the type satisfies the query, and here is one. */
  AP_KIND_FORBIDDEN,      /* The type has orders, and none satisfies the query. */
  AP_KIND_OVERLAP, /* An order of the type takes all of `parts`, one more than the node's limit. */
  AP_KIND_GAP,     /* An order of the type needs a part of the node, and takes none. */
  AP_KIND_REACHABLE_DEFAULT, /* An order of the type takes the node's default part. */
  AP_KIND_SUPERFLUOUS,       /* No order of any type takes the part. */
  AP_KIND_NECESSARY_PART,    /* Every order of every type takes the part. */
  AP_KIND_COUNT,             /* The type has so many `orders`. */
  AP_KIND_OPTION_COUNT,      /* So many `orders` of the type have the option. */
  AP_KIND_VALID_ORDER,       /* The order is valid in the type: see `order` and `open`. */
  AP_KIND_TAKEN_PART,        /* The order takes the part. */
  AP_KIND_OPEN_PART,         /* Whether the order takes the part depends on its open options. */
  AP_KIND_PROPOSAL,          /* `constraint` could be the node's completeness constraint. */
  AP_KIND_INFLUENCE,         /* An option's `influence` and `connectedness`. */
  AP_KIND_VERTEX,            /* An option in the constraint graph. */
  AP_KIND_ORDER,             /* An `order` of some size, listing its options only. */
  AP_KIND_IMPOSSIBLE_SIZE,   /* No order of the type has exactly `bound` options. */
  AP_KIND_LISTED_ORDER,      /* One `order` of the type, over the kept options. */
  AP_KIND_COMBINATION,       /* One term of a disjunctive normal form, as `choices`. */
  AP_KIND_CHANGE,     /* How the orders of a type differ between two products: see `type_change`. */
  AP_KIND_ADDED_TYPE, /* Only the new product has the type. */
  AP_KIND_REMOVED_TYPE,  /* Only the old product has the type. */
  AP_KIND_ADDED_OPTION,  /* Only the new product has the option. */
  AP_KIND_REMOVED_OPTION /* Only the old product has the option. */
} ap_kind;

typedef enum ap_extreme {
  AP_EXTREME_NONE,
  AP_EXTREME_MIN,
  AP_EXTREME_MAX
} ap_extreme;

/* Ascending indices of rules. This struct will not grow. */
typedef struct ap_fix {
  const size_t *rules;
  size_t count;
} ap_fix;

typedef enum ap_change {
  AP_CHANGE_NONE,
  AP_CHANGE_NEW, /* Only the new product has the finding. */
  AP_CHANGE_GONE /* Only the old product has the finding. */
} ap_change;

/* See diff.h. */
typedef struct ap_type_change ap_type_change;

/* What simplifying did. Later releases may append fields. */
typedef struct ap_simplification {
  size_t clauses_before;
  size_t clauses_after;
  size_t literals_before;
  size_t literals_after;
  size_t fixed_variables; /* the backbone, which stays as unit clauses */
  size_t subsumed_clauses;
  size_t strengthened_literals; /* dropped by self-subsumption */
  size_t vivified_clauses;      /* removed by vivification */
  size_t vivified_literals;     /* dropped by it from clauses that stayed */
  bool effort_spent;            /* A step reached its bound before it had tried every clause. */
} ap_simplification;

/* The finding and all that it points to live until the callback returns. Fields that do not belong
 * to its kind are 0 or NULL, and a list with a count of 0 may be NULL too. Later releases may
 * append fields. */
typedef struct ap_finding {
  ap_kind kind;
  size_t type;  /* AP_NONE if the finding is not about one type */
  int variable; /* the option that it is about */

  /* If `explained`: ascending indices of rules from which the finding follows, and no longer
   * follows without any one of them. The list is empty if it follows from what was given. */
  bool explained;
  const size_t *because;
  size_t because_count;

  /* With AP_EXPLAIN_PROOF: the refutation of the finding's opposite from those rules. */
  const ap_proof *proof;

  /* The ascending variables that one valid order chooses. It leaves out all others. With
   * AP_KIND_SATISFIABLE and the faults of a parts list these include type values and families, and
   * with the other kinds they are options only. */
  const int *order;
  size_t order_count;

  /* Literals of the caller or the file that cannot hold together. */
  const int *choices;
  size_t choice_count;

  size_t rule; /* the index of a redundant rule */

  const ap_simplification *simplification;

  /* The text of the query that this answers. If that is forbidden: those of its top-level conjuncts
   * that clash, as they were written, and the names in them that the product does not declare.
   * The conjuncts and `because` are minimal together. */
  const char *query;
  const char *const *conjuncts;
  size_t conjunct_count;
  const char *const *unknown_names;
  size_t unknown_name_count;

  /* The request assumes this very choice of `variable`, so it is no consequence of the rules. */
  bool assumed;

  /* Of a parts list: the node, and the ascending indices of the parts concerned. */
  size_t node;
  const size_t *parts;
  size_t part_count;

  /* Choices that some order of the type has, and that with the type's values make the node's
   * constraints show the fault. None of them can be left out. */
  const int *cause;
  size_t cause_count;

  /* A number of orders, in decimal digits. For an option, `share` is its part of all the type's
   * orders, from 0 to 1. */
  const char *orders;
  double share;

  /* The ascending options that neither a valid order's choices nor the rules decide. */
  const int *open;
  size_t open_count;

  /* A formula in the syntax of rules. */
  const char *constraint;

  /* How many other options choosing `variable` decides, or -1 if it is inadmissible, and how many
   * share a rule with it. Components count from 1, and neighbours ascend. */
  int influence;
  size_t connectedness;
  size_t component;
  const int *neighbours;
  size_t neighbour_count;

  /* No order is more extreme than `bound`. If the order has that size, it is proved optimal. With
   * AP_EXTREME_NONE, `bound` is the size that was asked for. */
  ap_extreme extreme;
  size_t bound;

  /* If `has_fixes`: minimal sets of plain rules whose removal ends the finding, smallest first. A
   * forbidden query also gets the fewest of its conjuncts without which it is allowed. */
  bool has_fixes;
  const ap_fix *fixes;
  size_t fix_count;
  const char *const *give_up;
  size_t give_up_count;

  /* Of a comparison of two products. */
  ap_change change;
  const ap_type_change *type_change;
} ap_finding;

/* Gets the findings one at a time, on the thread that called the analysis, in an order that does
 * not depend on the number of jobs. Returning false stops the analysis with AP_UNKNOWN. A NULL
 * callback drops the findings. */
typedef bool (*ap_finding_callback)(const ap_finding *finding, void *data);

/* The kind as JSON and `--fail-on` spell it, such as "inadmissible". NULL past the last kind. */
AP_API const char *ap_kind_name(ap_kind kind);

#ifdef __cplusplus
}
#endif
#endif
