/* To most analyses an .nnf file is the DIMACS file of its gates. Counting walks the circuit. */
#include "product/nnf_product.h"

#include "base/decompress.h"
#include "product/dimacs_product.h"

#include <unistd.h>

static void apply_names(ap_product *product, const NnfNames *names) {
  product->legend.text = names->legend.text;
  product->legend.names = names->legend.names;
  EXTEND(product->region, &product->roles, names->internal.count);
  for (int variable = 1; (size_t)variable < names->internal.count; variable++) {
    ap_role role = names->internal.items[variable] ? AP_ROLE_INTERNAL : AP_ROLE_OPTION;
    bool is_helper = legend_is_helper(&names->legend, variable);
    product->legend.helpers.items[variable] = (char)is_helper;
    product->roles.items[variable] = (uint8_t)(is_helper ? AP_ROLE_HELPER : role);
  }
}

static void read_names_beside(ap_product *product) {
  Region *scratch = region_child(product->region);
  Output path = {.region = scratch};
  output_bytes(&path, product->path, length_without_archive_ending(product->path));
  output_text(&path, ".names");
  if (access(output_string(&path), F_OK) == 0) {
    Text text = text_whole(text_open(source_open(scratch, output_string(&path))));
    NnfNames names = nnf_read_names(product->region, text, &product->circuit->dnnf);
    apply_names(product, &names);
  }
  region_free(scratch);
}

void nnf_product_read(ap_product *product, Text text, bool has_path) {
  NnfFile file = nnf_read(product->region, text);
  product->circuit = COPY_ARRAY(product->region, NnfFile, &file, 1);
  dimacs_product_take(product, nnf_as_dimacs(product->region, &file));
  if (has_path)
    read_names_beside(product);
}
