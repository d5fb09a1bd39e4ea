/* `bom` as users run it. */
#include "tests/support/program.h"

#include <fcntl.h>

#define RULES                                                                                      \
  "type left: side=LH\ntype right: side=RH\n"                                                      \
  "family Wheels default steel: steel, alloy\noption: radio, phone, sofa\ninternal: aerial\n"      \
  "rule r1: radio => aerial\nrule r2: ~sofa\n"

/* Mast overlaps for radio and phone in `left`. Dash has a gap without either. */
static Scratch *car(Region *region) {
  Scratch *scratch = scratch_new(region);
  scratch_write(scratch, "car.rules", RULES);
  scratch_write(scratch, "parts.csv",
                "node,part,description,constraint,path\n"
                "Mast,,On the roof,radio,Body/Roof\n"
                "Mast,007,Short,aerial,\n"
                "Mast,008,Long,radio & phone & LH,\n"
                "Dash,=1,,radio | phone,\n"
                "Dash,=2,,sofa,\n"
                "SIZE,15,,default,\n"
                "SIZE,17,,alloy,\n"
                ",sticker,,Wheels,\n");
  return scratch;
}

#define BOM(scratch, ...) RUN(scratch, "bom", "parts.csv", "car.rules", __VA_ARGS__)

TEST(json_has_a_record_for_each_fault_and_type) {
  Outcome outcome = BOM(car(region), "--json");
  EXPECT_EXIT(outcome, 0);
  ck_assert_str_eq(
      outcome.out,
      "{\"kind\":\"overlap\",\"type\":\"left\",\"node\":\"Mast\",\"parts\":[\"007\",\"008\"],"
      "\"cause\":[\"aerial\",\"radio\",\"phone\"]}\n"
      "{\"kind\":\"gap\",\"type\":\"left\",\"node\":\"Dash\","
      "\"cause\":[\"~radio\",\"~phone\",\"~sofa\"]}\n"
      "{\"kind\":\"gap\",\"type\":\"right\",\"node\":\"Dash\","
      "\"cause\":[\"~radio\",\"~phone\",\"~sofa\"]}\n"
      "{\"kind\":\"superfluous\",\"node\":\"Dash\",\"part\":\"=2\"}\n"
      "{\"kind\":\"necessary-part\",\"node\":\"\",\"part\":\"sticker\"}\n"
      "{\"kind\":\"summary\",\"complete\":true,\"errors\":0,\"files\":1,\"types\":2,\"findings\":"
      "{\"unsatisfiable\":0,\"overlap\":1,\"gap\":2,\"superfluous\":1,\"necessary-part\":1}}\n");
}

TEST(the_text_groups_by_node_and_names_the_types_once) {
  const char *text = BOM(car(region), "--explain").out;
  EXPECT_IN(text, "Mast (line 2): On the roof\n  path: Body/Roof\n  needed when: radio\n");
  EXPECT_IN(text, "    008 (line 4): Long\n      constraint: radio & phone & LH\n    in left:\n");
  EXPECT_IN(text, "    in all types:\n      cause: ~radio, ~phone, ~sofa\n");
  EXPECT_IN(text, "rule r2: ~sofa");
  ck_assert_uint_eq(count_in(text, "Dash"), 1);
  ck_assert_uint_eq(count_in(text, "such an order"), 2);
  EXPECT_IN(text, "1 overlap, 1 gap, 1 superfluous, 1 necessary-part.");
}

TEST(a_cause_for_each_of_many_types_still_gives_a_short_text) {
  Scratch *scratch = scratch_new(region);
  Output rules = {.region = region};
  for (int i = 0; i < 100; i++)
    output_format(&rules, "type t%d: k=K%d\noption for t%d: x%d\n", i, i, i, i);
  scratch_write(scratch, "car.rules", output_string(&rules));
  scratch_write(scratch, "parts.csv", "node,part,constraint\nn,1,$true\nn,2,any(\"x*\")\n");
  const char *text = BOM(scratch, "--explain").out;
  EXPECT_IN(text, "in all types:\n      cause in t0: x0\n");
  EXPECT_IN(text, "and 97 other causes");
  ck_assert_uint_eq(count_in(text, "such an order"), 3);
}

