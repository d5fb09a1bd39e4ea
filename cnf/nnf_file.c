/* Reading and writing .nnf files. Nodes are numbered from 0, and the last is the root. */
#include "cnf/nnf_file.h"

#include "base/scan.h"
#include "cnf/allowance.h"
#include "cnf/nnf_check.h"

#include <autoprove/solver.h>

#include <assert.h>
#include <inttypes.h>

static int64_t scan_between(Scanner *scanner, const char *expected, int64_t low, int64_t high) {
  int64_t number = scan_integer(scanner, expected);
  if (number < low || number > high)
    region_fail(scanner->region, AP_ERROR_INPUT, scan_last_place(scanner),
                "expected %s from %" PRId64 " to %" PRId64 ", but found %" PRId64, expected, low,
                high, number);
  return number;
}

static void end_line(Scanner *scanner) {
  if (scan_blanks(scanner) != '\n')
    scan_fail(scanner, "the end of the line");
  scan_past_line(scanner);
}

/* Passes comments and empty lines. Returns false at the end. */
static bool find_line(Scanner *scanner) {
  for (; scanner->at < scanner->text.end; scan_past_line(scanner)) {
    char first = scan_blanks(scanner);
    if (first != '\n' && !starts_comment(first))
      return true;
  }
  return false;
}

static void read_parts(Scanner *scanner, size_t node, Words *parts) {
  int64_t count = scan_between(scanner, "a number of parts", 0, UINT32_MAX);
  for (int64_t i = 0; i < count; i++) {
    int64_t part = scan_integer(scanner, "a node's number");
    if (part < 0 || (uint64_t)part >= node)
      region_fail(scanner->region, AP_ERROR_INPUT, scan_last_place(scanner),
                  "node %zu can have only earlier nodes as parts, and not %" PRId64, node, part);
    PUSH(scanner->region, parts, (uint32_t)part);
  }
}

static void read_node(Region *region, Scanner *scanner, Dnnf *dnnf, Words *parts) {
  int highest = dnnf->variable_count;
  DnnfKind kind = DNNF_AND;
  int label = 0;
  if (scan_word(scanner, "l")) {
    kind = DNNF_LITERAL;
    label = (int)scan_between(scanner, "a literal", -highest, highest);
    if (label == 0)
      region_fail(region, AP_ERROR_INPUT, scan_last_place(scanner), "0 is not a literal");
  } else if (scan_word(scanner, "o")) {
    kind = DNNF_OR;
    label = (int)scan_between(scanner, "a variable", 0, highest);
  } else if (!scan_word(scanner, "a")) {
    scan_fail(scanner, "a node: L, A or O");
  }
  parts->count = 0;
  if (kind != DNNF_LITERAL)
    read_parts(scanner, dnnf->nodes.count, parts);
  dnnf->root = dnnf_add(region, dnnf, kind, label, parts->items, parts->count);
  end_line(scanner);
}

static void check_properties(Region *region, const char *name, NnfFile *file) {
  int shared = 0;
  size_t node = nnf_find_shared_variable(region, &file->dnnf, &shared);
  if (node != AP_NONE)
    region_fail(region, AP_ERROR_INPUT, (Place){name, line_map_get(&file->lines, node), 1},
                "two parts of this `and` share variable %d, so the file is no DNNF", shared);
  node = nnf_find_doubtful_or(region, &file->dnnf);
  file->is_deterministic = node == AP_NONE;
  if (node != AP_NONE)
    region_warn(region, (Place){name, line_map_get(&file->lines, node), 1},
                "the parts of this `or` may share a model, so the file may not be deterministic; "
                "it is counted by a search, which is exact but slower");
}

typedef struct Header {
  Place place;
  size_t nodes;
  size_t edges;
  int variables;
} Header;

static Header read_header(Scanner *scanner) {
  const Text *text = &scanner->text;
  if (!find_line(scanner))
    region_fail(scanner->region, AP_ERROR_INPUT, (Place){.file = text->name},
                "the file has no `nnf` header");
  Header header = {.place = {text->name, scanner->line, 1}};
  if (!scan_word(scanner, "nnf"))
    scan_fail(scanner, "the header `nnf NODES EDGES VARIABLES`");
  header.nodes = (size_t)scan_between(scanner, "a number of nodes", 1, UINT32_MAX);
  header.edges = (size_t)scan_between(scanner, "a number of edges", 0, UINT32_MAX);
  size_t allowance = allowance_for((size_t)(text->end - text->start));
  int64_t most = (int64_t)MIN(allowance, AP_MAX_VARIABLE);
  header.variables = (int)scan_between(scanner, "a number of variables", 0, most);
  end_line(scanner);
  return header;
}

static void check_counts(Region *region, Header header, const Dnnf *dnnf) {
  if (dnnf->nodes.count != header.nodes)
    region_fail(region, AP_ERROR_INPUT, header.place,
                "the header says %zu nodes, but there are %zu", header.nodes, dnnf->nodes.count);
  if (dnnf->parts.count != header.edges)
    region_warn(region, header.place, "the header says %zu edges, but there are %zu", header.edges,
                dnnf->parts.count);
}

NnfFile nnf_read(Region *region, Text text) {
  Region *scratch = region_child(region);
  Scanner scanner = {scratch, text, text.start, text.first_line};
  Header header = read_header(&scanner);
  NnfFile file = {.dnnf.variable_count = header.variables};
  Dnnf *dnnf = &file.dnnf;
  for (Words parts = {0}; find_line(&scanner);) {
    region_poll_step(region, dnnf->nodes.count);
    line_map_set(region, &file.lines, dnnf->nodes.count, scanner.line);
    read_node(region, &scanner, dnnf, &parts);
  }
  region_free(scratch);
  check_counts(region, header, dnnf);
  check_properties(region, text.name, &file);
  return file;
}

static void write_node(Output *output, const Dnnf *dnnf, DnnfNode node) {
  output_char(output, "LAO"[node.kind]);
  if (node.kind != DNNF_AND) {
    output_char(output, ' ');
    output_signed(output, node.label);
  }
  if (node.kind != DNNF_LITERAL) {
    output_char(output, ' ');
    output_unsigned(output, node.count);
  }
  for (uint32_t i = 0; i < node.count; i++) {
    output_char(output, ' ');
    output_unsigned(output, dnnf_part(dnnf, node, i));
  }
  output_char(output, '\n');
}

void nnf_write(Output *output, const Dnnf *dnnf) {
  assert(dnnf->root + 1 == dnnf->nodes.count);
  output_format(output, "nnf %zu %zu %d\n", dnnf->nodes.count, dnnf->parts.count,
                dnnf->variable_count);
  for (size_t index = 0; index < dnnf->nodes.count; index++) {
    region_poll_step(output->region, index);
    write_node(output, dnnf, dnnf->nodes.items[index]);
  }
  size_t least_size = strlen("A 0\n") * dnnf->nodes.count + strlen(" 0") * dnnf->parts.count;
  allowance_pad(output, (size_t)dnnf->variable_count, least_size);
}
