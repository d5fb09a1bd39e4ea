/* Writing the user's own text again, without some of its constraints. */
#include "base/scan.h"
#include "product/uvl.h"

typedef struct Cuts {
  Text text;
  bool *is_cut; /* by byte */
} Cuts;

static void cut(Cuts *cuts, const char *start, const char *end) {
  for (const char *byte = start; byte < end; byte++)
    cuts->is_cut[byte - cuts->text.start] = true;
}

/* An item of a list takes one comma along. Later items must be cut first, so that one whose comma
 * is gone knows that it has become the last. */
static void cut_constraint(Cuts *cuts, const UvlConstraint *constraint) {
  cut(cuts, constraint->start, constraint->end);
  const char *comma = constraint->comma_after;
  if (!comma || cuts->is_cut[comma - cuts->text.start])
    comma = constraint->comma_before;
  if (comma)
    cut(cuts, comma, comma + 1 + strspn(comma + 1, " \t"));
}

static void cut_constraints(Cuts *cuts, const UvlSource *source, const bool *is_kept) {
  bool section_stays = false;
  for (size_t i = source->constraints.count; i-- > 0;) {
    const UvlConstraint *constraint = &source->constraints.items[i];
    if (is_kept[constraint->rule])
      section_stays |= !constraint->is_attribute;
    else
      cut_constraint(cuts, constraint);
  }
  /* UVL's grammar has no empty section. */
  const char *keyword = source->constraints_keyword;
  if (keyword && !section_stays)
    cut(cuts, keyword, keyword + strlen("constraints"));
}

/* Writes what is left of the line at `start`, unless cuts have emptied it. Returns its end. */
static size_t write_line(Output *output, const Cuts *cuts, size_t start) {
  const char *text = cuts->text.start;
  bool has_cuts = false;
  bool has_content = false;
  size_t end = start;
  for (; text[end] != '\n' || cuts->is_cut[end]; end++) {
    has_cuts |= cuts->is_cut[end];
    has_content |= !cuts->is_cut[end] && !is_blank(text[end]);
  }
  if (has_content || !has_cuts)
    for (size_t i = start; i <= end; i++)
      if (!cuts->is_cut[i])
        output_char(output, text[i]);
  return end + 1;
}

static void write_notes(Output *output, const ap_product *product, const bool *is_kept) {
  size_t of_tree = 0;
  size_t imported = 0;
  for (size_t index = 0; index < product->rule_count; index++) {
    const Rule *rule = &product->rules.items[index];
    of_tree += !is_kept[index] && rule->kind != AP_RULE_PLAIN;
    imported += !is_kept[index] && rule->kind == AP_RULE_PLAIN && rule->place.file;
  }
  if (of_tree > 0)
    output_format(output,
                  "// The tree is kept whole, with %zu of its rules that were not selected.\n",
                  of_tree);
  if (imported > 0)
    output_format(output,
                  "// Imports are kept whole, with %zu of their constraints that were not "
                  "selected.\n",
                  imported);
  if (product->uvl->has_imports)
    output_text(output, "// Keep this file in the original's folder, where its imports are.\n");
}

void uvl_product_write(Output *output, const ap_product *product, const size_t *rules,
                       size_t count) {
  Region *scratch = region_child(output->region);
  bool *is_kept = NEW_ARRAY(scratch, bool, product->rule_count);
  for (size_t i = 0; i < count; i++)
    is_kept[rules[i]] = true;
  Text text = product->uvl->text;
  size_t size = (size_t)(text.end - text.start);
  Cuts cuts = {text, NEW_ARRAY(scratch, bool, size)};
  cut_constraints(&cuts, product->uvl, is_kept);
  write_notes(output, product, is_kept);
  for (size_t start = 0; start < size;)
    start = write_line(output, &cuts, start);
  region_free(scratch);
}
