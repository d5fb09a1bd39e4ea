/* Users' text stays text, in every command and every form of output.
 *
 * Each name, label and cell here starts like a spreadsheet's formula, and holds what could steer a
 * terminal, end a script element, or be an escape of Dot. So do the names of the files. */
#include "base/encoding.h"
#include "base/json.h"
#include "tests/cli/terminal.h"
#include "tests/support/program.h"

#include <stdlib.h>

// NOLINTBEGIN(misc-misleading-bidirectional,bugprone-suspicious-missing-comma)
/* The first is U+009B, which starts an escape sequence, and the second turns the writing round. */
#define WIDE_CONTROLS "\xc2\x9b\xe2\x80\xae"
#define ODD "odd\033[2J\a\x7f" WIDE_CONTROLS "</script>&lt;\\N,;=1"
#define QUOTED(start) "\"" start ODD "\""
#define CELL(start) "\"\"" QUOTED(start) "\"\"" /* a quoted name as a cell of a list */

#define A QUOTED("=a")
#define B QUOTED("+b")
#define C QUOTED("@c")
#define D QUOTED("-d")

/* With a byte that is no UTF-8, a cut-off character, an overlong one and a surrogate. */
#define STEM "=odd\033\n\xff\xe2\x80 \xc0\x9b\xed\xa0\x80" WIDE_CONTROLS
#define RULES STEM ".rules"
#define MODEL STEM ".uvl"
#define CLAUSES STEM ".cnf"
#define LIST STEM ".csv"

#define PRODUCT                                                                                    \
  "type " QUOTED("=t") " in " QUOTED("=s") ": key=" QUOTED(                                        \
      "=v") "\ntype plain: key=w\n"                                                                \
            "option: " A ", " B ", " C ", " D "\nrule " QUOTED("=r") ": " A "\n" B " => ~" A       \
                                                                     "\n~" B " | " C "\n"

static Scratch *odd_files(Region *region) {
  Scratch *scratch = scratch_new(region);
  scratch_write(scratch, RULES, PRODUCT);
  scratch_write(scratch, "more.rules", PRODUCT C "\n" D " => " QUOTED("unknown") "\n");
  scratch_write(scratch, "broken.rules", PRODUCT B "\n");
  scratch_write(scratch, MODEL, "features\n  " A "\n    optional\n      " B "\n");
  scratch_write(scratch, CLAUSES, "c 1 =odd" WIDE_CONTROLS "\np cnf 2 2\n1 0\n1 2 0\n");
  scratch_write(scratch, "formula", "exists " A ": " A "\n");
  scratch_write(scratch, "open-formula", "exists x: x & " A "\n");
  scratch_write(scratch, STEM ".lrat", "3 0 2 0\n");
  scratch_write(
      scratch, LIST,
      "node,part,description,path,constraint\n" QUOTED("=n") ",," QUOTED("=\n") "," QUOTED("=p") "," CELL("=a") "\n" QUOTED("=n") "," QUOTED("=1\n=") "," QUOTED(
          "=") ",," CELL("@c") "\n" QUOTED("=n") "," QUOTED("+2") ",,," CELL("-d") "\n" QUOTED("=n") "," QUOTED("-3") ",,," CELL("+b") "\n");
  return scratch;
}

typedef enum Forms {
  AS_TEXT = 1,
  AS_JSON = 2,
  AS_CSV = 4,
  IN_ALL_FORMS = AS_TEXT | AS_JSON | AS_CSV
} Forms;

enum {
  MOST_WORDS = 6
};

/* The longest start of any odd text that no form escapes. */
static const char shown[] = "odd";

