/* The fields of findings. A field says where its value comes from and what shape it has, and each
 * writer knows how to write each shape. So a new field or kind needs no change to a writer. */
#ifndef REPORT_FIELDS_H
#define REPORT_FIELDS_H

#include "report/report.h"

typedef enum Shape {
  SHAPE_TEXT,      /* `text` */
  SHAPE_NUMBER,    /* `number` */
  SHAPE_FRACTION,  /* `fraction` */
  SHAPE_FLAG,      /* `number`, as true or false */
  SHAPE_OPTION,    /* `number` is a variable, shown by its name */
  SHAPE_NUMBERS,   /* `count` of `literals`, as numbers */
  SHAPE_CHOICES,   /* `count` of `literals`, as names, with ~ where negative */
  SHAPE_TEXTS,     /* `count` of `texts` */
  SHAPE_RULES,     /* `count` of `rules` */
  SHAPE_CITATIONS, /* `count` of `citations` */
  SHAPE_FIXES,     /* `count` of `fixes` */
  SHAPE_PROOF      /* `proof` */
} Shape;

typedef struct Value {
  union {
    const char *text;
    int64_t number;
    double fraction;
    const char *const *texts;
    const int *literals;
    const size_t *rules;
    const Citation *citations;
    const ap_fix *fixes;
    const ap_proof *proof;
  };
  size_t count;
} Value;

/* What the text for people does with a field. */
typedef enum Showing {
  SHOW_NEVER,
  SHOW_AS_SUBJECT, /* Findings of a kind with the same subject are one, whatever their type. */
  SHOW_AS_DETAIL   /* On lines below the subject. */
} Showing;

typedef struct Field {
  /* The JSON key and the CSV column, which is public and never changes. NULL for text only. */
  const char *name;
  Shape shape;
  Showing showing;
  const char *label;                      /* stands before a detail in text; may be NULL */
  ap_explain needs;                       /* the level of --explain from which CSV has the column */
  bool (*has_column)(const Style *style); /* in CSV; NULL for always */

  /* Returns false if the finding lacks the field. */
  bool (*get)(Report *report, const ap_finding *finding, Value *value);
} Field;

/* Writers add these two to a kind's own fields, where they apply. */
extern const Field file_field;
extern const Field type_field;

extern const Field option_field;
extern const Field variable_field;
extern const Field order_field;
extern const Field order_variables_field;
extern const Field combination_field;
extern const Field failed_field;
extern const Field because_field;
extern const Field proof_field;

/* What --fix adds. */
extern const Field fixes_field;
extern const Field give_up_field;

/* The figures of a simplification. */
extern const Field clauses_before_field;
extern const Field clauses_after_field;
extern const Field literals_before_field;
extern const Field literals_after_field;
extern const Field fixed_variables_field;
extern const Field subsumed_clauses_field;
extern const Field strengthened_literals_field;
extern const Field vivified_clauses_field;
extern const Field vivified_literals_field;
extern const Field effort_spent_field;

/* Numbers of orders. */
extern const Field count_field;
extern const Field orders_field;
extern const Field share_field;

/* The rule that a finding is about. */
extern const Field rule_subject_field;
extern const Field rule_line_field;
extern const Field rule_clause_field;
extern const Field rule_group_field;
extern const Field rule_name_field;
extern const Field rule_source_field;
extern const Field rule_text_field;

/* The answers to a query, and the mark on a choice that was assumed. */
extern const Field query_field;
extern const Field omitted_order_field;
extern const Field conjuncts_field;
extern const Field unknown_names_field;
extern const Field assumed_field;
extern const Field assumed_flag_field;

/* The findings about a parts list. */
extern const Field node_field;
extern const Field part_field;
extern const Field parts_field;
extern const Field cause_field;
extern const Field whole_order_field;
extern const Field open_options_field;
extern const Field constraint_field;
extern const Field joint_because_field;

#endif
