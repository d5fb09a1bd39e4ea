/* The mistakes of a first model. Each message says what to do next. */
#include "tests/support/program.h"

#define HEAD "type home in Small: volt=v230\noption: milk, timer\n"

TEST(a_mistake_in_a_rule_is_answered_with_what_to_write) {
  static const char *const mistakes[][2] = {
      {HEAD "# a remark\n", "a comment starts with `//`"},
      {HEAD "if milk then timer\n", "write `a => b`"},
      {HEAD "milk => timer;\n", "leave it out"},
      {HEAD "milk => True\n", "written `$true`"},
      {HEAD "home => milk\n", "name its values, such as `v230`"},
      {HEAD "Small => milk\n", "name its values, such as `v230`"},
      {HEAD "volt => milk\n", "by itself, such as `v230`"},
      {HEAD "volt = v230 => milk\n", "a type's value by itself"},
  };
  Scratch *scratch = scratch_new(region);
  for (size_t i = 0; i < LENGTH(mistakes); i++) {
    scratch_write(scratch, "a.rules", mistakes[i][0]);
    EXPECT_IN(RUN(scratch, "check", "a.rules").err, mistakes[i][1]);
  }
}

TEST(a_mistake_on_the_command_line_is_answered_with_what_to_type) {
  Scratch *scratch = scratch_new(region);
  scratch_write(scratch, "a.rules", HEAD);
  scratch_write(scratch, "a.csv", "node,part,constraint\nCase,1,always\n");
  EXPECT_IN(RUN(scratch, "bom", "a.csv", "a.rules").err, "written `$true`");
  EXPECT_IN(RUN(scratch, "bom", "a.rules", "a.csv").err, "bom PARTS.csv FILE");
  EXPECT_IN(RUN(scratch, "bom", "a.csv", "a.rules", "--order=home").err, "or --type");
  EXPECT_IN(RUN(scratch, "check", "a.rules", "--assume=home").err, "or --type");
  EXPECT_IN(RUN(scratch, "check", "a.rules", "--explain", "proof").err, "--explain=proof");
  EXPECT_IN(RUN(scratch, "query", "a.rules", "milk", "timer").err, "in quotes");
  EXPECT_IN(RUN(scratch, "solve", "a.rules", "--proof=p").err, "`convert` writes");
  EXPECT_IN(RUN(scratch, "version").err, "'--version'");
}
