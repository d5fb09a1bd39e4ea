/* Types, and lists of options. Neighbours with the same role and types share a statement. */
#include "product/declarations.h"

#include "formula/syntax.h"

enum {
  LIST_WIDTH = 80
};

static void write_after(Output *output, const char *prefix, const char *name) {
  output_text(output, prefix);
  name_print(output, name);
}

void declarations_write_types(Output *output, const ap_product *product) {
  for (size_t i = 0; product->declares_types && i < product->types.count; i++) {
    const Type *type = &product->types.items[i];
    write_after(output, "type ", type->name);
    if (type->line)
      write_after(output, " in ", type->line);
    if (type->series)
      write_after(output, type->line ? "/" : " in ", type->series);
    output_char(output, ':');
    for (size_t j = 0; j < type->values.count; j++) {
      write_after(output, j > 0 ? ", " : " ", type->values.items[j].category);
      write_after(output, "=", ap_product_name(product, type->values.items[j].variable));
    }
    output_char(output, '\n');
  }
}

/* Whether `for` accepts the series, and it stands for none but these types. */
static bool series_lies_within(const ap_product *product, const char *series, const Sizes *types) {
  for (size_t i = 0; i < product->types.count; i++) {
    const Type *type = &product->types.items[i];
    if (type_is_called(type, series) && (!scope_has(types, i) || strcmp(type->name, series) == 0))
      return false;
  }
  return true;
}

/* A type with an ambiguous name can only have come into a scope with its whole series or line. */
static const char *word_for(Region *region, const ap_product *product, const Type *type,
                            const Sizes *types) {
  if (!type->has_ambiguous_name)
    return type->name;
  region_poll(region);
  return series_lies_within(product, type->series, types) ? type->series : type->line;
}

void declarations_write_scope(Output *output, const ap_product *product, const Sizes *types) {
  if (types->count == product->types.count)
    return;
  for (size_t i = 0; i < types->count; i++) {
    const Type *type = &product->types.items[types->items[i]];
    write_after(output, i > 0 ? ", " : " for ", word_for(output->region, product, type, types));
  }
}

static void compose_head(Output *head, const ap_product *product, int variable, Sizes *types) {
  types->count = 0;
  for (size_t type = 0; type < product->types.count; type++)
    if (ap_product_type_has(product, type, variable))
      PUSH(head->region, types, type);
  head->buffer.count = 0;
  output_text(head, product_role(product, variable) == AP_ROLE_OPTION ? "option" : "internal");
  declarations_write_scope(head, product, types);
}

void declarations_write_options(Output *output, const ap_product *product, const char *const *names,
                                const bool *wanted) {
  Output head = {.region = output->region};
  Output open_head = {.region = output->region};
  Sizes types = {0};
  size_t width = 0; /* of the names on the open line */
  for (int variable = 1; variable <= product->variable_count; variable++) {
    ap_role role = product_role(product, variable);
    if ((!role_is_option(role) && role != AP_ROLE_HELPER) || (wanted && !wanted[variable]))
      continue;
    region_poll(output->region);
    compose_head(&head, product, variable, &types);
    size_t length = strlen(names[variable]) + strlen(", ");
    if (strcmp(output_string(&head), output_string(&open_head)) != 0) {
      output_format(output, "%s%s: ", width ? "\n" : "", output_string(&head));
      open_head.buffer.count = 0;
      output_text(&open_head, output_string(&head));
      width = 0;
    } else if (width + length > LIST_WIDTH) {
      output_text(output, ",\n  ");
      width = 0;
    } else {
      output_text(output, ", ");
    }
    name_print(output, names[variable]);
    width += length;
  }
  if (width)
    output_char(output, '\n');
}
