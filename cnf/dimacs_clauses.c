/* The clauses of a DIMACS file, with their groups and the calls between them. This is the
 * general reader, which takes over wherever the quick one stops. */
#include "cnf/dimacs_parser.h"

#include <autoprove/solver.h>

#include <inttypes.h>

void dimacs_reserve(DimacsParser *parser, size_t size) {
  Cnf *cnf = &parser->dimacs.cnf;
  size_t most_words = size / 2 + LITERALS_AT_ONCE;
  if (most_words > UINT32_MAX - MAX(cnf->literals.count, cnf->ends.count))
    region_fail(parser->region, AP_ERROR_INPUT, dimacs_line_place(parser, parser->scanner.line),
                "the file exceeds the limit of %u literals or clauses", UINT32_MAX);
  RESERVE(parser->region, &cnf->literals, cnf->literals.count + most_words);
  RESERVE(parser->region, &cnf->ends, cnf->ends.count + most_words);
}

static void read_group(DimacsParser *parser) {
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

static void open_clause(DimacsParser *parser) {
  Dimacs *dimacs = &parser->dimacs;
  parser->open_line = parser->scanner.line;
  if (dimacs->dialect == DIALECT_INCCNF && scan_word(&parser->scanner, "a")) {
    PUSH(parser->region, &dimacs->calls, (Call){.clause_count = cnf_count(&dimacs->cnf)});
    parser->call_is_open = true;
    return;
  }
  line_map_set(parser->region, &dimacs->lines, cnf_count(&dimacs->cnf), parser->open_line);
  if (dimacs->dialect == DIALECT_GCNF)
    read_group(parser);
}

void dimacs_close_clause(DimacsParser *parser) {
  Cnf *cnf = &parser->dimacs.cnf;
  if (!parser->call_is_open)
    PUSH(parser->region, &cnf->ends, (uint32_t)cnf->literals.count);
  parser->open_line = 0;
  parser->call_is_open = false;
}

static void read_literal(DimacsParser *parser) {
  Dimacs *dimacs = &parser->dimacs;
  int64_t literal = scan_integer(&parser->scanner, "a variable's number or the closing 0");
  int64_t variable = literal < 0 ? -literal : literal;
  if (variable > AP_MAX_VARIABLE)
    region_fail(parser->region, AP_ERROR_INPUT, scan_last_place(&parser->scanner),
                "variable %" PRId64 " is above the limit of %d", variable, AP_MAX_VARIABLE);
  dimacs_note_highest(parser, &parser->variable, variable);
  if (literal == 0)
    dimacs_close_clause(parser);
  else if (parser->call_is_open)
    PUSH(parser->region, &LAST(&dimacs->calls).assumptions, (int)literal);
  else
    PUSH(parser->region, &dimacs->cnf.literals, (int)literal);
}

void dimacs_read_clauses(DimacsParser *parser) {
  Dimacs *dimacs = &parser->dimacs;
  Scanner *scanner = &parser->scanner;
  if (!parser->open_line && dimacs->dialect != DIALECT_GCNF) {
    size_t first_line = scanner->line;
    line_map_set(parser->region, &dimacs->lines, cnf_count(&dimacs->cnf), first_line);
    dimacs_read_quickly(parser);
    if (scanner->line > first_line && !parser->open_line)
      return;
  }
  while (scan_blanks(scanner) != '\n') {
    if (parser->open_line)
      read_literal(parser);
    else if (starts_comment(*scanner->at) && scan_word(scanner, "c"))
      break;
    else
      open_clause(parser);
  }
  scan_past_line(scanner);
}

/* A stable counting sort. A group's line is its first clause's, or else the header's. */
void dimacs_sort_groups(DimacsParser *parser) {
  Dimacs *dimacs = &parser->dimacs;
  Region *scratch = parser->scanner.region;
  size_t group_count = (size_t)parser->group.number + 1;
  size_t clause_count = cnf_count(&dimacs->cnf);
  EXTEND(parser->region, &dimacs->group_ends, group_count);
  uint32_t *ends = dimacs->group_ends.items;
  for (size_t i = 0; i < clause_count; i++)
    if (parser->groups.items[i] + 1 < group_count)
      ends[parser->groups.items[i] + 1]++;
  for (size_t group = 1; group < group_count; group++)
    ends[group] += ends[group - 1];
  uint32_t *order = NEW_ARRAY(scratch, uint32_t, clause_count);
  for (size_t i = 0; i < clause_count; i++)
    order[ends[parser->groups.items[i]]++] = (uint32_t)i;

  Cnf sorted = {.variable_count = dimacs->cnf.variable_count};
  RESERVE(parser->region, &sorted.literals, dimacs->cnf.literals.count);
  RESERVE(parser->region, &sorted.ends, clause_count);
  for (size_t i = 0; i < clause_count; i++) {
    Literals clause = cnf_clause(&dimacs->cnf, order[i]);
    cnf_add(parser->region, &sorted, clause.items, clause.count);
  }
  LineMap lines = {0};
  for (size_t group = 1; group < group_count; group++) {
    size_t first = ends[group - 1];
    size_t line =
        first < ends[group] ? line_map_get(&dimacs->lines, order[first]) : parser->header_line;
    line_map_set(parser->region, &lines, group - 1, line);
  }
  region_release(parser->region, dimacs->cnf.literals.items);
  region_release(parser->region, dimacs->cnf.ends.items);
  region_release(parser->region, dimacs->lines.items);
  dimacs->cnf = sorted;
  dimacs->lines = lines;
}
