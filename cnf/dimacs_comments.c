/* The comments of a DIMACS file that carry meaning: names, helpers, and what to project on. They
 * often stand before the header, so they are collected first and judged at the end. */
#include "cnf/dimacs_parser.h"

#include <autoprove/solver.h>

#include <inttypes.h>

static void read_name(DimacsParser *parser) {
  Scanner *scanner = &parser->scanner;
  int64_t variable = scan_digits(scanner);
  bool is_helper = *scanner->at == '$';
  scanner->at += is_helper;
  if (variable == 0 || variable > AP_MAX_VARIABLE || !ends_word(*scanner->at))
    return;
  scan_blanks(scanner);
  const char *name = scanner->at;
  scanner->at = memchr(name, '\n', (size_t)(scanner->text.end - name));
  size_t length = (size_t)(scanner->at - name);
  while (length > 0 && is_blank(name[length - 1]))
    length--;
  if (length == 0 && !is_helper)
    return;
  uint32_t entry = length ? legend_store(parser->region, &parser->dimacs.legend, name, length) : 0;
  PUSH(scanner->region, &parser->name_comments, (NameComment){(int)variable, entry, is_helper});
}

static void read_projection(DimacsParser *parser) {
  Scanner *scanner = &parser->scanner;
  Projection *projection = &parser->dimacs.projection;
  if (!is_digit(scan_blanks(scanner)))
    return;
  projection->is_given = true;
  while (is_digit(scan_blanks(scanner))) {
    int64_t variable = scan_digits(scanner);
    dimacs_note_highest(parser, &parser->shown, variable);
    if (variable > 0 && variable <= AP_MAX_VARIABLE)
      PUSH(parser->region, &projection->variables, (int)variable);
  }
  if (*scanner->at != '\n')
    region_warn(parser->region, scan_place(scanner),
                "expected a variable to project on; the rest of the line is left out");
}

void dimacs_read_comment(DimacsParser *parser) {
  Scanner *scanner = &parser->scanner;
  if (!is_blank(*scanner->at))
    return;
  if (is_digit(scan_blanks(scanner)))
    read_name(parser);
  else if (scan_word(scanner, "ind") || (scan_word(scanner, "p") && scan_word(scanner, "show")))
    read_projection(parser);
}

static void mark_helper(DimacsParser *parser, int variable) {
  Chars *helpers = &parser->dimacs.legend.helpers;
  EXTEND(parser->region, helpers, (size_t)parser->dimacs.cnf.variable_count + 1);
  helpers->items[variable] = 1;
}

static void apply_names(DimacsParser *parser) {
  Legend *legend = &parser->dimacs.legend;
  int variable_count = parser->dimacs.cnf.variable_count;
  for (size_t i = 0; i < parser->name_comments.count; i++) {
    NameComment comment = parser->name_comments.items[i];
    if (comment.variable > variable_count || legend_name(legend, comment.variable) ||
        legend_is_helper(legend, comment.variable))
      continue;
    EXTEND(parser->region, &legend->names, (size_t)variable_count + 1);
    legend->names.items[comment.variable] = comment.name;
    if (comment.is_helper)
      mark_helper(parser, comment.variable);
  }
  if (!legend_hides_unnamed(legend, variable_count))
    return;
  for (int variable = 1; variable <= variable_count; variable++)
    if (!legend_name(legend, variable))
      mark_helper(parser, variable);
}

static void apply_projection(DimacsParser *parser) {
  Projection *projection = &parser->dimacs.projection;
  int variable_count = parser->dimacs.cnf.variable_count;
  ints_sort_unique(&projection->variables);
  projection_cut(projection, variable_count);
  if (parser->shown.number > variable_count)
    region_warn(parser->region, dimacs_line_place(parser, parser->shown.line),
                "cannot project on variable %" PRId64 ", since the file has only %d",
                parser->shown.number, variable_count);
}

void dimacs_apply_comments(DimacsParser *parser) {
  apply_names(parser);
  apply_projection(parser);
}
