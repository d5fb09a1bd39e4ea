/* The state that the parts of the DIMACS reader share. The text comes in pieces, and nothing is
 * allocated by a number in the file until the file has turned out large enough for that number. */
#ifndef CNF_DIMACS_PARSER_H
#define CNF_DIMACS_PARSER_H

#include "base/scan.h"
#include "cnf/dimacs.h"

/* The quick reader stores literals in groups of this size, so it needs some spare room. */
enum {
  LITERALS_AT_ONCE = 4
};

/* A comment that names a variable, unless the rest of the file shows otherwise. */
typedef struct NameComment {
  int variable;
  uint32_t name; /* from legend_store, or 0 */
  bool is_helper;
} NameComment;

/* The highest number of some kind so far, and the line where it first stood. */
typedef struct Highest {
  int64_t number;
  size_t line;
} Highest;

/* A variable on an `a` or `e` line. */
typedef struct Binding {
  int variable;
  uint32_t depth;
  size_t line;
} Binding;

typedef struct DimacsParser {
  Scanner scanner; /* its region is for what the result does not keep */
  Region *region;
  Dimacs dimacs;

  size_t header_line; /* 0 without a header */
  int64_t declared_variables;
  int64_t declared_clauses;
  int64_t declared_groups;
  Highest variable;
  Highest group;
  Highest shown;

  size_t open_line;      /* where the clause or call that lacks its 0 began, or 0 */
  bool call_is_open;     /* whether that is a call */
  bool has_ended;        /* after the "%" of SATLIB */
  size_t last_slow_line; /* the quick reader gave up on the lines up to this one */
  Words groups;          /* of each clause */
  VECTOR(NameComment) name_comments;

  bool takes_quantifiers;
  VECTOR(Binding) bindings;
} DimacsParser;

static inline Place dimacs_line_place(const DimacsParser *parser, size_t line) {
  return (Place){.file = parser->scanner.text.name, .line = line};
}

static inline void dimacs_note_highest(const DimacsParser *parser, Highest *highest,
                                       int64_t number) {
  if (number > highest->number)
    *highest = (Highest){number, parser->scanner.line};
}

/* dimacs_clauses.c */

/* Makes room for all clauses that so many bytes of text can hold. */
void dimacs_reserve(DimacsParser *parser, size_t size);

/* Reads up to the end of a line, and may pass many before that. Needs room for the piece. */
void dimacs_read_clauses(DimacsParser *parser);
void dimacs_close_clause(DimacsParser *parser);

/* dimacs_groups.c */

/* Reads the `{1}` before a clause. */
void dimacs_read_group(DimacsParser *parser);

/* Once the clauses are read. */
void dimacs_sort_groups(DimacsParser *parser);

/* dimacs_quick.c */

/* Starts at a clause, and may stop inside of one. Needs room for the piece. */
void dimacs_read_quickly(DimacsParser *parser);

/* dimacs_prefix.c */

/* Returns false unless the line starts with a quantifier. Stays within the line. */
bool dimacs_read_quantifier(DimacsParser *parser);

/* Once the clauses are read. */
Qbf dimacs_apply_quantifiers(DimacsParser *parser);

/* dimacs_comments.c */

/* Starts after the "c", and stays within the line. */
void dimacs_read_comment(DimacsParser *parser);

/* Once the variable count is known. */
void dimacs_apply_comments(DimacsParser *parser);

#endif
