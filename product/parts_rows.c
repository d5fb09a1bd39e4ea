/* Each row adds a part to its node, or says something of the node itself. At the end the parts are
 * grouped by node, and the defaults get their constraints. */
#include "product/parts_rows.h"

#include "formula/build.h"

#include <strings.h>

enum {
  COLUMN_NODE,
  COLUMN_PART,
  COLUMN_CONSTRAINT,
  COLUMN_DESCRIPTION,
  COLUMN_LIMIT,
  COLUMN_PATH
};

static const Column columns[] = {
    [COLUMN_NODE] = {"node", true},
    [COLUMN_PART] = {"part", true},
    [COLUMN_CONSTRAINT] = {"constraint", true},
    [COLUMN_DESCRIPTION] = {"description", false},
    [COLUMN_LIMIT] = {"limit", false},
    [COLUMN_PATH] = {"path", false},
};

/* Where the file has said something of a node. A line is 0 until it has. */
typedef struct NodeNotes {
  Spot first_spot; /* only if its first row has no part */
  size_t guard_line;
  size_t default_line;
  size_t limit_line;
  size_t path_line;
} NodeNotes;

typedef struct Rows {
  Region *scratch;
  ap_parts *parts;
  Table *table;
  ProductParser *parser;
  VECTOR(NodeNotes) notes; /* by node */
  Names node_names;
  Sizes named_nodes; /* by the index of the name */
  Names placements;  /* each a node's index followed by a part's name */
  Sizes placement_lines;
  Chars key;
  size_t line;        /* of the current row */
  Formula constraint; /* of the current row, once it is parsed */
} Rows;

Table parts_table(void) {
  return (Table){.columns = columns, .column_count = LENGTH(columns)};
}

/* NULL for an empty cell. */
static const char *text_in(const Rows *rows, size_t column) {
  const CsvCell *cell = table_cell(rows->table, column);
  return cell->length ? cell->text : NULL;
}

static Spot spot_of(const Rows *rows, size_t column) {
  return table_spot(rows->table, column);
}

static size_t node_of_row(Rows *rows) {
  const CsvCell *cell = table_cell(rows->table, COLUMN_NODE);
  size_t node = rows->parts->nodes.count;
  if (cell->length) {
    size_t index = names_add(rows->scratch, &rows->node_names, cell->text, cell->length);
    if (index < rows->named_nodes.count)
      return rows->named_nodes.items[index];
    PUSH(rows->scratch, &rows->named_nodes, node);
  }
  PUSH(rows->parts->region, &rows->parts->nodes,
       (PartsNode){
           .name = text_in(rows, COLUMN_NODE), .line = rows->line, .guard = AP_TRUE, .limit = 1});
  PUSH(rows->scratch, &rows->notes, (NodeNotes){0});
  if (!text_in(rows, COLUMN_PART))
    LAST(&rows->notes).first_spot = spot_of(rows, COLUMN_NODE);
  return node;
}

static void read_limit(Rows *rows, PartsNode *node, NodeNotes *notes) {
  const char *text = text_in(rows, COLUMN_LIMIT);
  if (!text)
    return;
  size_t limit = csv_whole_number(text);
  if (limit < 1 || limit > PARTS_MAX_LIMIT) {
    table_error(rows->table, spot_of(rows, COLUMN_LIMIT),
                "expected a plain whole number from 1 to %d, found `%s`", PARTS_MAX_LIMIT, text);
  } else if (!notes->limit_line) {
    node->limit = limit;
    notes->limit_line = rows->line;
  } else if (limit != node->limit) {
    table_error(rows->table, spot_of(rows, COLUMN_LIMIT),
                "node `%s` has the limit %zu here, but %zu on line %zu", node->name, limit,
                node->limit, notes->limit_line);
  }
}

