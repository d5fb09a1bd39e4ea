// The analyses as loops over Debian's MiniSat, for the benchmarks to compare with.
//
//   bench-loop check|redundant|influence FILE.cnf
//
// Exits 0 if the file is satisfiable, and 1 if not.
#include <minisat/core/Solver.h>

#include <algorithm>
#include <cstdlib>
#include <fstream>
#include <iostream>
#include <numeric>
#include <string>
#include <vector>

namespace {

using Minisat::lbool;
using Minisat::Lit;
using Minisat::Solver;
using Literals = std::vector<Lit>;

struct Formula {
  int variable_count = 0;
  std::vector<Literals> clauses;
};

Formula read_dimacs(const char *path) {
  Formula formula;
  Literals clause;
  std::ifstream file(path);
  for (std::string line; std::getline(file, line) && line[0] != '%';) {
    char *end = nullptr;
    for (const char *at = line.c_str();; at = end) {
      int literal = static_cast<int>(std::strtol(at, &end, 10));
      if (end == at) // also at a comment and at the header
        break;
      formula.variable_count = std::max(formula.variable_count, std::abs(literal));
      if (literal != 0) {
        clause.push_back(Minisat::mkLit(std::abs(literal) - 1, literal < 0));
      } else {
        formula.clauses.push_back(clause);
        clause.clear();
      }
    }
  }
  return formula;
}

class Loop {
public:
  explicit Loop(int variable_count) {
    while (solver.nVars() < variable_count)
      solver.newVar();
  }

  void add(const Literals &clause) {
    solver.addClause_(copy_of(clause));
  }

  // Returns the literal that turns the clause on.
  Lit add_switched(Literals clause) {
    Lit on = Minisat::mkLit(solver.newVar());
    clause.push_back(~on);
    add(clause);
    return on;
  }

  bool allows(const Literals &assumed) {
    return solver.solve(copy_of(assumed));
  }

  // The candidates' literals that `assumed` forces. Each model strikes all candidates that it
  // refutes, and the phases steer toward refuting more.
  Literals forced(Literals assumed, const std::vector<int> &candidates) {
    Literals found;
    if (!allows(assumed))
      return found;
    Literals open;
    for (int variable : candidates) {
      open.push_back(Minisat::mkLit(variable, !holds(Minisat::mkLit(variable))));
      solver.setPolarity(variable, solver.modelValue(variable));
    }
    while (!open.empty()) {
      assumed.push_back(~open.back());
      if (allows(assumed)) {
        open.erase(std::remove_if(open.begin(), open.end(), [&](Lit lit) { return strike(lit); }),
                   open.end());
      } else {
        found.push_back(open.back());
        open.pop_back();
      }
      assumed.pop_back();
    }
    return found;
  }

private:
  Solver solver;
  Minisat::vec<Lit> scratch;

  Minisat::vec<Lit> &copy_of(const Literals &literals) {
    scratch.clear();
    for (Lit lit : literals)
      scratch.push(lit);
    return scratch;
  }

  bool holds(Lit lit) const {
    return solver.modelValue(lit) == l_True;
  }

  bool strike(Lit lit) {
    if (!holds(lit))
      solver.setPolarity(Minisat::var(lit), l_Undef);
    return !holds(lit);
  }
};

// A fresh solver for each block of clauses, in which only that block's have switches.
void print_redundant(const Formula &formula) {
  const size_t block = 128;
  for (size_t first = 0; first < formula.clauses.size(); first += block) {
    Loop loop(formula.variable_count);
    Literals switches;
    for (size_t i = 0; i < formula.clauses.size(); i++) {
      if (i >= first && i < first + block)
        switches.push_back(loop.add_switched(formula.clauses[i]));
      else
        loop.add(formula.clauses[i]);
    }
    for (size_t i = 0; i < switches.size(); i++) {
      Literals assumed = switches;
      assumed[i] = ~assumed[i];
      for (Lit lit : formula.clauses[first + i])
        assumed.push_back(~lit);
      if (!loop.allows(assumed))
        std::cout << first + i + 1 << '\n';
    }
  }
}

void print_options(Loop &loop, int variable_count, bool with_influence) {
  std::vector<int> variables(static_cast<size_t>(variable_count));
  std::iota(variables.begin(), variables.end(), 0);
  for (Lit lit : loop.forced({}, variables)) {
    std::cout << (Minisat::sign(lit) ? "-" : "") << Minisat::var(lit) + 1 << '\n';
    loop.add({lit});
    variables[static_cast<size_t>(Minisat::var(lit))] = -1;
  }
  variables.erase(std::remove(variables.begin(), variables.end(), -1), variables.end());
  for (size_t i = 0; with_influence && i < variables.size(); i++)
    std::cout << loop.forced({Minisat::mkLit(variables[i])}, variables).size() - 1 << '\n';
}

} // namespace

int main(int count, char **words) { // NOLINT(bugprone-exception-escape)
  if (count != 3) {
    std::cerr << "usage: bench-loop check|redundant|influence FILE.cnf\n";
    return 2;
  }
  std::string analysis = words[1];
  Formula formula = read_dimacs(words[2]);
  Loop loop(formula.variable_count);
  for (const Literals &clause : formula.clauses)
    loop.add(clause);
  if (!loop.allows({}))
    return 1;
  if (analysis == "redundant")
    print_redundant(formula);
  else
    print_options(loop, formula.variable_count, analysis == "influence");
  return 0;
}
