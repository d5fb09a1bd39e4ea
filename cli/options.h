/* The one table of options. Parsing, help and suggestions follow from it.
 *
 * To add an option, add a row here and name it in the `options` of the commands that take it. Its
 * value is then in `arguments->settings[OPTION_...]`. Names are public, and are never removed. */
#ifndef CLI_OPTIONS_H
#define CLI_OPTIONS_H

#include "report/report.h"

#include <autoprove/project.h>

/* How an option's value is read, and where in its Setting it goes. */
typedef enum Takes {
  TAKES_NOTHING,
  TAKES_TEXT,    /* `text` */
  TAKES_TEXTS,   /* `list`; the option may be repeated */
  TAKES_FILES,   /* `text`, and all in `list`. A word after the value that would be one operand too
                    many is a second value. */
  TAKES_NAMES,   /* `list`, from a comma list or @file; may be repeated */
  TAKES_KINDS,   /* `number`, as a KindSet; may be repeated */
  TAKES_WORD,    /* `number`, as the index among `words` */
  TAKES_LEVEL,   /* the same, but the value may be left out for the first word, and needs its = */
  TAKES_COUNT,   /* `number`, from 1 */
  TAKES_NUMBER,  /* `number`, from 0 */
  TAKES_BYTES,   /* `number` */
  TAKES_SECONDS, /* `seconds` */
  TAKES_FRACTION /* `number` of `total` */
} Takes;

typedef struct Option {
  const char *name;
  const char *value_name;
  const char *help;
  const char *const *words; /* ends in NULL */
  Takes takes;
  char letter; /* the short form, or 0 */
} Option;

#define WORDS(...) .words = ((const char *const[]){__VA_ARGS__, NULL})

