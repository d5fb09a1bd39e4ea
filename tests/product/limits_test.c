/* The limits on input that doc/limits.md states, each at its boundary. */
#include "tests/product/reading.h"
#include "tests/support/parts_list.h"

/* A text with a piece that repeats, and then another one as often. */
typedef struct Nest {
  const char *file;
  const char *start;
  const char *opening;
  const char *middle;
  const char *closing;
  size_t limit;
  const char *refusal;
} Nest;

static void repeat(Output *text, const char *piece, size_t count) {
  for (size_t i = 0; i < count; i++)
    output_text(text, piece);
}

static const char *nested(Region *region, Nest nest, size_t count) {
  Output text = {.region = region};
  output_text(&text, nest.start);
  repeat(&text, nest.opening, count);
  output_text(&text, nest.middle);
  repeat(&text, nest.closing, count);
  return output_string(&text);
}

#define TREE "features\n R\n  or\n   A\n   B\n"

static const Nest nests[] = {
    {"a.rules", "", "(", "a", ")", 1000, "brackets are nested more than 1000"},
    {"a.rules", "", "a => ", "b", "", 1000, "nested more than 1000 levels"},
    {"a.rules", "", "a <=> ", "b", "", 1000, "nested more than 1000 levels"},
    {"a.rules", "", "a & (b | ", "c", ")", 500, "nested more than 1000 levels"},
    {"a.rules", "", "a + b + (", "c", ") = 1", 1000, "nested more than 1000"},
    {"a.uvl", TREE "constraints\n ", "(", "A", ")", 1000, "brackets are nested more than 1000"},
    {"a.uvl", TREE "constraints\n A", " => B", "", "", 1000, "nested more than 1000 levels"},
    {"a.uvl", "features\n R ", "{a ", "1", "}", 100, "deeper than the limit of 100"}};

TEST(nesting_is_read_up_to_its_limit) {
  for (size_t i = 0; i < LENGTH(nests); i++) {
    Nest nest = nests[i];
    clean_product(region, nest.file, nested(region, nest, nest.limit));
    expect_refused(region, nest.file,
                   (Mistake){nested(region, nest, nest.limit + 1), nest.refusal});
  }
}

TEST(two_million_open_brackets_are_refused_in_little_memory) {
  enum {
    COUNT = 2000000
  };
  static const Nest opened[] = {
      {"a.rules", "", "(", .refusal = "nested more than 1000"},
      {"a.uvl", TREE "constraints\n ", "(", .refusal = "nested more than 1000"},
      {"a.uvl", "features\n R {a ", "[", .refusal = "limit of 100"},
      {"a.cnf", "p gcnf 1 1 1\n", "{", .refusal = "expected the clause's group"},
      {"a.nnf", "", "(", .refusal = "expected the header"},
      {"p.csv", "node,part,constraint\nN,P,", "(", .refusal = "nested more than 1000"}};
  ap_context_limit_memory(region_context(region), (size_t)16 * COUNT);
  for (size_t i = 0; i < LENGTH(opened); i++) {
    Region *scratch = region_child(region);
    size_t start = strlen(opened[i].start);
    char *text = region_zeroed(scratch, start + COUNT + 1, 1);
    memcpy(text, opened[i].start, start);
    memset(text + start, opened[i].opening[0], COUNT);
    if (strcmp(opened[i].file, "p.csv") == 0)
      EXPECT_IN(list_read(scratch, text).messages, opened[i].refusal);
    else
      expect_refused(scratch, opened[i].file, (Mistake){text, opened[i].refusal});
    region_free(scratch);
  }
}

TEST(two_billion_of_anything_are_refused_in_little_memory) {
  static const Mistake mistakes[] = {
      {"p cnf 2000000000 1\n", "above the limit of 100000000"},
      {"p gcnf 1 1 2000000000\n", "above the limit of 100000000"},
      {"p gcnf 1 1 1\n{2000000000} 1 0\n", "above the limit of 100000000"},
      {"p inccnf\na 2000000000 0\n", "above the limit of 100000000"},
      {"nnf 1 0 2000000000\nL 1\n", "expected a number of variables from 0 to"},
      {"nnf 2000000000 2000000000 1\nL 1\n", "says 2000000000 nodes, but there are 1"},
      {"nnf 2 0 1\nL 1\nA 2000000000 0\n", "expected a node's number"}};
  ap_context_limit_memory(region_context(region), 1 << 20);
  for (size_t i = 0; i < LENGTH(mistakes); i++)
    expect_refused(region, "no ending", mistakes[i]);
}

