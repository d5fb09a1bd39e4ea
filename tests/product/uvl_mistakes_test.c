/* What the UVL reader refuses or warns of, with its place and cause. */
#include "tests/product/reading.h"

#define ABC "features\n R\n  optional\n   A\n   B\n   C\n"

static void expect_all_refused(Region *region, const char *name, const Mistake *mistakes,
                               size_t count) {
  for (size_t i = 0; i < count; i++)
    expect_refused(region, name, mistakes[i]);
}

TEST(a_broken_section_or_tree_is_refused) {
  static const Mistake mistakes[] = {
      {"namespace N", ":1:1: this model has no features"},
      {"namespace\n" ABC, ":1:10: expected the name of the namespace"},
      {"include\n Bool\n" ABC, ":2:2: expected one language level"},
      {"Features\n R", ":1:1: `Features` is no keyword; did you mean `features`?"},
      {ABC "features\n S", ":7:1: a second `features` section"},
      {ABC "constraints\nA => B", "found `A`; the lines of a section are indented"},
      {ABC "/* open", ":7:1: this comment has no closing"},
      {ABC "   A", ":7:4: there is a feature `A` already, at line 4"},
      {ABC "   1x", ":7:4: a name that starts with a digit"},
      {ABC "   tow bar", ":7:8: expected the end of the line"},
      {ABC "   &", ":7:4: expected a feature, found `&`"},
      {ABC "   x.", ":7:6: a name must follow `.`"},
      {ABC "   x.D", ":7:4: no import above is called `x`"},
      {ABC "   or", ":7:4: expected a feature, found a group"},
      {ABC " \u00a0 D", ":7:4: this line is indented with a no-break space"},
      {ABC " S", ":7:2: a second root"},
      {ABC "  or", ":7:3: this group has no features"},
      {ABC "  Or\n   D", ":7:3: `Or` is no keyword; did you mean `or`?"},
      {ABC "  [3..2]\n   D", ":7:3: this group asks for at least 3"},
      {ABC "  [1-2]\n   D", ":7:3: write a group's size as"},
      {ABC "  [..2]\n   D", ":7:3: write a group's size as"},
      {ABC "    D", "found `D`; a group stands between"},
      {ABC "  or\n     D\n    E", ":9:5: this line's indentation"}};
  expect_all_refused(region, "m.uvl", mistakes, LENGTH(mistakes));
}

TEST(a_broken_attribute_or_constraint_is_refused) {
  static const Mistake mistakes[] = {
      {ABC "   D {a 1\n   E", ":7:6: this bracket is not closed"},
      {ABC "   D {a 'ä' 2}", ":7:13: expected `,` or `}`"},
      {ABC "   D {a 'b}", ":7:9: this string has no closing `'`"},
      {ABC "   D {constraints A}", ":7:19: expected `[`"},
      {ABC "constraints\n A => X", ":8:7: the tree has no feature `X`"},
      {ABC "   Radio\nconstraints\n Raido", "did you mean `Radio`?"},
      {ABC "constraints\n A => 4x4", ":8:7: a name that starts with a digit"},
      {ABC "constraints\n A\n  => B", "put the operator at the end of that line"}};
  expect_all_refused(region, "m.uvl", mistakes, LENGTH(mistakes));
}

TEST(higher_levels_are_refused_by_name) {
  static const Mistake mistakes[] = {{ABC "   Real D", ":7:4: features of type `Real`"},
                                     {ABC "   Integer \"D\"", ":7:4: features of type `Integer`"},
                                     {ABC "   String Ä", ":7:4: features of type `String`"},
                                     {ABC "   D cardinality [2]", ":7:6: feature cardinalities"},
                                     {ABC "constraints\n sum(Price) < 3", ":8:2: arithmetic"},
                                     {ABC "constraints\n (A.x == 3)", ":8:3: arithmetic"},
                                     {ABC "constraints\n A + B > 1", ":8:4: arithmetic"},
                                     {ABC "constraints\n 1.5 < A", ":8:2: arithmetic"},
                                     {ABC "constraints\n len(A) < 3", ":8:2: string"},
                                     {ABC "constraints\n 'y' == A.x", ":8:2: string"},
                                     {ABC "constraints\n A.x == 'y'", ":8:2: string"}};
  expect_all_refused(region, "m.uvl", mistakes, LENGTH(mistakes));
}

TEST(a_constraint_in_the_wrong_letter_case_is_not_lost_in_silence) {
  ck_assert_str_eq(
      reading_of(region, "m.uvl",
                 ABC "   D {Constraint A, CONSTRAINTS 'none', Constraints 3, CONSTRAINT}")
          .messages,
      "warning: m.uvl:7:7: the attribute `Constraint` has no effect; to make it a rule, write it "
      "in lower case\n");
}

TEST(a_broken_import_is_refused) {
  static const Mistake mistakes[] = {
      {"imports\n &\n" ABC, ":2:2: expected the name of a model"},
      {"imports\n s as\n" ABC, ":2:6: expected an alias"},
      {"imports\n \"../s\"\n" ABC, ":2:2: an import lies in this file's folder or below"},
      {"imports\n s\n t as s\n" ABC, ":3:2: two imports are called `s`"},
      {"imports\n t\n" ABC, ":2:2: cannot find the imported file"},
      {"imports\n loop\n" ABC, "loop.uvl:3:2: the imports form a cycle"},
      {"imports\n s\n" ABC "   s.X",
       ":9:4: only the root of an import can stand in the tree, which is `s.S`"},
      {"imports\n s\n" ABC "   s.S\n   s.S", ":10:4: `s` is in the tree already"}};
  Scratch *scratch = scratch_new(region);
  scratch_write(scratch, "s.uvl", "features\n S\n  or\n   X\n");
  scratch_write(scratch, "loop.uvl", "\nimports\n main\nfeatures\n S\n");
  expect_all_refused(region, scratch_path(scratch, "main.uvl"), mistakes, LENGTH(mistakes));
}

TEST(an_import_that_the_tree_does_not_use_is_left_out_with_a_warning) {
  Scratch *scratch = scratch_new(region);
  scratch_write(scratch, "s.uvl", "features\n S\nconstraints\n !S\n");
  Reading reading = reading_of(region, scratch_path(scratch, "main.uvl"), "imports\n s\n" ABC);
  EXPECT_IN(reading.messages, ":2:2: the tree does not use the import `s`");
  ck_assert_int_eq(ap_product_variable_count(reading.product), 4);
  ck_assert_uint_eq(ap_product_rule_count(reading.product), 2);
}