TEST(csv_keeps_parts_as_text) {
  Scratch *scratch = car(region);
  const char *table = BOM(scratch, "--csv").out;
  EXPECT_IN(table, "kind,type,node,parts,cause,part\noverlap,left,Mast,\"007, 008\",");
  EXPECT_IN(table, "superfluous,,Dash,,,'=2\n");
  EXPECT_IN(BOM(scratch, "--csv", "--explain").out, "'=2,,\"line 7, rule r2: ~sofa\",\n");
}

TEST(options_narrow_the_check_and_set_the_exit_code) {
  Scratch *scratch = car(region);
  EXPECT_EXIT(BOM(scratch, "--fail-on=overlap"), 1);
  EXPECT_EXIT(BOM(scratch, "--fail-on=overlap", "--type=right"), 0);
  EXPECT_EXIT(BOM(scratch, "--fail-on=gap", "--assume=radio"), 0);
  EXPECT_EXIT(BOM(scratch, "--fail-on=all", "--node=SI*"), 0);
  EXPECT_IN(BOM(scratch, "--node=Mats").err, "Mast");
  EXPECT_IN(BOM(scratch, "--defaults", "--json").out,
            "{\"kind\":\"reachable-default\",\"type\":\"left\",\"node\":\"SIZE\",\"part\":\"15\","
            "\"cause\":[\"~alloy\"]}");
  Outcome stopped = BOM(scratch, "--json", "--timeout=1e-9");
  EXPECT_EXIT(stopped, 3);
  EXPECT_IN(stopped.out, "\"complete\":false");
}

TEST(a_broken_list_is_told_of_once_with_all_its_cells) {
  Scratch *scratch = car(region);
  scratch_write(scratch, "van.rules", RULES);
  scratch_write(scratch, "parts.csv", "node,part,constraint\nn,1,radio &\nn,2,\nn,3,raido\n");
  Outcome outcome = BOM(scratch, "van.rules", "--json");
  EXPECT_EXIT(outcome, 2);
  ck_assert_uint_eq(count_in(outcome.err, "parts.csv:"), 3);
  ck_assert_uint_eq(count_in(outcome.err, "warning"), 1);
  EXPECT_IN(outcome.out, "\"complete\":false");
}

static Scratch *fleet(Region *region) {
  Scratch *scratch = scratch_new(region);
  scratch_write(scratch, "a.rules", "option: x, y, z\n~x\n~y\nz\n");
  scratch_write(scratch, "b.rules", "option: w, x, y, z\n~x\n~z\n");
  scratch_write(scratch, "none.rules", "option: x\nx\n~x\n");
  scratch_write(scratch, "p.csv", "node,part,constraint\n,X,x\n,Y,y\n,Z,z\n,W,w\n,N,~x\n");
  return scratch;
}

TEST(parts_are_judged_over_all_files_that_have_an_order) {
  Scratch *scratch = fleet(region);
  Streams streams = {.in = open(scratch_path(scratch, "p.csv"), O_RDONLY)};
  Outcome outcome = program_wait(
      START(scratch, streams, "bom", "-", "a.rules", "none.rules", "b.rules", "--json"));
  ck_assert_str_eq(outcome.err, "");
  EXPECT_IN(outcome.out, "{\"kind\":\"superfluous\",\"node\":\"\",\"part\":\"X\"}\n"
                         "{\"kind\":\"necessary-part\",\"node\":\"\",\"part\":\"N\"}\n");
  ck_assert_uint_eq(count_in(outcome.out, "\"part\":"), 2);
  EXPECT_IN(RUN(scratch, "bom", "p.csv", "a.rules", "none.rules", "--json", "--shard=2/2").out,
            "\"part\":\"N\"");
  EXPECT_IN(RUN(scratch, "bom", "p.csv", "a.rules", "b.rules", "--json", "--type=a").out,
            "\"part\":\"Y\"");
}

TEST(a_joint_verdict_cites_each_file_and_needs_them_all) {
  Scratch *scratch = fleet(region);
  EXPECT_IN(RUN(scratch, "bom", "p.csv", "a.rules", "b.rules", "--json", "--explain").out,
            "\"because\":[{\"line\":2,\"file\":\"a.rules\",\"text\":\"~x\"},"
            "{\"line\":2,\"file\":\"b.rules\",\"text\":\"~x\"}]");
  EXPECT_IN(RUN(scratch, "bom", "p.csv", "a.rules", "b.rules", "--explain").out,
            "a.rules, line 2: ~x\n      b.rules, line 2: ~x\n");
  Outcome outcome = RUN(scratch, "bom", "p.csv", "b.rules", "missing.rules", "--json");
  EXPECT_EXIT(outcome, 2);
  EXPECT_NOT_IN(outcome.out, "\"part\":");
}

