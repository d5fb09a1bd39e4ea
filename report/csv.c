/* CSV: a header, and a row for each finding. The columns are the fields of all kinds that the
 * command can find, so they depend on the command line alone. */
#include "report/change_fields.h"
#include "report/escape.h"
#include "report/kinds.h"
#include "report/phrases.h"

typedef VECTOR(const Field *) Columns;

typedef struct Csv {
  Columns columns;
  Output cell;
} Csv;

static void add_column(Region *region, Columns *columns, const Field *field) {
  for (size_t i = 0; i < columns->count; i++)
    if (strcmp(columns->items[i]->name, field->name) == 0)
      return;
  PUSH(region, columns, field);
}

static bool has_column(const Field *field, const Style *style) {
  return field->name && (!field->has_column || field->has_column(style));
}

/* Explanations come last, so that --explain moves no other column. */
static Columns columns_for(Region *region, const Style *style) {
  Columns columns = {0};
  if (style->compares)
    add_column(region, &columns, &change_field);
  if (style->several_files)
    add_column(region, &columns, &file_field);
  add_column(region, &columns, &type_field);
  for (ap_explain level = AP_EXPLAIN_NOTHING; level <= style->explain; level++)
    for (KindSet kinds = style->kinds; kinds;)
      for (const Field *const *field = kind_of(kinds_pop(&kinds))->fields; *field; field++)
        if ((*field)->needs == level && has_column(*field, style))
          add_column(region, &columns, *field);
  return columns;
}

/* The field with which the finding fills the column, and its value; or NULL. */
static const Field *field_in(const Field *column, Report *report, const ap_finding *finding,
                             Value *value) {
  if (column == &change_field || column == &file_field || column == &type_field)
    return column->get(report, finding, value) ? column : NULL;
  for (const Field *const *field = kind_of(finding->kind)->fields; *field; field++)
    if ((*field)->name && strcmp((*field)->name, column->name) == 0 &&
        (*field)->get(report, finding, value))
      return *field;
  return NULL;
}

static void write_header(Output *output, const Style *style) {
  Columns columns = columns_for(output->region, style);
  output_text(output, "kind");
  for (size_t i = 0; i < columns.count; i++) {
    output_char(output, ',');
    output_text(output, columns.items[i]->name);
  }
  output_char(output, '\n');
}

static void begin(Report *report) {
  Csv *csv = NEW(report->region, Csv);
  csv->columns = columns_for(report->region, report->style);
  csv->cell.region = report->region;
  report->state = csv;
}

static void write_cell(Report *report, Shape shape, const Value *value) {
  /* A negative number is no formula, and must stay a number. */
  if (shape == SHAPE_NUMBER) {
    output_signed(&report->output, value->number);
    return;
  }
  Output *cell = &((Csv *)report->state)->cell;
  cell->buffer.count = 0;
  phrase_value(report, cell, shape, value, "\n");
  escape_for_csv(&report->output, output_string(cell));
}

static void add(Report *report, const ap_finding *finding) {
  Csv *csv = report->state;
  output_text(&report->output, ap_kind_name(finding->kind));
  for (size_t i = 0; i < csv->columns.count; i++) {
    Value value;
    const Field *field = field_in(csv->columns.items[i], report, finding, &value);
    output_char(&report->output, ',');
    if (field)
      write_cell(report, field->shape, &value);
  }
  output_char(&report->output, '\n');
}

const Writer csv_writer = {.open = write_header, .begin = begin, .add = add};
