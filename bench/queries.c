/* The experiment of Zengler's dissertation: n queries to one formula, each a unit clause, either
 * by mark and undo on one solver or with a fresh solver for each. Prints how many were refuted. */
#include <autoprove/solver.h>

#include <stdlib.h>
#include <string.h>

/* The literals of all clauses, each clause ended by 0. */
typedef struct Formula {
  int *literals;
  size_t count;
  size_t capacity;
  int variable_count;
} Formula;

static void require(bool condition, const char *complaint) {
  if (!condition) {
    fprintf(stderr, "bench-queries: %s\n", complaint);
    exit(2);
  }
}

static void append(Formula *formula, int literal) {
  if (formula->count == formula->capacity) {
    formula->capacity = 2 * formula->capacity + 1024;
    formula->literals = realloc(formula->literals, formula->capacity * sizeof(int));
    require(formula->literals, "out of memory");
  }
  formula->literals[formula->count++] = literal;
  if (abs(literal) > formula->variable_count)
    formula->variable_count = abs(literal);
}

/* Plain DIMACS only. A line that does not start with a number is a comment or the header. */
static Formula read_formula(const char *path) {
  FILE *file = fopen(path, "r");
  require(file, "cannot open the file");
  Formula formula = {0};
  char *line = NULL;
  size_t size = 0;
  while (getline(&line, &size, file) > 0 && line[0] != '%') {
    for (char *at = line, *end;; at = end) {
      long literal = strtol(at, &end, 10);
      if (end == at)
        break;
      require(literal >= -AP_MAX_VARIABLE && literal <= AP_MAX_VARIABLE, "a literal is too large");
      append(&formula, (int)literal);
    }
  }
  free(line);
  fclose(file);
  require(formula.variable_count > 0, "the file has no variables");
  return formula;
}

static ap_solver *load(const Formula *formula) {
  ap_solver *solver = ap_solver_new();
  require(solver, "out of memory");
  for (size_t start = 0, end = 0; end < formula->count; end++) {
    if (formula->literals[end] != 0)
      continue;
    require(ap_solver_add(solver, formula->literals + start, end - start) == AP_OK, "cannot add");
    start = end + 1;
  }
  return solver;
}

static bool is_refuted(ap_solver *solver, int literal) {
  require(ap_solver_add(solver, &literal, 1) == AP_OK, "cannot add");
  ap_status status = ap_solver_solve(solver, NULL, 0);
  require(status == AP_SAT || status == AP_UNSAT, ap_status_text(status));
  return status == AP_UNSAT;
}

int main(int argument_count, char **arguments) {
  require(argument_count == 4, "usage: bench-queries marks|fresh COUNT FILE");
  bool by_marks = strcmp(arguments[1], "marks") == 0;
  long count = strtol(arguments[2], NULL, 10);
  Formula formula = read_formula(arguments[3]);

  ap_solver *kept = by_marks ? load(&formula) : NULL;
  long refuted = 0;
  for (long query = 0; query < count; query++) {
    int variable = 1 + (int)(query * formula.variable_count / count);
    int literal = query % 2 ? -variable : variable;
    if (by_marks) {
      require(ap_solver_mark(kept) == AP_OK, "cannot mark");
      refuted += is_refuted(kept, literal);
      require(ap_solver_undo(kept) == AP_OK, "cannot undo");
    } else {
      ap_solver *fresh = load(&formula);
      refuted += is_refuted(fresh, literal);
      ap_solver_free(fresh);
    }
  }
  printf("%ld\n", refuted);
  ap_solver_free(kept);
  free(formula.literals);
  return EXIT_SUCCESS;
}