static const struct {
  Forms forms;
  int code;
  const char *words[MOST_WORDS + 1];
} runs[] = {
    {IN_ALL_FORMS, 0, {"check", RULES, MODEL, CLAUSES, "--explain=proof", "--fix"}},
    {IN_ALL_FORMS, 0, {"check", "more.rules", "--assume", C}},
    {IN_ALL_FORMS, 0, {"query", RULES, B " | " QUOTED("=unknown"), "--fix"}},
    {IN_ALL_FORMS, 0, {"query", RULES, C}},
    {IN_ALL_FORMS, 0, {"redundant", RULES, CLAUSES, "--explain"}},
    {IN_ALL_FORMS, 0, {"bom", LIST, RULES, "more.rules", "--explain", "--rank"}},
    {IN_ALL_FORMS, 0, {"bom", LIST, RULES, "--order", A "," C}},
    {AS_TEXT | AS_JSON, 0, {"bom", LIST, RULES, "--propose"}},
    {AS_TEXT, 0, {"bom", LIST, RULES, "--propose", "--csv"}},
    {IN_ALL_FORMS, 0, {"diff", "more.rules", RULES, "--parts", LIST, "--explain"}},
    {IN_ALL_FORMS, 0, {"diff", MODEL, RULES}},
    {IN_ALL_FORMS, 0, {"count", RULES, MODEL, "--per-option", "--assume", A}},
    {IN_ALL_FORMS, 0, {"enumerate", RULES, MODEL}},
    {IN_ALL_FORMS, 0, {"enumerate", RULES, "--implicants"}},
    {IN_ALL_FORMS, 0, {"influence", RULES}},
    {IN_ALL_FORMS, 0, {"orders", RULES}},
    {IN_ALL_FORMS, 0, {"graph", RULES}},
    {IN_ALL_FORMS, 10, {"qbf", "formula"}},
    {IN_ALL_FORMS, 10, {"qbf", "open-formula"}},
    {AS_TEXT | AS_JSON, 10, {"solve", RULES}},
    {AS_TEXT | AS_JSON, 20, {"mus", "broken.rules", "--explain=proof", "--fix"}},
    {AS_TEXT | AS_JSON, 1, {"verify", CLAUSES, STEM ".lrat"}},

    /* Files that go to the terminal. */
    {AS_TEXT, 0, {"graph", RULES, MODEL, "--dot"}},
    {AS_TEXT, 0, {"report", RULES, "--parts", LIST, "-o", "-"}},
    {AS_TEXT, 0, {"convert", MODEL, "--to=rules"}},
    {AS_TEXT, 0, {"convert", CLAUSES, "-o", "/dev/stdout"}},
    {AS_TEXT, 0, {"project", RULES, "--type=plain"}},
    {AS_TEXT, 0, {"simplify", CLAUSES, "-o", "-"}},
    {AS_TEXT, 0, {"redundant", RULES, "-o", "-"}},
    {AS_TEXT, 20, {"mus", "broken.rules", "-o", "-"}},

    /* Messages. */
    {AS_TEXT, 2, {ODD}},
    {AS_TEXT, 2, {"check", "--" ODD}},
    {AS_TEXT, 2, {"check", RULES, "--jobs", ODD}},
    {AS_TEXT, 2, {"check", STEM}},
    {AS_TEXT, 2, {"check", RULES, MODEL, "--type", STEM}},
    {AS_TEXT, 2, {"convert", MODEL, "-o", STEM "/" STEM}},
    {AS_TEXT, 10, {"solve", CLAUSES, "--proof", STEM}},
    {AS_TEXT, 1, {"project", "broken.rules", "--type=*odd*", "-o", "out.rules"}},
};
// NOLINTEND(misc-misleading-bidirectional,bugprone-suspicious-missing-comma)

static void expect_harmless(const char *text, size_t run) {
  EXPECT(utf8_is_valid(text, strlen(text)), "run %zu prints bytes that are no UTF-8", run);
  EXPECT(!strstr(text, "\xc2\x9b") && !strstr(text, "\x80\xae"), "run %zu prints a wide control",
         run);
  for (const char *at = text; *at; at++) {
    bool is_control = (unsigned char)*at < ' ' || *at == '\x7f';
    bool ends_line = *at == '\n' || (*at == '\r' && at[1] == '\n');
    EXPECT(!is_control || ends_line, "run %zu prints a control: %.60s", run, at);
  }
}

