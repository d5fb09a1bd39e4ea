/* Proposals as rows of the list that they are for: with its separator, and its columns in its
 * order. The reader passes over a repeat of the header, so the whole output can be appended. */
#include "report/escape.h"
#include "report/report.h"

static void write_cell(Report *report, size_t column, const char *text) {
  if (column > 0)
    output_char(&report->output, ap_parts_separator(report->parts));
  if (text)
    escape_for_parts_list(&report->output, text);
}

static void write_header(Report *report) {
  for (size_t column = 0; column < ap_parts_column_count(report->parts); column++)
    write_cell(report, column, ap_parts_column_name(report->parts, column));
  output_char(&report->output, '\n');
}

/* A row that takes the place of the node's own must say all that this said. */
static const char *cell_for(const ap_parts *parts, const char *column, const ap_finding *finding,
                            const char *limit) {
  const struct {
    const char *column;
    const char *text;
  } cells[] = {{"node", ap_parts_node_name(parts, finding->node)},
               {"constraint", finding->constraint},
               {"description", ap_parts_node_description(parts, finding->node)},
               {"path", ap_parts_node_path(parts, finding->node)},
               {"limit", limit}};
  for (size_t i = 0; column && i < LENGTH(cells); i++)
    if (strcmp(cells[i].column, column) == 0)
      return cells[i].text;
  return NULL;
}

static void add(Report *report, const ap_finding *finding) {
  const ap_parts *parts = report->parts;
  if (!totals_have_findings(&report->totals))
    write_header(report);
  char limit[NUMBER_SIZE] = "";
  if (ap_parts_node_limit(parts, finding->node) > 1)
    *format_unsigned(limit, ap_parts_node_limit(parts, finding->node)) = '\0';
  for (size_t column = 0; column < ap_parts_column_count(parts); column++)
    write_cell(report, column,
               cell_for(parts, ap_parts_column_name(parts, column), finding, limit));
  output_char(&report->output, '\n');
}

const Writer proposal_rows_writer = {.add = add};
