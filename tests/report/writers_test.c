/* The same findings as text, as JSON and as CSV. */
#include "tests/cli/samples.h"

TEST(text_groups_names_under_headings_and_ends_in_totals) {
  ck_assert_str_eq(RUN(samples(region), "check", "car.cnf").out,
                   "car.cnf: 4 rules\n\n"
                   "Options that can never be chosen (inadmissible): 1\n  Pedals\n\n"
                   "Options that can never be left out (necessary): 1\n  Engine\n\n"
                   "Skipped 1 helper variable. Add --all-variables to check helpers too.\n"
                   "Add --explain to see the rules behind each finding.\n"
                   "Total for 1 type and 4 options: 0 unsatisfiable, 1 inadmissible, "
                   "1 necessary.\n");
}

TEST(text_cites_rules_and_steps) {
  Scratch *scratch = samples(region);
  EXPECT_IN(RUN(scratch, "check", "car.cnf", "--explain").out,
            "  Pedals\n"
            "      line 7, clause 1: Engine\n"
            "      line 8, clause 2: ~(Engine & Pedals)\n");
  const char *proved = RUN(scratch, "check", "car.cnf", "--explain=proof").out;
  EXPECT_IN(proved, ". Pedals   (suppose so)\n");
  EXPECT_IN(proved, ". Engine   (line 7, clause 1)\n");
  ck_assert_uint_eq(count_in(proved, ". contradiction   (step "), 2);
}

TEST(json_has_a_record_for_each_finding_and_a_summary) {
  ck_assert_str_eq(
      RUN(samples(region), "check", "car.cnf", "--json", "--explain").out,
      "{\"kind\":\"inadmissible\",\"type\":\"car\",\"option\":\"Pedals\",\"variable\":2,"
      "\"because\":[{\"line\":7,\"clause\":1,\"text\":\"Engine\"},"
      "{\"line\":8,\"clause\":2,\"text\":\"~(Engine & Pedals)\"}]}\n"
      "{\"kind\":\"necessary\",\"type\":\"car\",\"option\":\"Engine\",\"variable\":1,"
      "\"because\":[{\"line\":7,\"clause\":1,\"text\":\"Engine\"}]}\n"
      "{\"kind\":\"summary\",\"complete\":true,\"errors\":0,\"files\":1,\"types\":1,\"options\":4,"
      "\"skipped_helpers\":1,\"findings\":{\"unsatisfiable\":0,\"inadmissible\":1,"
      "\"necessary\":1,\"false-optional\":0}}\n");
}

TEST(an_unnamed_variable_goes_by_its_number_in_json) {
  Scratch *scratch = scratch_new(region);
  scratch_write(scratch, "bare.cnf", "p cnf 12 1\n-12 0\n");
  EXPECT_IN(RUN(scratch, "check", "bare.cnf", "--json").out,
            "{\"kind\":\"inadmissible\",\"type\":\"bare\",\"option\":\"12\",\"variable\":12}\n");
}

TEST(a_json_proof_goes_from_rules_and_the_opposite_to_the_empty_clause) {
  const char *out = RUN(samples(region), "check", "car.cnf", "--json", "--explain=proof").out;
  EXPECT_IN(out, "\"literals\":[\"~Engine\"],\"origin\":\"assumption\"}");
  EXPECT_IN(out, "\"literals\":[\"Engine\"],\"origin\":\"rule\",\"rule\":{\"line\":7,");
  EXPECT_IN(out, "{\"step\":3,\"literals\":[],\"origin\":\"resolution\",\"premises\":[");
}

TEST(csv_has_a_row_for_each_finding) {
  Scratch *scratch = samples(region);
  ck_assert_str_eq(RUN(scratch, "check", "car.cnf", "broken.cnf", "--csv").out,
                   "kind,file,type,option,variable\n"
                   "inadmissible,car.cnf,car,Pedals,2\n"
                   "necessary,car.cnf,car,Engine,1\n"
                   "unsatisfiable,broken.cnf,broken,,\n");
  EXPECT_IN(RUN(scratch, "check", "car.cnf", "--csv", "--explain").out,
            ",\"line 7, clause 1: Engine\nline 8, clause 2: ~(Engine & Pedals)\"\n");
}