static void read_path(Rows *rows, PartsNode *node, NodeNotes *notes) {
  const char *path = text_in(rows, COLUMN_PATH);
  if (path && !node->path) {
    node->path = path;
    notes->path_line = rows->line;
  } else if (path && strcmp(path, node->path) != 0) {
    table_warn(rows->table, spot_of(rows, COLUMN_PATH), "node `%s` keeps its path `%s` of line %zu",
               node->name, node->path, notes->path_line);
  }
}

static void parse_constraint(Region *region, void *data) {
  (void)region;
  Rows *rows = data;
  const CsvCell *cell = table_cell(rows->table, COLUMN_CONSTRAINT);
  rows->constraint = product_parse_formula(rows->parser, cell->text, cell->length, NOWHERE);
}

static Formula read_constraint(Rows *rows) {
  if (table_try_cell(rows->table, COLUMN_CONSTRAINT, parse_constraint, rows))
    return rows->constraint;
  rows->parts->store->stack.count = 0;
  rows->parts->store->term_stack.count = 0;
  return AP_FALSE;
}

static bool means_default(Rows *rows, const char *text) {
  if (strcasecmp(text, "default") != 0)
    return false;
  if (!product_parser_knows(rows->parser, text))
    return true;
  if (strcmp(text, "default") != 0)
    return false;
  table_warn(rows->table, spot_of(rows, COLUMN_CONSTRAINT),
             "`default` marks a default here, though an option has that name; write `(default)` "
             "for the option, and `DEFAULT` for a default");
  return true;
}

static void read_node_row(Rows *rows, PartsNode *node, NodeNotes *notes) {
  const char *text = text_in(rows, COLUMN_CONSTRAINT);
  if (!node->description)
    node->description = text_in(rows, COLUMN_DESCRIPTION);
  if (!text)
    return;
  if (means_default(rows, text)) {
    table_error(rows->table, spot_of(rows, COLUMN_PART), "a default needs a part");
  } else if (!node->guard_text) {
    node->guard_text = text;
    node->guard = read_constraint(rows);
    notes->guard_line = rows->line;
  } else if (strcmp(text, node->guard_text) != 0) {
    table_error(rows->table, spot_of(rows, COLUMN_PART),
                "a row without a part holds its node's constraint, and node `%s` has one on line "
                "%zu; name the part, or join the two constraints",
                node->name, notes->guard_line);
  }
}

static void note_default(Rows *rows, const PartsNode *node, NodeNotes *notes) {
  if (!node->name)
    table_error(rows->table, spot_of(rows, COLUMN_NODE), "a default needs a node");
  else if (notes->default_line)
    table_error(rows->table, spot_of(rows, COLUMN_CONSTRAINT),
                "node `%s` already has a default, on line %zu", node->name, notes->default_line);
  else
    notes->default_line = rows->line;
}

static void note_placement(Rows *rows, size_t node) {
  const CsvCell *name = table_cell(rows->table, COLUMN_PART);
  rows->key.count = 0;
  APPEND(rows->scratch, &rows->key, &node, sizeof node);
  APPEND(rows->scratch, &rows->key, name->text, name->length);
  size_t index = names_add(rows->scratch, &rows->placements, rows->key.items, rows->key.count);
  if (index == rows->placement_lines.count)
    PUSH(rows->scratch, &rows->placement_lines, rows->line);
  else
    table_warn(rows->table, spot_of(rows, COLUMN_PART),
               "node `%s` has part `%s` on line %zu too, and the rows count as two parts; if they "
               "are one, join their constraints with `|`",
               rows->parts->nodes.items[node].name, name->text, rows->placement_lines.items[index]);
}

static void read_part_row(Rows *rows, size_t node) {
  Part part = {.name = text_in(rows, COLUMN_PART),
               .description = text_in(rows, COLUMN_DESCRIPTION),
               .text = text_in(rows, COLUMN_CONSTRAINT),
               .node = node,
               .line = rows->line};
  note_placement(rows, node);
  part.is_default = part.text && means_default(rows, part.text);
  if (part.is_default)
    note_default(rows, &rows->parts->nodes.items[node], &rows->notes.items[node]);
  else if (part.text)
    part.constraint = read_constraint(rows);
  else
    table_error(rows->table, spot_of(rows, COLUMN_CONSTRAINT),
                "part `%s` has no constraint; write `$true` if every order takes it, or `default`",
                part.name);
  PUSH(rows->parts->region, &rows->parts->parts, part);
  rows->parts->nodes.items[node].part_count++;
}