/* The first four have 2^20 and one for each byte. */
TEST(numbers_are_read_up_to_their_limits) {
  static const struct {
    const char *last_accepted;
    Mistake first_refused;
  } cases[] = {
      {"p cnf 1048592 0\n", {"p cnf 1048593 0\n", "too many for a file of 16 bytes"}},
      {"p inccnf\n1048595 0\n", {"p inccnf\n1048596 0\n", "too many for a file of 19 bytes"}},
      {"p gcnf 1 0 1048595\n", {"p gcnf 1 0 1048596\n", "too many for a file of 19 bytes"}},
      {"nnf 1 0 1048596\nA 0\n", {"nnf 1 0 1048597\nA 0\n", "from 0 to 1048596"}},
      {"features\n R\n  [0..2147483647]\n   A",
       {"features\n R\n  [0..2147483648]\n   A", "limit of 2147483647"}},
      {"999999999999999999*a - b <= 1", {"999999999999999999*a - 2*b <= 1", "more than 10^18"}},
      {"a + b >= -1000000000000000000", {"a + b >= -1000000000000000001", "limit of 10^18"}}};
  for (size_t i = 0; i < LENGTH(cases); i++) {
    Region *scratch = region_child(region);
    clean_product(scratch, "no ending", cases[i].last_accepted);
    expect_refused(scratch, "no ending", cases[i].first_refused);
    region_free(scratch);
  }
}

TEST(a_parts_list_is_read_up_to_its_limits) {
  static const Nest tables[] = {{.start = "",
                                 .opening = "Title\n\n",
                                 .middle = "node,part,constraint\nN,P,a",
                                 .closing = "",
                                 .limit = 100,
                                 .refusal = "found no header"},
                                {.start = "node,part,constraint",
                                 .opening = ",x",
                                 .middle = "\nN,P,a",
                                 .closing = ",",
                                 .limit = 20000 - 3,
                                 .refusal = "limit of 20000 columns"}};
  for (size_t i = 0; i < LENGTH(tables); i++) {
    Nest table = tables[i];
    ck_assert_str_eq(list_read(region, nested(region, table, table.limit)).messages, "");
    EXPECT_IN(list_read(region, nested(region, table, table.limit + 1)).messages, table.refusal);
  }
}

static const char *numbered(Region *region, const char *before, int number, const char *after) {
  Output text = {.region = region};
  output_format(&text, "%s%d%s", before, number, after);
  return output_string(&text);
}

/* Model 0 has no import, and each other one imports the one before. */
TEST(imports_are_read_up_to_32_levels) {
  Scratch *scratch = scratch_new(region);
  const char *text = "features\n R\n";
  for (int level = 0; level <= 32; level++) {
    if (level == 32)
      clean_product(region, scratch_path(scratch, "top.uvl"), text);
    scratch_write(scratch, numbered(region, "m", level, ".uvl"), text);
    text = numbered(region, "imports\n m", level, " as a\nfeatures\n R\n  or\n   a.R\n");
  }
  expect_refused(region, scratch_path(scratch, "top.uvl"), (Mistake){text, "limit of 32"});
}

/* A missing file shows only once all of a file's imports have been counted. */
TEST(imports_are_counted_up_to_10000) {
  Output text = {.region = region};
  output_text(&text, "features\n R\nimports\n");
  for (int i = 0; i < 10000; i++)
    output_format(&text, " missing%d\n", i);
  expect_refused(region, "a.uvl", (Mistake){output_string(&text), "cannot find"});
  output_text(&text, " another\n");
  expect_refused(region, "a.uvl", (Mistake){output_string(&text), "limit of 10000"});
}

TEST(imports_that_double_at_each_level_meet_the_limit) {
  Scratch *scratch = scratch_new(region);
  const char *text = "features\n R\n";
  for (int level = 0; level < 30; level++) {
    scratch_write(scratch, numbered(region, "m", level, ".uvl"), text);
    Output next = {.region = region};
    output_format(&next, "imports\n m%d as a\n m%d as b\nfeatures\n R\n  or\n   a.R\n   b.R\n",
                  level, level);
    text = output_string(&next);
  }
  expect_refused(region, scratch_path(scratch, "top.uvl"), (Mistake){text, "limit of 10000"});
}
