/* The names of a form's variables. They have a file of their own, since not every reader of .nnf
 * takes comments. A fingerprint ties them to their form, for two files can part company. */
#include "base/scan.h"
#include "cnf/nnf_file.h"

static uint64_t mixed(uint64_t hash, uint32_t word) {
  hash = (hash ^ word) * UINT64_C(0x9e3779b97f4a7c15);
  return hash ^ hash >> 32;
}

/* Part of the file format, so it never changes. */
static int64_t fingerprint_of(const Dnnf *dnnf) {
  uint64_t hash = mixed(1, (uint32_t)dnnf->variable_count);
  for (size_t index = 0; index < dnnf->nodes.count; index++) {
    DnnfNode node = dnnf->nodes.items[index];
    hash = mixed(mixed(mixed(hash, node.kind), (uint32_t)node.label), node.count);
    for (uint32_t i = 0; i < node.count; i++)
      hash = mixed(hash, dnnf_part(dnnf, node, i));
  }
  return (int64_t)(hash >> 2);
}

static const char *role_word(const NnfNames *names, int variable) {
  if (legend_is_helper(&names->legend, variable))
    return "helper";
  bool is_internal = (size_t)variable < names->internal.count && names->internal.items[variable];
  return is_internal ? "internal" : "option";
}

void nnf_write_names(Output *output, const Dnnf *dnnf, const NnfNames *names) {
  output_text(output, "names ");
  output_signed(output, fingerprint_of(dnnf));
  output_char(output, '\n');
  for (int variable = 1; variable <= dnnf->variable_count; variable++) {
    const char *name = legend_name(&names->legend, variable);
    if (strpbrk(name, "\r\n"))
      region_fail(output->region, AP_ERROR_INPUT, NOWHERE,
                  "a file of names cannot hold \"%s\", since it has a line break", name);
    bool is_plain = *name && *name != '"' && !is_blank(*name) && !is_blank(name[strlen(name) - 1]);
    const char *quote = is_plain ? "" : "\"";
    output_format(output, "%d %s %s%s%s\n", variable, role_word(names, variable), quote, name,
                  quote);
  }
}

static void read_name(Scanner *scanner, int variable, NnfNames *names) {
  if (scan_integer(scanner, "a variable") != variable)
    region_fail(scanner->region, AP_ERROR_INPUT, scan_last_place(scanner), "expected variable %d",
                variable);
  if (scan_word(scanner, "helper"))
    names->legend.helpers.items[variable] = 1;
  else if (scan_word(scanner, "internal"))
    names->internal.items[variable] = 1;
  else if (!scan_word(scanner, "option"))
    scan_fail(scanner, "`option`, `internal` or `helper`");
  if (scan_blanks(scanner) == '\n')
    scan_fail(scanner, "a name");
  const char *name = scanner->at;
  scan_past_line(scanner);
  size_t length = (size_t)(scanner->at - 1 - name);
  while (is_blank(name[length - 1]))
    length--;
  size_t quotes = length > 1 && name[0] == '"' && name[length - 1] == '"';
  names->legend.names.items[variable] =
      legend_store(scanner->region, &names->legend, name + quotes, length - 2 * quotes);
}

NnfNames nnf_read_names(Region *region, Text text, const Dnnf *dnnf) {
  Scanner scanner = {region, text, text.start, text.first_line};
  if (text.start == text.end || !scan_word(&scanner, "names"))
    region_fail(region, AP_ERROR_INPUT, (Place){text.name, 1, 1}, "expected the word `names`");
  if (scan_integer(&scanner, "a fingerprint") != fingerprint_of(dnnf))
    region_fail(region, AP_ERROR_INPUT, scan_last_place(&scanner),
                "these names were written for another .nnf file; compile again, or remove them");
  scan_past_line(&scanner);
  NnfNames names = {0};
  size_t size = (size_t)dnnf->variable_count + 1;
  EXTEND(region, &names.legend.names, size);
  EXTEND(region, &names.legend.helpers, size);
  EXTEND(region, &names.internal, size);
  for (int variable = 1; variable <= dnnf->variable_count; variable++) {
    if (scanner.at == text.end)
      region_fail(region, AP_ERROR_INPUT, (Place){text.name, scanner.line, 1},
                  "the file ends before the name of variable %d", variable);
    read_name(&scanner, variable, &names);
  }
  for (; scanner.at < text.end; scan_past_line(&scanner))
    if (scan_blanks(&scanner) != '\n')
      scan_fail(&scanner, "the end of the file");
  return names;
}
