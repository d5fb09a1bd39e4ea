/* The `a` and `e` lines of QDIMACS. A variable that none lists is existential and outermost. */
#include "cnf/dimacs_parser.h"

#include <autoprove/solver.h>

#include <stdlib.h>

static void read_variables(DimacsParser *parser, uint32_t depth) {
  Scanner *scanner = &parser->scanner;
  for (;;) {
    int64_t variable = scan_integer(scanner, "a variable's number or the closing 0");
    if (variable == 0)
      return;
    if (variable < 0 || variable > AP_MAX_VARIABLE)
      region_fail(parser->region, AP_ERROR_INPUT, scan_last_place(scanner),
                  "a quantifier takes variables from 1 to %d, without a sign", AP_MAX_VARIABLE);
    dimacs_note_highest(parser, &parser->variable, variable);
    PUSH(scanner->region, &parser->bindings, (Binding){(int)variable, depth, scanner->line});
  }
}

bool dimacs_read_quantifier(DimacsParser *parser) {
  Scanner *scanner = &parser->scanner;
  bool is_universal = scan_word(scanner, "a");
  if (!is_universal && !scan_word(scanner, "e"))
    return false;
  if (!parser->takes_quantifiers)
    region_fail(parser->region, AP_ERROR_INPUT, scan_last_place(scanner),
                "a quantifier (QDIMACS) or a solve call ('p inccnf') cannot stand in plain DIMACS; "
                "'autoprove qbf' decides QDIMACS");
  if (parser->open_line || cnf_count(&parser->dimacs.cnf))
    region_fail(parser->region, AP_ERROR_INPUT, scan_last_place(scanner),
                "the quantifiers must stand before the clauses");
  uint32_t depth = parser->bindings.count ? LAST(&parser->bindings).depth : 0;
  read_variables(parser, depth_for(depth, is_universal));
  if (scan_blanks(scanner) != '\n' && !scan_word(scanner, "c"))
    scan_fail(scanner, "the end of the line after a quantifier's closing 0");
  return true;
}

Qbf dimacs_apply_quantifiers(DimacsParser *parser) {
  Qbf qbf = {.matrix = parser->dimacs.cnf};
  size_t size = (size_t)qbf.matrix.variable_count + 1;
  EXTEND(parser->region, &qbf.depths, size);
  size_t *lines = NEW_ARRAY(parser->scanner.region, size_t, size);
  bool *is_used = NEW_ARRAY(parser->scanner.region, bool, size);
  for (size_t i = 0; i < parser->bindings.count; i++) {
    Binding binding = parser->bindings.items[i];
    if (lines[binding.variable])
      region_fail(parser->region, AP_ERROR_INPUT, dimacs_line_place(parser, binding.line),
                  "variable %d is quantified on line %zu already", binding.variable,
                  lines[binding.variable]);
    lines[binding.variable] = binding.line;
    is_used[binding.variable] = true;
    qbf.depths.items[binding.variable] = binding.depth;
  }
  for (size_t i = 0; i < qbf.matrix.literals.count; i++)
    is_used[abs(qbf.matrix.literals.items[i])] = true;
  /* The outermost block is existential, or else universal if there is nothing before that. */
  for (uint32_t depth = 0; depth <= 1 && qbf.outer.count == 0; depth++)
    for (int variable = 1; variable <= qbf.matrix.variable_count; variable++)
      if (is_used[variable] && qbf.depths.items[variable] == depth)
        PUSH(parser->region, &qbf.outer, variable);
  return qbf;
}
