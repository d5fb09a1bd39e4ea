/* Findings on a feature model, whose causes can be read off the tree. */
#include "tests/support/program.h"

static Scratch *with_model(Region *region) {
  Scratch *scratch = scratch_new(region);
  scratch_write(scratch, "m.uvl",
                "features\n"
                "  Car\n"
                "    optional\n"
                "      Radio\n"
                "        mandatory\n"
                "          Tuner\n"
                "        optional\n"
                "          Antenna\n"
                "          Display\n"
                "      Navigation\n"
                "constraints\n"
                "  Tuner => Antenna\n"
                "  Navigation => Display\n");
  return scratch;
}

TEST(a_false_optional_feature_cites_its_group_and_its_constraint_and_only_that_is_a_fix) {
  const char *json = RUN(with_model(region), "check", "m.uvl", "--fix", "--json").out;
  ck_assert_uint_eq(count_in(json, "\"kind\":\"false-optional\""), 1);
  const char *record = strstr(json, "\"kind\":\"false-optional\"");
  EXPECT_IN(record, "\"option\":\"Antenna\",\"because\":[{\"line\":5,");
  EXPECT_IN(record, "{\"line\":12,\"text\":\"Tuner => Antenna\"}],"
                    "\"fixes\":[[{\"line\":12,\"text\":\"Tuner => Antenna\"}]]}");
  ck_assert_uint_eq(count_in(record, "\"line\":"), 3);
}

TEST(an_assumption_can_make_a_feature_false_optional) {
  const char *json =
      RUN(with_model(region), "check", "m.uvl", "--assume", "Radio => Navigation", "--json").out;
  EXPECT_IN(json, "\"kind\":\"false-optional\",\"type\":\"m\",\"option\":\"Display\"");
  EXPECT_NOT_IN(json, "\"kind\":\"false-optional\",\"type\":\"m\",\"option\":\"Navigation\"");
}

TEST(an_assumed_choice_is_told_apart_from_its_consequences) {
  const char *json =
      RUN(with_model(region), "check", "m.uvl", "--assume", "Navigation", "--json").out;
  EXPECT_IN(json,
            "\"kind\":\"necessary\",\"type\":\"m\",\"option\":\"Navigation\",\"assumed\":true}");
  EXPECT_IN(json, "\"kind\":\"necessary\",\"type\":\"m\",\"option\":\"Display\"}");
}
