/* The public calls that build a formula, from operands or from text. */
#include "formula/build.h"
#include "formula/handle.h"
#include "formula/parse.h"

ap_formula ap_formula_variable(ap_formula_store *store, const char *name) {
  Guard guard;
  if (FAILED(store->region, &guard))
    return handle_no_formula(store);
  if (!name || !*name || strpbrk(name, "\r\n"))
    handle_refuse(store, "a name must not be empty or hold a line end");
  return handle_result(store, handle_variable(store, name, strlen(name)));
}

ap_formula ap_formula_not(ap_formula_store *store, ap_formula formula) {
  Guard guard;
  if (FAILED(store->region, &guard))
    return handle_no_formula(store);
  return handle_result(store, formula_not(handle_check(store, formula)));
}

static ap_formula build_junction(ap_formula_store *store, NodeKind kind, const ap_formula *operands,
                                 size_t count) {
  Guard guard;
  if (FAILED(store->region, &guard))
    return handle_no_formula(store);
  if (count > 0 && !operands)
    handle_refuse(store, "the operands are NULL");
  for (size_t i = 0; i < count; i++)
    handle_check(store, operands[i]);
  return handle_result(store, formula_junction(store->formulas, kind, operands, count));
}

ap_formula ap_formula_and(ap_formula_store *store, const ap_formula *operands, size_t count) {
  return build_junction(store, NODE_AND, operands, count);
}

ap_formula ap_formula_or(ap_formula_store *store, const ap_formula *operands, size_t count) {
  return build_junction(store, NODE_OR, operands, count);
}

ap_formula ap_formula_implies(ap_formula_store *store, ap_formula left, ap_formula right) {
  Guard guard;
  if (FAILED(store->region, &guard))
    return handle_no_formula(store);
  handle_check(store, left);
  handle_check(store, right);
  return handle_result(store, formula_implies(store->formulas, left, right));
}

ap_formula ap_formula_iff(ap_formula_store *store, ap_formula left, ap_formula right) {
  Guard guard;
  if (FAILED(store->region, &guard))
    return handle_no_formula(store);
  handle_check(store, left);
  handle_check(store, right);
  return handle_result(store, formula_iff(store->formulas, left, right));
}

ap_formula ap_formula_sum(ap_formula_store *store, const ap_formula *operands,
                          const int64_t *weights, size_t count, ap_comparison comparison,
                          int64_t bound) {
  Guard guard;
  if (FAILED(store->region, &guard))
    return handle_no_formula(store);
  if (count > 0 && !operands)
    handle_refuse(store, "the operands are NULL");
  if ((unsigned)comparison > AP_GREATER)
    handle_refuse(store, "there is no such comparison");
  size_t start = store->formulas->term_stack.count;
  for (size_t i = 0; i < count; i++)
    formula_push_term(store->formulas, handle_check(store, operands[i]), weights ? weights[i] : 1);
  return handle_result(store, formula_pop_sum(store->formulas, start, comparison, bound));
}

static Formula resolve_name(void *store, const Token *name) {
  return handle_variable(store, name->text, name->length);
}

static Formula resolve_wildcard(void *data, const Token *token) {
  ap_formula_store *store = data;
  region_poll(store->region);
  const char *pattern = region_string(handle_scratch(store), token->text, token->length);
  size_t start = store->formulas->stack.count;
  for (size_t i = 0; i < names_count(&store->names); i++)
    if (name_matches(pattern, names_at(&store->names, i)))
      formula_push(store->formulas, formula_of_literal((int)i + 1));
  return formula_pop_junction(store->formulas, NODE_OR, start);
}

ap_formula ap_formula_parse(ap_formula_store *store, const char *text) {
  Guard guard;
  if (FAILED(store->region, &guard))
    return handle_no_formula(store);
  if (!text)
    handle_refuse(store, "the text is NULL");
  Resolver resolver = {.name = resolve_name, .wildcard = resolve_wildcard, .data = store};
  Place place = {"formula", 1, 1};
  return handle_result(store, formula_parse(store->formulas, text, strlen(text), place, &resolver));
}
