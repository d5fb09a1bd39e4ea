/* Names and rules are written as in the JSON of every other command. */
#include "cli/server_records.h"

#include "report/json_value.h"

void record_choices(Exchange *exchange, const char *key, const int *literals, size_t count) {
  json_key(&exchange->report->output, key);
  json_value(exchange->report, SHAPE_CHOICES, &(Value){.literals = literals, .count = count});
}

void record_options(Exchange *exchange, const char *key, const int *options, size_t count,
                    ap_option_status status) {
  Ints matching = {0};
  for (size_t i = 0; i < count; i++)
    if (ap_configurator_status(exchange->configurator, options[i]) == status)
      PUSH(exchange->region, &matching, options[i]);
  record_choices(exchange, key, matching.items, matching.count);
}

void record_position(Exchange *exchange) {
  const ap_configuration *state = ap_configurator_state(exchange->configurator);
  const ap_product *product = exchange->report->product;
  Output *output = &exchange->report->output;
  json_key(output, "type");
  if (state->type == AP_NONE)
    output_text(output, "null");
  else
    json_string(output, ap_product_type_name(product, state->type));
  output_text(output, ",\"types\":[");
  for (size_t i = 0; i < state->type_count; i++) {
    json_comma_unless_first(output, i);
    json_string(output, ap_product_type_name(product, state->types[i]));
  }
  output_char(output, ']');
  json_count(output, "marks", state->mark_count);
}

static void write_added_rule(Exchange *exchange, size_t rule) {
  Output *output = &exchange->report->output;
  output_text(output, "{\"added\":");
  output_unsigned(output, rule + 1);
  json_text_unless_null(output, "rule", ap_configurator_rule_name(exchange->configurator, rule));
  json_text_unless_null(output, "text", ap_configurator_rule_text(exchange->configurator, rule));
  output_char(output, '}');
}

void record_reason(Exchange *exchange) {
  const ap_reason *reason = ap_configurator_reason(exchange->configurator);
  Output *output = &exchange->report->output;
  record_choices(exchange, "choices", reason->choices, reason->choice_count);
  output_text(output, ",\"because\":[");
  for (size_t i = 0; i < reason->rule_count; i++) {
    json_comma_unless_first(output, i);
    json_rule(exchange->report, reason->rules[i]);
  }
  for (size_t i = 0; i < reason->added_rule_count; i++) {
    json_comma_unless_first(output, reason->rule_count + i);
    write_added_rule(exchange, reason->added_rules[i]);
  }
  output_char(output, ']');
}

void record_added_rules(Exchange *exchange) {
  Output *output = &exchange->report->output;
  output_text(output, ",\"added_rules\":[");
  for (size_t i = 0; i < ap_configurator_state(exchange->configurator)->added_rule_count; i++) {
    json_comma_unless_first(output, i);
    write_added_rule(exchange, i);
  }
  output_char(output, ']');
}
