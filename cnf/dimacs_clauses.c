/* The clauses of a DIMACS file, and the calls between them. This is the general reader, which takes
 * over wherever the quick one stops. */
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
    dimacs_read_group(parser);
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