static void read_row(Rows *rows) {
  rows->line = rows->table->csv.row.first_line;
  bool has_part = text_in(rows, COLUMN_PART) != NULL;
  if (!has_part && !text_in(rows, COLUMN_NODE)) {
    if (text_in(rows, COLUMN_CONSTRAINT) || text_in(rows, COLUMN_LIMIT))
      table_error(rows->table, spot_of(rows, COLUMN_NODE),
                  "this row has neither a node nor a part; name at least one");
    return;
  }
  size_t index = node_of_row(rows);
  PartsNode *node = &rows->parts->nodes.items[index];
  NodeNotes *notes = &rows->notes.items[index];
  if (has_part)
    read_part_row(rows, index);
  else
    read_node_row(rows, node, notes);
  read_limit(rows, node, notes);
  read_path(rows, node, notes);
}

static void warn_of_empty_nodes(Rows *rows) {
  for (size_t i = 0; i < rows->notes.count; i++) {
    const PartsNode *node = &rows->parts->nodes.items[i];
    if (node->part_count == 0)
      table_warn(rows->table, rows->notes.items[i].first_spot,
                 "node `%s` has no parts, so every order that needs one is a gap", node->name);
  }
}

static void group_by_node(ap_parts *parts) {
  size_t first = 0;
  for (size_t i = 0; i < parts->nodes.count; i++) {
    parts->nodes.items[i].first_part = first;
    first += parts->nodes.items[i].part_count;
    parts->nodes.items[i].part_count = 0;
  }
  Part *grouped = region_alloc(parts->region, parts->parts.count, sizeof(Part));
  for (size_t i = 0; i < parts->parts.count; i++) {
    PartsNode *node = &parts->nodes.items[parts->parts.items[i].node];
    grouped[node->first_part + node->part_count++] = parts->parts.items[i];
  }
  region_release(parts->region, parts->parts.items);
  parts->parts.items = grouped;
  parts->parts.capacity = parts->parts.count;
}

static void spell_out_default(ap_parts *parts, Part *part) {
  const PartsNode *node = &parts->nodes.items[part->node];
  FormulaStore *store = parts->store;
  store->place = (Place){parts->path, part->line, 0};
  size_t start = store->stack.count;
  for (size_t i = node->first_part; i < node->first_part + node->part_count; i++)
    if (!parts->parts.items[i].is_default)
      formula_push(store, parts->parts.items[i].constraint);
  part->constraint = formula_not(formula_pop_junction(store, NODE_OR, start));
}

static void note_layout(ap_parts *parts, const Table *table) {
  parts->separator = table->csv.separator;
  EXTEND(parts->region, &parts->columns, table->width);
  for (size_t column = 0; column < LENGTH(columns); column++)
    if (table->positions[column] != AP_NONE)
      parts->columns.items[table->positions[column]] = columns[column].name;
}

void parts_read_rows(ap_parts *parts, Table *table, ProductParser *parser) {
  Rows rows = {.scratch = table->csv.region, .parts = parts, .table = table, .parser = parser};
  note_layout(parts, table);
  while (table_next_row(table))
    read_row(&rows);
  if (table->error_count)
    return; /* What follows would blame nodes for their broken rows. */
  if (parts->nodes.count == 0)
    table_warn(table, (Spot){.place.file = parts->path}, "the list has no rows below its header");
  warn_of_empty_nodes(&rows);
  group_by_node(parts);
  for (size_t i = 0; i < parts->parts.count; i++)
    if (parts->parts.items[i].is_default)
      spell_out_default(parts, &parts->parts.items[i]);
}
