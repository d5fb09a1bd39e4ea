/* A client of the library. It puts a question to the solver, and then checks a product file.
 *
 *   cc client.c $(pkg-config --cflags --libs autoprove) -o client && ./client car.cnf */
#include <autoprove/autoprove.h>

#include <stdio.h>
#include <stdlib.h>

enum {
  SUNROOF = 1,
  ROOF_RACK,
  ROOF_RAILS,
  RADIO
};

static ap_context *context;

static ap_status must(ap_status status) {
  if (status < 0 || status == AP_UNKNOWN) {
    fprintf(stderr, "%s: %s\n", ap_status_text(status), ap_context_error(context)->text);
    exit(EXIT_FAILURE);
  }
  return status;
}

static void answer(ap_solver *solver, const char *question) {
  const int assumptions[] = {SUNROOF};
  if (must(ap_solver_solve(solver, assumptions, 1)) == AP_SAT) {
    printf("%s: possible\n", question);
    return;
  }
  const size_t *clauses;
  size_t count;
  must(ap_solver_core(solver, &clauses, &count));
  printf("%s: impossible, by clauses", question);
  for (size_t i = 0; i < count; i++)
    printf(" %zu", clauses[i]);
  printf("\n");
}

static void ask_the_solver(void) {
  ap_solver *solver = ap_solver_new();
  must(solver ? AP_OK : AP_ERROR_MEMORY);
  ap_solver_set_context(solver, context);
  must(ap_solver_trace(solver));
  must(ap_solver_add(solver, (int[]){RADIO}, 1));
  must(ap_solver_add(solver, (int[]){-ROOF_RACK, ROOF_RAILS}, 2));
  must(ap_solver_add(solver, (int[]){-SUNROOF, -ROOF_RAILS}, 2));

  must(ap_solver_mark(solver));
  must(ap_solver_add(solver, (int[]){ROOF_RACK}, 1));
  answer(solver, "With a sunroof and a roof rack");
  must(ap_solver_undo(solver));
  answer(solver, "After undo");
  ap_solver_free(solver);
}

static bool print_finding(const ap_finding *finding, void *data) {
  const ap_product *product = data;
  const char *name = finding->variable ? ap_product_name(product, finding->variable)
                                       : ap_product_type_name(product, finding->type);
  if (name)
    printf("%s: %s\n", ap_kind_name(finding->kind), name);
  else
    printf("%s: %d\n", ap_kind_name(finding->kind), finding->variable);
  for (size_t i = 0; i < finding->because_count; i++) {
    char text[200];
    ap_product_rule_text(product, finding->because[i], text, sizeof text);
    printf("  line %zu: %s\n", ap_product_rule_line(product, finding->because[i]), text);
  }
  return true;
}

static void check_a_product(const char *path) {
  ap_product *product;
  must(ap_product_read(context, path, &product));
  ap_request *request = ap_request_new();
  must(request ? AP_OK : AP_ERROR_MEMORY);
  ap_request_explain(request, AP_EXPLAIN_RULES);
  must(ap_check(context, product, request, print_finding, product));
  ap_request_free(request);
  ap_product_free(product);
}

int main(int argument_count, char **arguments) {
  context = ap_context_new();
  if (!context)
    return EXIT_FAILURE;
  ap_context_limit_time(context, 60);
  ask_the_solver();
  for (int i = 1; i < argument_count; i++)
    check_a_product(arguments[i]);
  ap_context_free(context);
  return EXIT_SUCCESS;
}
