/* Small files that still reach each kind of finding. */
#include "tests/faults/sweep.h"
#include "tests/support/handles.h"

#define CAR                                                                                        \
  "type hatch in Compact/Hatch: drive=petrol\n"                                                    \
  "type estate in Compact/Estate: drive=diesel\n"                                                  \
  "family Gearbox required: manual, automatic\n"                                                   \
  "family Wheels default small: small, large\n"                                                    \
  "option: tow, camera, sport\n"                                                                   \
  "internal: screen\n"                                                                             \
  "rule towing: tow => camera\n"                                                                   \
  "rule view: camera <=> screen\n"                                                                 \
  "rule again: tow => screen\n"                                                                    \
  "rule weight: 2*tow + large + automatic <= 3\n"                                                  \
  "rule sport: sport => any(\"l*\") & tow & automatic\n"

static const struct {
  const char *name;
  const char *text;
} files[] = {
    {"car.rules", CAR "rule diesel for estate: automatic\n"},
    {"revised.rules", CAR "option: radio\nrule petrol for hatch: radio | manual\n"},
    {"parts.csv", "node,part,constraint\nBox,B1,manual\nBox,B2,automatic & ~tow\nBox,B3,camera\n"
                  "Trim,T1,sport\nTrim,T2,default\n"},
    {"shared.csv", "node,part,constraint\nBox,B1,manual | radio\nBox,B2,any(\"ra*\") & tuw\n"},
    {"revised.csv", "node,part,constraint\nBox,B1,manual\nBox,B2,automatic\nTrim,T2,~large\n"},
    {"contradiction.cnf", "c 1 a\np cnf 3 6\n1 2 0\n-1 2 0\n1 -2 0\n-1 -2 3 0\n-3 -1 0\n1 3 0\n"},
    {"helpers.cnf", "c 1 tow\nc 2 camera\nc 3$ either\nc 4 sport\nc 5$ both\np cnf 5 6\n"
                    "-1 3 0\n-3 2 4 0\n-4 5 0\n-5 1 0\n-5 2 3 0\n-1 3 4 0\n"},
    {"revised.cnf", "c 1 tow\nc 2 camera\nc 3$ other\nc 4 sport\np cnf 4 3\n"
                    "-1 -3 0\n3 2 4 0\n-4 -3 0\n"},
    {"contradiction.lrat", "7 2 0 1 2 0\n8 1 0 7 3 0\n9 0 7 8 4 5 0\n"},
    {"groups.gcnf", "p gcnf 2 3 2\n{0} 1 2 0\n{1} -1 0\n{2} -2 0\n"},
    {"steps.icnf", "p inccnf\n1 2 0\na -1 0\n-2 0\na -1 0\n"},
    {"bike.uvl", "imports\n  lamp as l\nfeatures\n  Bike {abstract}\n    alternative\n      Road\n"
                 "      City\n    optional\n      Bell\n      l.Lamp\nconstraints\n  City => "
                 "Bell\n  Road => Bell\n"},
    {"lamp.uvl", "features\n  Lamp\n    or\n      Front\n      Rear\n"},
    {"game.qdimacs", "p cnf 4 4\ne 1 0\na 2 0\ne 3 4 0\n2 3 0\n-2 -3 0\n1 4 0\n-4 2 0\n"},
    {"circuit.nnf", "nnf 7 6 2\nL 1\nL 2\nL -1\nL -2\nA 2 0 1\nA 2 2 3\nO 1 2 4 5\n"}};

const char *input_text(const char *name) {
  size_t index = 0;
  while (strcmp(files[index].name, name) != 0) {
    index++;
    EXPECT(index < LENGTH(files), "there is no input %s", name);
  }
  return files[index].text;
}

static void free_inputs(void *data) {
  Inputs *inputs = data;
  ap_formula_store_free(inputs->store);
  ap_parts_free(inputs->parts);
  ap_parts_free(inputs->revised_parts);
  ap_product_free(inputs->car);
  ap_product_free(inputs->revised_car);
  ap_product_free(inputs->contradiction);
  ap_product_free(inputs->with_helpers);
  ap_product_free(inputs->revised_helpers);
  ap_product_free(inputs->steps);
  ap_product_free(inputs->bike);
  ap_product_free(inputs->circuit);
}

static ap_product *read_product(const Scratch *scratch, const char *name) {
  ap_context *context = region_context(scratch->region);
  ap_product *product = NULL;
  ap_status status = ap_product_read(context, scratch_path(scratch, name), &product);
  expect_ok(scratch->region, status);
  /* The first search may build an index, which would look like a leak of the run that made it. */
  ap_product_find(product, "a");
  return product;
}

static ap_parts *read_parts(const Scratch *scratch, const ap_product *product, const char *name) {
  ap_context *context = region_context(scratch->region);
  ap_parts *parts = NULL;
  ap_status status = ap_parts_read(context, product, scratch_path(scratch, name), &parts);
  expect_ok(scratch->region, status);
  return parts;
}

const Inputs *inputs_new(Region *region) {
  const Scratch *scratch = scratch_new(region);
  for (size_t i = 0; i < LENGTH(files); i++)
    scratch_write(scratch, files[i].name, files[i].text);
  Inputs *inputs = NEW(region, Inputs);
  region_defer(region, free_inputs, inputs);
  inputs->scratch = scratch;
  inputs->car = read_product(scratch, "car.rules");
  inputs->revised_car = read_product(scratch, "revised.rules");
  inputs->contradiction = read_product(scratch, "contradiction.cnf");
  inputs->with_helpers = read_product(scratch, "helpers.cnf");
  inputs->revised_helpers = read_product(scratch, "revised.cnf");
  inputs->steps = read_product(scratch, "steps.icnf");
  inputs->bike = read_product(scratch, "bike.uvl");
  inputs->circuit = read_product(scratch, "circuit.nnf");
  inputs->parts = read_parts(scratch, inputs->car, "parts.csv");
  inputs->revised_parts = read_parts(scratch, inputs->revised_car, "revised.csv");
  inputs->pigeons = sample_pigeonhole(region, 5);
  inputs->store = ap_formula_store_new();
  inputs->formula = ap_formula_parse(inputs->store, "2*tow + (manual <=> petrol) + automatic <= 2");
  return inputs;
}