// clang-format off
#define OPTIONS(ROW) \
  ROW(OPTION_EXPLAIN, "explain", TAKES_LEVEL, "proof", \
      "Show the rules behind each answer. With =proof, show the steps of reasoning too.", \
      WORDS("rules", "proof")) \
  ROW(OPTION_FIX, "fix", TAKES_NOTHING, NULL, \
      "Explain each finding, and show the smallest sets of rules whose removal ends it.") \
  ROW(OPTION_MAX_FIXES, "max-fixes", TAKES_COUNT, "N", \
      "The same, with up to N sets for each finding. Default: 5.") \
  ROW(OPTION_ASSUME, "assume", TAKES_TEXTS, "FORMULA", \
      "Consider only the orders that satisfy the formula, such as 'Diesel & ~Towbar'.") \
  ROW(OPTION_TYPE, "type", TAKES_NAMES, "NAMES", \
      "Consider only these types: a comma list with * wildcards, or @file.") \
  ROW(OPTION_KEEP, "keep", TAKES_NAMES, "NAMES", \
      "Tell orders apart by these options only: a comma list with * wildcards, or @file.") \
  ROW(OPTION_DROP, "drop", TAKES_NAMES, "NAMES", \
      "Do not tell orders apart by these options.") \
  ROW(OPTION_CUSTOMER, "customer", TAKES_NOTHING, NULL, \
      "Drop the internal options, and the helper variables of a DIMACS file.") \
  ROW(OPTION_PER_OPTION, "per-option", TAKES_NOTHING, NULL, \
      "Give the number and the share of the orders that have each option.") \
  ROW(OPTION_RANK, "rank", TAKES_NOTHING, NULL, \
      "Count the orders that each overlap and gap hits, and put the worst first.") \
  ROW(OPTION_LIMIT, "limit", TAKES_COUNT, "N", \
      "List at most N lines for each type.") \
  ROW(OPTION_IMPLICANTS, "implicants", TAKES_NOTHING, NULL, \
      "List short combinations that leave the other options free, in place of orders.") \
  ROW(OPTION_DNF, "dnf", TAKES_TEXT, "FORMULA", \
      "List the combinations of the formula's options that satisfy it in some valid order.") \
  ROW(OPTION_METHOD, "method", TAKES_WORD, "NAME", \
      "How to eliminate options: auto (default), mep, mepi, cd, susi, dnnf or dds.", \
      WORDS([AP_METHOD_AUTO] = "auto", [AP_METHOD_MEP] = "mep", [AP_METHOD_MEPI] = "mepi", \
            [AP_METHOD_CD] = "cd", [AP_METHOD_SUSI] = "susi", [AP_METHOD_DNNF] = "dnnf", \
            [AP_METHOD_DDS] = "dds")) \
  ROW(OPTION_ALL_VARIABLES, "all-variables", TAKES_NOTHING, NULL, \
      "Report on the helper variables of a DIMACS file too.") \
  ROW(OPTION_PAIRWISE, "pairwise", TAKES_NOTHING, NULL, \
      "Find only the rules that one other rule implies, and name that rule.") \
  ROW(OPTION_PARTS, "parts", TAKES_FILES, "PARTS.csv", \
      "Check this parts list too. diff takes one list for both files, or OLD.csv NEW.csv.") \
  ROW(OPTION_NODE, "node", TAKES_NAMES, "NAMES", \
      "Consider only these nodes of the list: a comma list with * wildcards, or @file.") \
  ROW(OPTION_DEFAULTS, "defaults", TAKES_NOTHING, NULL, \
      "Also report each default part that some order gets.") \
  ROW(OPTION_ORDER, "order", TAKES_NAMES, "CHOICES", \
      "List the parts of the one order with these options: a comma list, or @file.") \
  ROW(OPTION_PROPOSE, "propose", TAKES_NOTHING, NULL, \
      "Suggest for each node when it needs a part. With --csv, as rows for the list.") \
  ROW(OPTION_SIZE, "size", TAKES_NUMBER, "K", \
      "Find an order with exactly K options.") \
  ROW(OPTION_AROUND, "around", TAKES_TEXT, "OPTION", \
      "Show only this option and its neighbours.") \
  ROW(OPTION_DOT, "dot", TAKES_NOTHING, NULL, \
      "Print the graph for Graphviz.") \
  ROW(OPTION_BUDGET, "budget", TAKES_NUMBER, "SECONDS", \
      "The most time for neighbours, influence and counts. 0 leaves them out. Default: 15.") \
  ROW(OPTION_FAIL_ON, "fail-on", TAKES_KINDS, "KINDS", \
      "Exit with 1 on findings of these kinds: a comma list, all or none. Default: unsatisfiable.") \
  ROW(OPTION_FAIL_ON_LOST, "fail-on-lost", TAKES_NOTHING, NULL, \
      "Also exit with 1 if a type was removed, has lost an order, or may have.") \
  ROW(OPTION_OUTPUT, "output", TAKES_TEXT, "OUT", \
      "Write the result to this file, whole or not at all.", .letter = 'o') \
  ROW(OPTION_TO, "to", TAKES_TEXT, "FORMAT", \
      "What to write. convert and project: cnf or rules, by default after the ending of OUT. " \
      "compile: ddnnf (default) or bdd.") \
  ROW(OPTION_MAX_NODES, "max-nodes", TAKES_COUNT, "N", \
      "Stop if a BDD needs more than N nodes. Default: 10000000.") \
  ROW(OPTION_CNF, "cnf", TAKES_WORD, "MODE", \
      "How rules become clauses: auto (default), distributive, tseitin or pg.", \
      WORDS("auto", "distributive", "tseitin", "pg")) \
  ROW(OPTION_MAX_WIDTH, "max-width", TAKES_COUNT, "N", \
      "Split clauses of more than N literals, from 3. The number of solutions stays.") \
  ROW(OPTION_PROOF, "proof", TAKES_TEXT, "OUT", \
      "Write a proof to this file, if there is no solution.") \
  ROW(OPTION_PROOF_FORMAT, "proof-format", TAKES_WORD, "FORMAT", \
      "The format of that proof: lrat (default), drat or trace.", \
      WORDS([AP_PROOF_LRAT] = "lrat", [AP_PROOF_DRAT] = "drat", [AP_PROOF_TRACE] = "trace")) \
  ROW(OPTION_STRATEGY, "strategy", TAKES_WORD, "NAME", \
      "How to search: default, or backbone, which starts from the guesses of a local search.", \
      WORDS([AP_STRATEGY_DEFAULT] = "default", [AP_STRATEGY_BACKBONE] = "backbone")) \
  ROW(OPTION_RESTARTS, "restarts", TAKES_WORD, "POLICY", \
      "When the search starts afresh: luby, glue or alternating (default).", \
      WORDS([AP_RESTARTS_LUBY] = "luby", [AP_RESTARTS_GLUE] = "glue", \
            [AP_RESTARTS_ALTERNATING] = "alternating")) \
  ROW(OPTION_JSON, "json", TAKES_NOTHING, NULL, \
      "Print a JSON object on each line, the last one a summary.") \
  ROW(OPTION_CSV, "csv", TAKES_NOTHING, NULL, \
      "Print a table for a spreadsheet.") \
  ROW(OPTION_JOBS, "jobs", TAKES_COUNT, "N", \
      "Use up to N threads. The output is the same. Default: all cores.", .letter = 'j') \
  ROW(OPTION_SHARD, "shard", TAKES_FRACTION, "K/N", \
      "Do only the K-th of N slices of the work, such as 1/8.") \
  ROW(OPTION_TIMEOUT, "timeout", TAKES_SECONDS, "SECONDS", \
      "Stop after this time, and print what is known.") \
  ROW(OPTION_MAX_CONFLICTS, "max-conflicts", TAKES_COUNT, "N", \
      "Stop after N dead ends of the search.") \
  ROW(OPTION_MAX_MEMORY, "max-memory", TAKES_BYTES, "SIZE", \
      "Stop at this much memory, such as 500M or 2G. A plain number means M.") \
  ROW(OPTION_STRICT, "strict", TAKES_NOTHING, NULL, \
      "Treat every warning about the input as an error.") \
  ROW(OPTION_STATS, "stats", TAKES_NOTHING, NULL, \
      "Print time, memory and the solver's counters to standard error.") \
  ROW(OPTION_HELP, "help", TAKES_NOTHING, NULL, \
      "Print this help.", .letter = 'h') \
  ROW(OPTION_VERSION, "version", TAKES_NOTHING, NULL, \
      "Print the version.")