TEST(an_order_is_completed_by_the_rules_and_gets_its_parts) {
  Scratch *scratch = car(region);
  const char *records = BOM(scratch, "--order=radio,phone,LH", "--json").out;
  EXPECT_IN(records, "\"order\":[\"steel\",\"radio\",\"phone\",\"aerial\"],\"open\":[]");
  EXPECT_IN(records, "\"taken-part\",\"type\":\"left\",\"node\":\"SIZE\",\"part\":\"15\"");
  EXPECT_IN(records, "\"parts\":[\"007\",\"008\"]");
  EXPECT_NOT_IN(records, "right");
  const char *text = BOM(scratch, "--order=alloy").out;
  EXPECT_IN(text, "left open by the rules: aerial\n");
  EXPECT_IN(text, "(open-part):\n    007 (line 3): Short\n");
  EXPECT_IN(text, "SIZE (line 7)\n  17 (line 8)\n");
  EXPECT_NOT_IN(BOM(scratch, "--order=alloy,~aerial").out, "007");
  EXPECT_IN(BOM(scratch, "--order=alloy", "--csv").out, "taken-part,right,");
}

TEST(an_order_that_is_not_valid_gets_its_reasons) {
  Scratch *scratch = car(region);
  Outcome outcome = BOM(scratch, "--order=phone,steel,alloy", "--fail-on=forbidden");
  EXPECT_EXIT(outcome, 1);
  EXPECT_IN(outcome.out, "impossible combination: alloy, steel\n      line 3: family Wheels");
  EXPECT_IN(BOM(scratch, "--order=LH", "--type=right", "--json").out,
            "\"choices\":[\"LH\"],\"because\":[]");
  outcome = BOM(scratch, "--order=raido");
  EXPECT_EXIT(outcome, 2);
  EXPECT_IN(outcome.err, "`radio`");
  EXPECT_EXIT(BOM(scratch, "--order=radio", "--propose"), 2);
}

TEST(a_feature_brings_its_parents_and_their_mandatory_features) {
  Scratch *scratch = scratch_new(region);
  scratch_write(scratch, "f.uvl",
                "features\n  Bike\n    optional\n      Bell\n      Light\n        mandatory\n"
                "          Cable\n        optional\n          Blink\n");
  scratch_write(scratch, "p.csv", "node,part,constraint\n,1,Cable\n");
  EXPECT_IN(RUN(scratch, "bom", "p.csv", "f.uvl", "--order=Blink").out,
            "order: Bike, Light, Cable, Blink\n");
}

TEST(a_proposed_row_names_its_node_even_if_that_has_a_line_break) {
  static const char list[] = "node,part,constraint\n\"Front\nleft;-\tlow\",1,radio\n";
  Scratch *scratch = car(region);
  scratch_write(scratch, "parts.csv", list);
  Output longer = {.region = region};
  output_format(&longer, "%s%s", list, BOM(scratch, "--propose", "--csv").out);
  scratch_write(scratch, "parts.csv", output_string(&longer));
  Outcome outcome = BOM(scratch, "--strict", "--fail-on=gap");
  EXPECT_EXIT(outcome, 0);
}

TEST(proposed_rows_can_be_appended_to_the_list_as_they_are) {
  static const char list[] = "Constraint;Price;Limit;Part;Node\n"
                             "radio & LH;9;2;1;-5 V\nphone & RH;9;;2;-5 V\n";
  Scratch *scratch = car(region);
  scratch_write(scratch, "parts.csv", list);
  EXPECT_IN(BOM(scratch, "--propose").out, "(proposal):\n      radio | phone\n");
  EXPECT_IN(BOM(scratch, "--propose", "--json").out,
            "{\"kind\":\"proposal\",\"node\":\"-5 V\",\"constraint\":\"radio | phone\"}");
  const char *rows = BOM(scratch, "--propose", "--csv").out;
  ck_assert_str_eq(rows, "constraint;;limit;part;node\nradio | phone;;2;;'-5 V\n");
  Output longer = {.region = region};
  output_format(&longer, "%s%s", list, rows);
  scratch_write(scratch, "parts.csv", output_string(&longer));
  Outcome outcome = BOM(scratch, "--strict");
  EXPECT_EXIT(outcome, 0);
  EXPECT_IN(outcome.out, "-5 V (line 2)\n  needed when: radio | phone\n");
}
