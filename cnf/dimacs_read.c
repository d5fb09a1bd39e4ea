/* Reading a DIMACS file: its kinds of lines, its header, and the checks at its end. */
#include "cnf/allowance.h"
#include "cnf/dimacs_parser.h"

#include <autoprove/solver.h>

#include <inttypes.h>

enum {
  /* Up to this size of file, the arrays get their room at once. Untouched room costs nothing. */
  LARGEST_RESERVATION = 1 << 20,
  /* Less spare room than this is not worth a call to the system. */
  SMALLEST_TRIM = 1 << 20
};

static int64_t read_count(DimacsParser *parser, const char *what, int64_t limit) {
  Scanner *scanner = &parser->scanner;
  if (!is_digit(scan_blanks(scanner)))
    scan_fail(scanner, what);
  int64_t count = scan_integer(scanner, what);
  if (count > limit)
    region_fail(parser->region, AP_ERROR_INPUT, scan_last_place(scanner),
                "%s, %" PRId64 ", is above the limit of %" PRId64, what, count, limit);
  return count;
}

static Dialect read_dialect(Scanner *scanner) {
  if (scan_word(scanner, "cnf"))
    return DIALECT_CNF;
  if (scan_word(scanner, "gcnf"))
    return DIALECT_GCNF;
  if (scan_word(scanner, "inccnf"))
    return DIALECT_INCCNF;
  if (scan_word(scanner, "wcnf"))
    region_fail(scanner->region, AP_ERROR_INPUT, scan_last_place(scanner),
                "weighted clauses ('p wcnf') are not supported");
  scan_fail(scanner, "'cnf', 'gcnf' or 'inccnf' after the 'p'");
}

static bool has_begun(const DimacsParser *parser) {
  return parser->header_line || parser->open_line || cnf_count(&parser->dimacs.cnf);
}

static void read_header(DimacsParser *parser) {
  Scanner *scanner = &parser->scanner;
  if (parser->header_line)
    region_fail(parser->region, AP_ERROR_INPUT, scan_last_place(scanner),
                "a second header; the first is on line %zu", parser->header_line);
  if (has_begun(parser))
    region_fail(parser->region, AP_ERROR_INPUT, scan_last_place(scanner),
                "the header must stand before the clauses");
  parser->header_line = scanner->line;
  Dialect dialect = read_dialect(scanner);
  if (parser->takes_quantifiers && dialect != DIALECT_CNF)
    region_fail(parser->region, AP_ERROR_INPUT, scan_last_place(scanner),
                "QDIMACS has the header 'p cnf', and neither groups nor solve calls");
  parser->dimacs.dialect = dialect;
  if (dialect != DIALECT_INCCNF) {
    parser->declared_variables = read_count(parser, "the number of variables", AP_MAX_VARIABLE);
    parser->declared_clauses = read_count(parser, "the number of clauses", UINT32_MAX);
  }
  if (dialect == DIALECT_GCNF)
    parser->declared_groups = read_count(parser, "the number of groups", AP_MAX_VARIABLE);
  dimacs_note_highest(parser, &parser->variable, parser->declared_variables);
  dimacs_note_highest(parser, &parser->group, parser->declared_groups);
  if (scan_blanks(scanner) != '\n' && !scan_word(scanner, "c"))
    scan_fail(scanner, "the end of the header");
}

/* "%" may also start a remark, and then must not end the file. */
static void read_end_mark(DimacsParser *parser) {
  Scanner *scanner = &parser->scanner;
  parser->has_ended = true;
  scan_word(scanner, "%");
  scan_word(scanner, "0");
  if (scan_blanks(scanner) != '\n')
    scan_fail(scanner, "nothing but 0 after the '%' that ends the clauses");
}

static bool starts_number(char character) {
  return is_digit(character) || character == '-' || character == '+';
}

/* A header, a quantifier, a solve call, a clause's group, or a mistake. */
static void read_line_without_number(DimacsParser *parser) {
  Scanner *scanner = &parser->scanner;
  if (scan_word(scanner, "p")) {
    read_header(parser);
    scan_past_line(scanner);
  } else if (!has_begun(parser)) {
    scan_fail(scanner, "DIMACS, which starts with 'p cnf VARIABLES CLAUSES' or a 'c' comment");
  } else if (parser->dimacs.dialect == DIALECT_CNF && dimacs_read_quantifier(parser)) {
    scan_past_line(scanner);
  } else {
    dimacs_read_clauses(parser);
  }
}