// clang-format on

#define OPTION_ENUMERATOR(enumerator, ...) enumerator,
typedef enum OptionId {
  OPTIONS(OPTION_ENUMERATOR) OPTION_COUNT
} OptionId;
#undef OPTION_ENUMERATOR

extern const Option options[OPTION_COUNT];

typedef uint64_t OptionSet;
#define OPTION_BIT(option) ((OptionSet)1 << (option))

/* Those that every command takes, those that narrow the orders, and those of a list of findings. */
#define OPTIONS_ALWAYS                                                                             \
  (OPTION_BIT(OPTION_JOBS) | OPTION_BIT(OPTION_TIMEOUT) | OPTION_BIT(OPTION_MAX_CONFLICTS) |       \
   OPTION_BIT(OPTION_MAX_MEMORY) | OPTION_BIT(OPTION_STRICT) | OPTION_BIT(OPTION_STATS) |          \
   OPTION_BIT(OPTION_HELP) | OPTION_BIT(OPTION_VERSION))
#define OPTIONS_SCOPE (OPTION_BIT(OPTION_ASSUME) | OPTION_BIT(OPTION_TYPE))
#define OPTIONS_PROJECTION                                                                         \
  (OPTION_BIT(OPTION_KEEP) | OPTION_BIT(OPTION_DROP) | OPTION_BIT(OPTION_CUSTOMER))
#define OPTIONS_FIX (OPTION_BIT(OPTION_FIX) | OPTION_BIT(OPTION_MAX_FIXES))
#define OPTIONS_FINDINGS                                                                           \
  (OPTION_BIT(OPTION_JSON) | OPTION_BIT(OPTION_CSV) | OPTION_BIT(OPTION_FAIL_ON) |                 \
   OPTION_BIT(OPTION_SHARD))

/* What the command line says about one option. All zeros if it says nothing. */
typedef struct Setting {
  bool given;
  const char *text; /* the last value as typed, or NULL */
  Strings list;
  uint64_t number;
  uint64_t total;
  double seconds;
} Setting;

/* Reads a value, which is NULL if there is none. A bad one fails with AP_ERROR_USAGE. */
void option_read(Region *region, const Option *option, const char *value, Setting *setting);

/* For an option with TAKES_NAMES: puts the names that its values list in place of those values. */
void option_read_names(Region *region, const Option *option, Setting *setting);

/* For an option whose words depend on the command: the index of its text among `words`, which end
 * in NULL, or 0 if it was not given. Another text fails with AP_ERROR_USAGE. */
size_t option_word(Region *region, OptionId id, const Setting *settings, const char *const *words);

#endif