/* `form` may be NULL. Returns what went to standard output. */
static const char *run_on_terminal(const Scratch *scratch, size_t run, const char *form) {
  const char *words[MOST_WORDS + 2] = {0};
  size_t count = 0;
  for (; runs[run].words[count]; count++)
    words[count] = runs[run].words[count];
  words[count] = form;
  Terminal terminal = terminal_open(80);
  setenv("NO_COLOR", "1", true);
  Process process = program_start(scratch, (Streams){.out = terminal.program}, words);
  const char *out = read_to_end(scratch->region, terminal.screen);
  Outcome outcome = program_wait(process);
  EXPECT(outcome.code == runs[run].code, "run %zu exits %d: %s", run, outcome.code, outcome.err);
  EXPECT(strstr(out, shown) || strstr(outcome.err, shown), "run %zu shows no odd text", run);
  expect_harmless(out, run);
  expect_harmless(outcome.err, run);
  return out;
}

TEST(no_text_can_steer_a_terminal) {
  Scratch *scratch = odd_files(region);
  for (size_t run = 0; run < LENGTH(runs); run++)
    if (runs[run].forms & AS_TEXT)
      run_on_terminal(scratch, run, NULL);
}

TEST(each_line_of_json_is_one_object) {
  Scratch *scratch = odd_files(region);
  for (size_t run = 0; run < LENGTH(runs); run++) {
    const char *line = runs[run].forms & AS_JSON ? run_on_terminal(scratch, run, "--json") : "";
    for (; *line; line = strchr(line, '\n') + 1)
      ck_assert(json_parse(region, line, strcspn(line, "\r")).type == JSON_OBJECT);
  }
}

/* One reader splits at commas and heeds quotes. The other splits at every semicolon and line end.
 */
static void expect_no_formula(const char *table, size_t run) {
  bool is_in_quotes = false;
  for (const char *at = table; *at; at++) {
    is_in_quotes ^= *at == '"';
    if (*at != ';' && *at != '\n' && (*at != ',' || is_in_quotes))
      continue;
    const char *cell = at + 1 + (at[1] == '"');
    cell += strspn(cell, " ");
    bool is_number = strncmp(cell, "-1,", 3) == 0;
    EXPECT(!*cell || !strchr("=+-@", *cell) || is_number, "run %zu has a formula: %.60s", run,
           cell);
  }
  EXPECT(!is_in_quotes, "run %zu leaves a quote open", run);
}

TEST(no_cell_is_a_formula_to_a_spreadsheet) {
  Scratch *scratch = odd_files(region);
  for (size_t run = 0; run < LENGTH(runs); run++)
    if (runs[run].forms & AS_CSV)
      expect_no_formula(run_on_terminal(scratch, run, "--csv"), run);
}

TEST(each_form_spells_a_name_in_its_own_way) {
  Scratch *scratch = scratch_new(region);
  scratch_write(scratch, "a.cnf", "c 1 =T\xc3\xbcr\"\\,\033\xc2\x9b</script>&\np cnf 1 1\n-1 0\n");
  EXPECT_IN(RUN(scratch, "check", "a.cnf").out, "=T\xc3\xbcr\"\\,\\x1b\\u009b</script>&");
  EXPECT_IN(RUN(scratch, "check", "a.cnf", "--json").out,
            "\"=T\xc3\xbcr\\\"\\\\,\\u001b\\u009b</script>&\"");
  EXPECT_IN(RUN(scratch, "influence", "a.cnf", "--csv").out,
            ",\"'=T\xc3\xbcr\"\"\\,\\x1b\\u009b</script>&\",1,-1,0\n");
  EXPECT_IN(RUN(scratch, "graph", "a.cnf", "--dot").out,
            "\"=T\xc3\xbcr\\\"\\\\,\\\\x1b\\\\u009b</script>&amp;\"");
  const char *page = RUN(scratch, "report", "a.cnf", "-o", "-").out;
  EXPECT_IN(page, "\\u003c/script>&\"");
  ck_assert_uint_eq(count_in(page, "</script>"), count_in(page, "<script"));
  EXPECT_IN(RUN(scratch, "check", "gone\033\n\xff").err, "gone\\x1b\\x0a\\xff: cannot open");
}

TEST(a_file_keeps_the_names_that_a_terminal_would_not_get) {
  Scratch *scratch = odd_files(region);
  EXPECT_IN(RUN(scratch, "convert", MODEL, "--to=rules").out, "odd\033[2J");
}
