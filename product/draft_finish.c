/* What can only be known once everything is declared: undeclared names, and wildcards. */
#include "product/advice.h"
#include "product/assemble.h"
#include "product/draft_types.h"
#include "product/formula.h"

enum {
  /* Each suggestion costs a pass over all names, and nobody reads more than a few. */
  MOST_SUGGESTIONS = 100
};

static void warn_of_undeclared(const Draft *draft, int variable, bool suggests) {
  const char *name = ap_product_name(draft->product, variable);
  Place place = draft_declaration(draft, variable)->place;
  region_poll(draft->scratch);
  bool is_refused = context_is_strict(region_context(draft->scratch));
  const char *outcome = is_refused ? "" : ", so it counts as false";
  const char *advice = suggests ? product_advice_on_name(draft->scratch, draft->product, name) : "";
  region_warn(draft->scratch, place, "`%s` is not declared%s%s", name, outcome, advice);
}

static void settle_names(Draft *draft) {
  ap_product *product = draft->product;
  product->is_listed = NEW_ARRAY(product->region, bool, (size_t)product->variable_count + 1);
  size_t warnings = 0;
  for (int variable = 1; variable <= product->variable_count; variable++) {
    Declaration *declaration = draft_declaration(draft, variable);
    product->is_listed[variable] = declaration->is_listed;
    if (product_role(product, variable) != AP_ROLE_UNDECLARED)
      continue;
    if (product->declares_options) {
      warn_of_undeclared(draft, variable, warnings++ < MOST_SUGGESTIONS);
    } else {
      product->roles.items[variable] = AP_ROLE_OPTION;
      declaration->is_everywhere = true;
    }
  }
}

static void expand_wildcards(const Draft *draft) {
  ProductParser parser = {.product = draft->product, .store = draft->product->store};
  for (size_t i = 0; i < draft->postponed.count; i++) {
    Postponed postponed = draft->postponed.items[i];
    Rule *rule = &draft->product->rules.items[postponed.rule];
    rule->formula = product_parse_formula(&parser, rule->text, rule->text_length, postponed.place);
  }
}

void draft_finish(Draft *draft) {
  ap_product *product = draft->product;
  settle_names(draft);
  expand_wildcards(draft);
  draft_settle_types(draft);
  region_free(draft->scratch);
  product_finish(product);
}
