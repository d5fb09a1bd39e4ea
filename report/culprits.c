/* One rule behind hundreds of findings is the place to start, so the text names it first. */
#include "report/culprits.h"

#include "report/escape.h"
#include "report/phrases.h"

enum {
  MOST_CULPRITS = 3,
  FEWEST_FINDINGS = 3
};

static void count_rules(Culprits *culprits, Report *report, const size_t *rules, size_t count,
                        size_t topic) {
  for (size_t i = 0; i < count; i++) {
    size_t pair[] = {topic, rules[i]};
    size_t known = names_count(&culprits->counted);
    if (ap_product_rule_kind(report->product, rules[i]) == AP_RULE_PLAIN &&
        names_add(report->region, &culprits->counted, (const char *)pair, sizeof pair) == known)
      culprits->counts[rules[i]]++;
  }
}

void culprits_add(Culprits *culprits, Report *report, const ap_finding *finding, size_t topic) {
  if (!finding->has_fixes)
    return;
  if (!culprits->counts)
    culprits->counts = NEW_ARRAY(report->region, size_t, ap_product_rule_count(report->product));
  count_rules(culprits, report, finding->because, finding->because_count, topic);
  for (size_t i = 0; i < finding->fix_count; i++)
    count_rules(culprits, report, finding->fixes[i].rules, finding->fixes[i].count, topic);
}

static void write_culprit(Report *report, size_t rule, size_t count) {
  Output *output = &report->output;
  const char *name = ap_product_rule_name(report->product, rule);
  if (name) {
    output_text(output, "rule ");
    phrase_name(output, name);
  } else {
    output_text(output, "the rule at ");
    phrase_rule_place(report, output, rule);
  }
  output_text(output, " takes part in ");
  phrase_number(output, count);
  output_text(output, " of these: ");
  escape_for_terminal(output, report_rule_text(report, rule));
  output_char(output, '\n');
}

void culprits_write(Culprits *culprits, Report *report) {
  size_t rule_count = culprits->counts ? ap_product_rule_count(report->product) : 0;
  for (int shown = 0; shown < MOST_CULPRITS && rule_count > 0; shown++) {
    size_t worst = 0;
    for (size_t rule = 1; rule < rule_count; rule++)
      if (culprits->counts[rule] > culprits->counts[worst])
        worst = rule;
    if (culprits->counts[worst] < FEWEST_FINDINGS)
      return;
    output_text(&report->output, shown == 0 ? "\nWhere to start:\n  " : "  ");
    write_culprit(report, worst, culprits->counts[worst]);
    culprits->counts[worst] = 0;
  }
}