/* Clauses may take many lines at once. */
static void read_line(DimacsParser *parser) {
  Scanner *scanner = &parser->scanner;
  char first = scan_blanks(scanner);
  if (starts_comment(first)) {
    scanner->at++;
    dimacs_read_comment(parser);
    scan_past_line(scanner);
  } else if (first == '\n') {
    scan_past_line(scanner);
  } else if (parser->has_ended || (first == '%' && has_begun(parser))) {
    read_end_mark(parser);
    scan_past_line(scanner);
  } else if (starts_number(first)) {
    dimacs_read_clauses(parser);
  } else {
    read_line_without_number(parser);
  }
}

static void check_allowance(const DimacsParser *parser, Highest highest, const char *things,
                            size_t size) {
  if ((size_t)highest.number > allowance_for(size))
    region_fail(parser->region, AP_ERROR_INPUT, dimacs_line_place(parser, highest.line),
                "%" PRId64 " %s are too many for a file of %zu bytes: the limit is %d, and one "
                "more for each byte",
                highest.number, things, size, ALLOWANCE_OF_ANY_FILE);
}

static void check_declared(const DimacsParser *parser, Highest highest, const char *thing,
                           int64_t declared) {
  if (highest.number > declared)
    region_warn(parser->region, dimacs_line_place(parser, highest.line),
                "%s %" PRId64 " is above the %" PRId64 " that the header declares", thing,
                highest.number, declared);
}

static void check_header(const DimacsParser *parser) {
  const Dimacs *dimacs = &parser->dimacs;
  size_t clause_count = cnf_count(&dimacs->cnf);
  if (!parser->header_line) {
    region_warn(parser->region, dimacs_line_place(parser, line_map_get(&dimacs->lines, 0)),
                "the header is missing; it would be 'p cnf %d %zu'", dimacs->cnf.variable_count,
                clause_count);
    return;
  }
  if (dimacs->dialect == DIALECT_INCCNF)
    return;
  check_declared(parser, parser->variable, "variable", parser->declared_variables);
  check_declared(parser, parser->group, "group", parser->declared_groups);
  size_t declared = (size_t)parser->declared_clauses;
  if (clause_count != declared)
    region_warn(parser->region, dimacs_line_place(parser, parser->header_line),
                "the header declares %zu clause%s, but the file has %zu%s", declared,
                declared == 1 ? "" : "s", clause_count,
                clause_count < declared ? "; it may be cut off" : "");
}

static void *trim(Region *region, void *items, size_t count, size_t *capacity, size_t size) {
  if ((*capacity - count) * size < SMALLEST_TRIM)
    return items;
  *capacity = count;
  return region_resize(region, items, count, size);
}

static void finish(DimacsParser *parser, size_t size) {
  Region *region = parser->region;
  if (!has_begun(parser))
    region_fail(region, AP_ERROR_INPUT, dimacs_line_place(parser, 0), "%s",
                size ? "the file holds neither a 'p cnf' header nor any clause"
                     : "the file is empty");
  check_allowance(parser, parser->variable, "variables", size);
  check_allowance(parser, parser->group, "groups", size);
  Cnf *cnf = &parser->dimacs.cnf;
  cnf->variable_count = (int)parser->variable.number;
  if (parser->open_line) {
    region_warn(region, dimacs_line_place(parser, parser->open_line),
                "the last %s lacks its closing 0; the file may be cut off",
                parser->call_is_open ? "call" : "clause");
    dimacs_close_clause(parser);
  }
  check_header(parser);
  dimacs_apply_comments(parser);
  if (parser->dimacs.dialect == DIALECT_GCNF)
    dimacs_sort_groups(parser);
  cnf->literals.items =
      trim(region, cnf->literals.items, cnf->literals.count, &cnf->literals.capacity, sizeof(int));
  cnf->ends.items =
      trim(region, cnf->ends.items, cnf->ends.count, &cnf->ends.capacity, sizeof(uint32_t));
}

static DimacsParser parse(Region *region, const Source *source, TextReader *reader,
                          bool takes_quantifiers) {
  DimacsParser parser = {.region = region,
                         .scanner = {.region = source->region, .line = 1},
                         .takes_quantifiers = takes_quantifiers};
  Scanner *scanner = &parser.scanner;
  size_t expected_size = MIN(source->size, LARGEST_RESERVATION);
  dimacs_reserve(&parser, expected_size + 1);
  while (text_next(reader, &scanner->text)) {
    dimacs_reserve(&parser, (size_t)(scanner->text.end - scanner->text.start));
    for (scanner->at = scanner->text.start; scanner->at < scanner->text.end;)
      read_line(&parser);
  }
  finish(&parser, text_size_so_far(reader));
  return parser;
}

Dimacs dimacs_read(Region *region, const Source *source, TextReader *reader) {
  return parse(region, source, reader, false).dimacs;
}

Qbf qdimacs_read(Region *region, const Source *source, TextReader *reader) {
  DimacsParser parser = parse(region, source, reader, true);
  return dimacs_apply_quantifiers(&parser);
}
