/* The page's writer. It gathers a product's findings as facts, and writes them at the end. */
#include "report/page.h"

#include "report/json_value.h"
#include "report/kinds.h"
#include "report/page_facts.h"
#include "report/page_tables.h"

#include <assert.h>

/* A picture has room for few neighbours, and one long rule would make millions of edges. */
enum {
  EDGES_PER_TYPE = 400000,
  FEWEST_NEIGHBOURS = 24
};

/* The build makes it from report/page/. */
extern const unsigned char page_template[];
static const char data_marker[] = "@DATA@";

typedef struct Page {
  FactStore store;
  Facts findings;
  Facts absences;
  Facts vertices;
  Facts edges;
  Facts influences;
  Facts counts;
  Citations rules;    /* those that findings cite */
  size_t *rule_slots; /* for each rule of the product, 1 more than its index in `rules`, or 0 */
  bool *shown_nodes;  /* NULL before the first finding about the list */
  bool *shown_parts;
  Output notes;
} Page;

static void open_page(Output *output, const Style *style) {
  const char *text = (const char *)page_template;
  const char *marker = strstr(text, data_marker);
  assert(marker);
  output_bytes(output, text, (size_t)(marker - text));
  output_text(output, "{\"assumptions\":[");
  for (size_t i = 0; i < style->assumptions.count; i++) {
    json_comma_unless_first(output, i);
    page_string(output, style->assumptions.items[i]);
  }
  output_text(output, "],\"products\":[\n");
}

static void begin(Report *report) {
  Region *region = report->region;
  Page *page = NEW(region, Page);
  page->store.draft.region = region;
  page->store.type_count = ap_product_type_count(report->product);
  page->rule_slots = NEW_ARRAY(region, size_t, ap_product_rule_count(report->product));
  page->notes.region = region;
  report->state = page;
  report->output.file = report->style->page->file;
  report->output.name = report->style->page->name;
}

void page_note(Report *report, const char *analysis, const char *outcome) {
  Output *notes = &((Page *)report->state)->notes;
  json_comma_unless_first(notes, notes->buffer.count);
  output_format(notes, "\"%s\":\"%s\"", analysis, outcome);
}

/* The rule's index among the page's. Those of other files are few, and so may be there twice. */
static size_t cite(Report *report, Citation citation) {
  Page *page = report->state;
  bool is_own = citation.source == report;
  if (is_own && page->rule_slots[citation.rule])
    return page->rule_slots[citation.rule] - 1;
  PUSH(report->region, &page->rules, citation);
  if (is_own)
    page->rule_slots[citation.rule] = page->rules.count;
  return page->rules.count - 1;
}

/* To understand a gap, one needs all the parts of its node. */
static void show_node(Report *report, const ap_finding *finding) {
  Page *page = report->state;
  const ap_parts *parts = report->parts;
  if (!page->shown_nodes) {
    page->shown_parts = NEW_ARRAY(report->region, bool, ap_parts_part_count(parts));
    page->shown_nodes = NEW_ARRAY(report->region, bool, ap_parts_node_count(parts));
  }
  page->shown_nodes[finding->node] = true;
  for (size_t i = 0; i < finding->part_count; i++)
    page->shown_parts[finding->parts[i]] = true;
  if (finding->kind == AP_KIND_GAP)
    memset(page->shown_parts + ap_parts_node_first_part(parts, finding->node), true,
           ap_parts_node_part_count(parts, finding->node));
}

static size_t subject_of(Report *report, const ap_finding *finding) {
  if (kind_of(finding->kind)->is_of_a_node) {
    show_node(report, finding);
    return finding->node;
  }
  if (finding->kind == AP_KIND_REDUNDANT)
    return cite(report, (Citation){report, finding->rule});
  return finding->kind == AP_KIND_UNSATISFIABLE ? finding->type : (size_t)finding->variable;
}

static void draft_because(Report *report, Output *draft, const ap_finding *finding) {
  const Citations *joint = report->citations;
  if (!joint && !finding->explained) {
    output_text(draft, "null");
    return;
  }
  output_char(draft, '[');
  for (size_t i = 0; i < (joint ? joint->count : finding->because_count); i++) {
    json_comma_unless_first(draft, i);
    Citation citation = joint ? joint->items[i] : (Citation){report, finding->because[i]};
    output_unsigned(draft, cite(report, citation));
  }
  output_char(draft, ']');
}

