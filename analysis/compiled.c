/* What a compiled form answers, and how it is written. */
#include "analysis/compiled.h"

#include "analysis/count_circuit.h"

enum {
  MOST_DRAWN_NODES = 10000
};

void ap_compiled_free(ap_compiled *compiled) {
  if (compiled)
    region_free(compiled->region);
}

int ap_compiled_variable_count(const ap_compiled *compiled) {
  return compiled->dnnf.variable_count;
}

size_t ap_compiled_node_count(const ap_compiled *compiled) {
  return compiled->form == AP_FORM_BDD ? compiled->diagram.nodes.count : compiled->dnnf.nodes.count;
}

const char *ap_compiled_name(const ap_compiled *compiled, int variable) {
  return variable > 0 ? legend_name(&compiled->names.legend, variable) : NULL;
}

int ap_compiled_find(const ap_compiled *compiled, const char *name) {
  size_t index = name ? names_find(&compiled->index, name, strlen(name)) : AP_NONE;
  return index == AP_NONE ? 0 : compiled->indexed.items[index];
}

typedef struct Question {
  const ap_compiled *compiled;
  Literals assumed;
  bool per_option;
  ap_finding_callback callback;
  void *data;
} Question;

static void answer(Region *region, void *data) {
  const Question *question = data;
  const Dnnf *dnnf = &question->compiled->dnnf;
  for (size_t i = 0; i < question->assumed.count; i++) {
    int literal = question->assumed.items[i];
    if (literal == 0 || literal > dnnf->variable_count || literal < -dnnf->variable_count)
      region_fail(region, AP_ERROR_USAGE, NOWHERE, "the form has no literal %d", literal);
  }
  Cnf cube = {0};
  cnf_add(region, &cube, question->assumed.items, question->assumed.count);
  Ints options = {0};
  for (int variable = 1; question->per_option && variable <= dnnf->variable_count; variable++)
    PUSH(region, &options, variable);
  DnnfCounter *counter = dnnf_counter_new(region, dnnf, (size_t)dnnf->variable_count);
  Findings findings = {0};
  count_cubes(region, counter, &cube, &options, &findings);
  for (size_t i = 0; question->callback && i < findings.count; i++)
    if (!question->callback(&findings.items[i], question->data))
      region_raise(region, AP_UNKNOWN);
}

static ap_status ask(ap_context *context, Question question) {
  if (!question.compiled || (question.assumed.count && !question.assumed.items))
    return context_error(context, AP_ERROR_USAGE, "an argument for a count is NULL");
  return region_run(context, answer, &question);
}

ap_status ap_compiled_count(ap_context *context, const ap_compiled *compiled, const int *literals,
                            size_t count, ap_finding_callback callback, void *data) {
  return ask(context, (Question){compiled, {literals, count}, false, callback, data});
}

ap_status ap_compiled_count_options(ap_context *context, const ap_compiled *compiled,
                                    const int *literals, size_t count, ap_finding_callback callback,
                                    void *data) {
  return ask(context, (Question){compiled, {literals, count}, true, callback, data});
}

typedef struct Writing {
  const ap_compiled *compiled;
  FILE *file;
  void (*write)(Output *output, const ap_compiled *compiled);
} Writing;

static void write_and_flush(Region *region, void *data) {
  const Writing *writing = data;
  Output output = {.region = region, .file = writing->file};
  writing->write(&output, writing->compiled);
  output_flush(&output);
}

static ap_status run_writing(ap_context *context, Writing writing) {
  if (!writing.compiled || !writing.file)
    return context_error(context, AP_ERROR_USAGE, "an argument for writing a form is NULL");
  return region_run(context, write_and_flush, &writing);
}

static void write_nnf(Output *output, const ap_compiled *compiled) {
  nnf_write(output, &compiled->dnnf);
}

static void write_names(Output *output, const ap_compiled *compiled) {
  nnf_write_names(output, &compiled->dnnf, &compiled->names);
}

static const char *name_in_legend(void *legend, int variable) {
  return legend_name(legend, variable);
}

static void write_dot(Output *output, const ap_compiled *compiled) {
  if (ap_compiled_node_count(compiled) > MOST_DRAWN_NODES)
    region_fail(output->region, AP_ERROR_USAGE, NOWHERE,
                "the form has %zu nodes, and a drawing at most %d; keep fewer options, or write "
                "an .nnf file",
                ap_compiled_node_count(compiled), MOST_DRAWN_NODES);
  Legend legend = compiled->names.legend;
  if (compiled->form == AP_FORM_BDD)
    diagram_write_dot(output, &compiled->diagram, name_in_legend, &legend);
  else
    dnnf_write_dot(output, &compiled->dnnf, &legend);
}

ap_status ap_compiled_write_nnf(ap_context *context, const ap_compiled *compiled, FILE *file) {
  return run_writing(context, (Writing){compiled, file, write_nnf});
}

ap_status ap_compiled_write_names(ap_context *context, const ap_compiled *compiled, FILE *file) {
  return run_writing(context, (Writing){compiled, file, write_names});
}

ap_status ap_compiled_write_dot(ap_context *context, const ap_compiled *compiled, FILE *file) {
  return run_writing(context, (Writing){compiled, file, write_dot});
}
