/* A list of types, or all of them, or all but a few. */
#include "report/type_list.h"

#include "report/phrases.h"

enum {
  LONGEST_PLAIN_TYPE_LIST = 8 /* beyond it, naming the exceptions may be shorter */
};

OpenTypes open_types_of(const Report *report) {
  size_t type_count = ap_product_type_count(report->product);
  return (OpenTypes){COPY_ARRAY(report->region, bool, report->selected, type_count),
                     report->totals.types, false};
}

void open_types_admit_order(const Report *report, OpenTypes *open, size_t type) {
  if (!open->are_of_an_order)
    open->is_open = NEW_ARRAY(report->region, bool, ap_product_type_count(report->product));
  open->are_of_an_order = true;
  open->is_open[type] = true;
  open->count++;
}

void open_types_close(OpenTypes *open, size_t type) {
  open->count -= open->is_open[type];
  open->is_open[type] = false;
}

static void write_type(Report *report, Paragraph *paragraph, size_t type, const char *ending) {
  Output word = {.region = report->region};
  phrase_name(&word, ap_product_type_name(report->product, type));
  paragraph_word(paragraph, output_string(&word), ending);
  region_release(report->region, word.buffer.items);
}

static void write_exceptions(Report *report, Paragraph *paragraph, const OpenTypes *open,
                             const Words *types, const char *ending) {
  size_t left = open->count - types->count;
  size_t next = 0;
  for (size_t type = 0; left > 0; type++) {
    if (next < types->count && types->items[next] == type)
      next++;
    else if (open->is_open[type])
      write_type(report, paragraph, type, --left == 0 ? ending : ",");
  }
}

static const char *all_types_phrase(const Report *report, const OpenTypes *open) {
  if (open->are_of_an_order)
    return "in all types in which the order is valid";
  bool is_selection = report->totals.types < ap_product_type_count(report->product);
  if (open->count < report->totals.types)
    return is_selection ? "in all selected types that can be built"
                        : "in all types that can be built";
  return is_selection ? "in all selected types" : "in all types";
}

void write_types(Report *report, const OpenTypes *open, const Words *types, size_t indent,
                 const char *ending) {
  /* An exception claims that the finding does not hold there, which only a whole run knows. */
  bool knows_all = totals_are_complete(&report->totals) && !report->style->shard;
  Paragraph paragraph = paragraph_at(report, indent);
  bool in_all = types->count == open->count && types->count > 1;
  bool in_most = knows_all && types->count > LONGEST_PLAIN_TYPE_LIST &&
                 types->count < open->count && 2 * types->count > open->count;
  paint(report, COLOUR_FAINT);
  paragraph_word(&paragraph, in_all || in_most ? all_types_phrase(report, open) : "in",
                 in_all ? ending : "");
  paragraph.indent += strlen("in ");
  if (in_most) {
    paragraph_word(&paragraph, "except", "");
    write_exceptions(report, &paragraph, open, types, ending);
  } else if (!in_all) {
    for (size_t i = 0; i < types->count; i++)
      write_type(report, &paragraph, types->items[i], i + 1 == types->count ? ending : ",");
  }
  paint(report, COLOUR_OFF);
  paragraph_end(&paragraph);
}