static void add_finding(Report *report, const ap_finding *finding) {
  Page *page = report->state;
  Output *draft = &page->store.draft;
  json_string(draft, ap_kind_name(finding->kind));
  output_format(draft, ",%zu,[", subject_of(report, finding));
  for (size_t i = 0; i < finding->part_count; i++) {
    json_comma_unless_first(draft, i);
    output_unsigned(draft, finding->parts[i]);
  }
  output_text(draft, "],");
  draft_because(report, draft, finding);
  output_text(draft, ",[");
  for (size_t i = 0; i < finding->cause_count; i++) {
    json_comma_unless_first(draft, i);
    output_signed(draft, finding->cause[i]);
  }
  output_char(draft, ']');
  facts_add(&page->store, &page->findings, finding->type);
}

static void add_pair(Page *page, Facts *facts, size_t type, int first, int64_t second) {
  output_signed(&page->store.draft, first);
  output_char(&page->store.draft, ',');
  output_signed(&page->store.draft, second);
  facts_add(&page->store, facts, type);
}

static void add_vertex(Report *report, const ap_finding *finding) {
  Page *page = report->state;
  size_t room = (size_t)MAX(FEWEST_NEIGHBOURS, EDGES_PER_TYPE / report->variable_count);
  size_t count = finding->neighbour_count;
  int option = finding->variable;
  add_pair(page, &page->vertices, finding->type, option, count > room ? (int64_t)count : 0);
  for (size_t i = 0; i < MIN(count, room); i++) {
    int other = finding->neighbours[i];
    add_pair(page, &page->edges, finding->type, MIN(option, other), MAX(option, other));
  }
}

static void add(Report *report, const ap_finding *finding) {
  Page *page = report->state;
  if (finding->kind == AP_KIND_VERTEX) {
    add_vertex(report, finding);
  } else if (finding->kind == AP_KIND_INFLUENCE) {
    add_pair(page, &page->influences, finding->type, finding->variable, finding->influence);
  } else if (finding->kind == AP_KIND_COUNT) {
    json_string(&page->store.draft, finding->orders);
    facts_add(&page->store, &page->counts, finding->type);
  } else {
    add_finding(report, finding);
  }
}

/* Also records which types lack each of them. */
static Ints list_options(Report *report) {
  Page *page = report->state;
  Ints options = {0};
  page->store.draft.buffer.count = 0;
  for (int variable = 1; variable <= report->variable_count; variable++) {
    ap_role role = ap_product_role(report->product, variable);
    if (role != AP_ROLE_OPTION && role != AP_ROLE_INTERNAL)
      continue;
    PUSH(report->region, &options, variable);
    for (size_t type = 0; type < page->store.type_count; type++) {
      if (report->selected[type] && !ap_product_type_has(report->product, type, variable)) {
        output_signed(&page->store.draft, variable);
        facts_add(&page->store, &page->absences, type);
      }
    }
  }
  return options;
}

static void end(Report *report) {
  Page *page = report->state;
  Output *output = &report->output;
  output_format(output,
                "{\"joint\":%s,\"notes\":{%s},\"file\":", report->is_joint ? "true" : "false",
                output_string(&page->notes));
  page_string(output, ap_product_path(report->product));
  Ints options = list_options(report);
  page_write_names(report, &options);
  page_write_rules(report, &page->rules);
  page_write_nodes(report, page->shown_nodes, page->shown_parts);
  facts_write(&page->store, output, "findings", &page->findings);
  facts_write(&page->store, output, "absences", &page->absences);
  facts_write(&page->store, output, "vertices", &page->vertices);
  facts_write(&page->store, output, "edges", &page->edges);
  facts_write(&page->store, output, "influences", &page->influences);
  facts_write(&page->store, output, "counts", &page->counts);
  facts_write_sets(&page->store, output);
  output_text(output, "},\n");
}

static void close_page(Output *output, const Style *style, const Totals *totals) {
  output_text(output, "null],\"stop\":");
  page_string(output, totals->stop ? stop_phrase(totals->stop) : NULL);
  output_format(output, ",\"severalFiles\":%s", style->several_files ? "true" : "false");
  json_text_unless_null(output, "version", ap_version());
  output_char(output, '}');
  output_text(output, strstr((const char *)page_template, data_marker) + strlen(data_marker));
}

const Writer page_writer = {
    .open = open_page, .begin = begin, .add = add, .end = end, .close = close_page};
