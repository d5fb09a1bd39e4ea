/* The groups of a `p gcnf` file. Its clauses are read in the file's order, and sorted at the end.
 */
#include "cnf/dimacs_parser.h"

#include <autoprove/solver.h>

void dimacs_read_group(DimacsParser *parser) {
  Scanner *scanner = &parser->scanner;
  const char *start = scanner->at;
  int64_t group = -1;
  if (*scanner->at == '{') {
    scanner->at++;
    if (is_digit(scan_blanks(scanner)))
      group = scan_digits(scanner);
  }
  if (group < 0 || scan_blanks(scanner) != '}') {
    scanner->at = start;
    scan_fail(scanner, "the clause's group, such as {1}");
  }
  scanner->at++;
  if (group > AP_MAX_VARIABLE)
    region_fail(parser->region, AP_ERROR_INPUT, text_place(&scanner->text, start),
                "the group's number is above the limit of %d", AP_MAX_VARIABLE);
  dimacs_note_highest(parser, &parser->group, group);
  PUSH(scanner->region, &parser->groups, (uint32_t)group);
}

/* A stable counting sort. Sets the ends of the groups, and returns the clauses' old indices. */
static const uint32_t *order_by_group(DimacsParser *parser) {
  const Words *groups = &parser->groups;
  size_t group_count = (size_t)parser->group.number + 1;
  EXTEND(parser->region, &parser->dimacs.group_ends, group_count);
  /* Each entry first tells where its group starts, and moves to the end as the group is filled. */
  uint32_t *ends = parser->dimacs.group_ends.items;
  for (size_t i = 0; i < groups->count; i++)
    if (groups->items[i] + 1 < group_count)
      ends[groups->items[i] + 1]++;
  for (size_t group = 1; group < group_count; group++)
    ends[group] += ends[group - 1];
  uint32_t *order = NEW_ARRAY(parser->scanner.region, uint32_t, groups->count);
  for (size_t i = 0; i < groups->count; i++)
    order[ends[groups->items[i]]++] = (uint32_t)i;
  return order;
}

static void reorder_clauses(Region *region, Cnf *cnf, const uint32_t *order) {
  Cnf sorted = {.variable_count = cnf->variable_count};
  RESERVE(region, &sorted.literals, cnf->literals.count);
  RESERVE(region, &sorted.ends, cnf_count(cnf));
  for (size_t i = 0; i < cnf_count(cnf); i++) {
    Literals clause = cnf_clause(cnf, order[i]);
    cnf_add(region, &sorted, clause.items, clause.count);
  }
  region_release(region, cnf->literals.items);
  region_release(region, cnf->ends.items);
  *cnf = sorted;
}

/* A group's line is its first clause's, or else the header's. */
static void give_lines_to_groups(DimacsParser *parser, const uint32_t *order) {
  Dimacs *dimacs = &parser->dimacs;
  const uint32_t *ends = dimacs->group_ends.items;
  LineMap lines = {0};
  for (size_t group = 1; group < dimacs->group_ends.count; group++) {
    size_t first = ends[group - 1];
    size_t line =
        first < ends[group] ? line_map_get(&dimacs->lines, order[first]) : parser->header_line;
    line_map_set(parser->region, &lines, group - 1, line);
  }
  region_release(parser->region, dimacs->lines.items);
  dimacs->lines = lines;
}

void dimacs_sort_groups(DimacsParser *parser) {
  const uint32_t *order = order_by_group(parser);
  reorder_clauses(parser->region, &parser->dimacs.cnf, order);
  give_lines_to_groups(parser, order);
}
