/* A quantified formula's answer as text, JSON or CSV. */
#include "report/qbf_answer.h"

#include "report/escape.h"
#include "report/json_value.h"
#include "report/phrases.h"

static const char *truth(bool value) {
  return value ? "true" : "false";
}

/* An equivalent stands alone, so that the output is a file that can be read again. */
static void write_text(Output *output, bool is_true, const ap_qbf_answer *answer) {
  if (answer->equivalent) {
    escape_for_terminal(output, answer->equivalent);
    output_char(output, '\n');
    return;
  }
  output_text(output, is_true ? "s TRUE\n" : "s FALSE\n");
  if (answer->value_count == 0)
    return;
  output_char(output, 'v');
  const char *negation = answer->is_qdimacs ? " -" : " ~";
  for (size_t i = 0; i < answer->value_count; i++) {
    output_text(output, answer->values[i] ? " " : negation);
    phrase_name(output, answer->names[i]);
  }
  output_text(output, answer->is_qdimacs ? " 0\n" : "\n");
}

static void write_json(Output *output, bool is_true, const ap_qbf_answer *answer) {
  output_format(output, "{\"kind\":\"qbf\",\"result\":%s", truth(is_true));
  json_text_unless_null(output, "equivalent", answer->equivalent);
  json_key(output, "values");
  output_char(output, '{');
  for (size_t i = 0; i < answer->value_count; i++) {
    json_comma_unless_first(output, i);
    json_string(output, answer->names[i]);
    output_format(output, ":%s", truth(answer->values[i]));
  }
  output_text(output, "}}\n");
}

static void write_cell(Output *output, const char *text) {
  Output cell = {.region = output->region};
  escape_for_terminal(&cell, text ? text : "");
  output_char(output, ',');
  escape_for_csv(output, output_string(&cell));
  region_release(cell.region, cell.buffer.items);
}

/* A row for each value, or one without. */
static void write_csv(Output *output, bool is_true, const ap_qbf_answer *answer) {
  output_text(output, "result,equivalent,name,value\n");
  for (size_t i = 0; i == 0 || i < answer->value_count; i++) {
    output_text(output, truth(is_true));
    write_cell(output, answer->equivalent);
    write_cell(output, answer->value_count ? answer->names[i] : NULL);
    write_cell(output, answer->value_count ? truth(answer->values[i]) : NULL);
    output_char(output, '\n');
  }
}

void qbf_answer_write(Output *output, const Style *style, bool is_true,
                      const ap_qbf_answer *answer) {
  if (style->writer == &json_writer)
    write_json(output, is_true, answer);
  else if (style->writer == &csv_writer)
    write_csv(output, is_true, answer);
  else
    write_text(output, is_true, answer);
}
