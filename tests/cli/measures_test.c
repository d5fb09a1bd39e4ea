/* `influence`, `graph` and `orders`, on a product whose figures can be worked out in the head. */
#include "tests/support/program.h"

/* In `van`, tow brings camera, and sofa is impossible. `cab` has no order. */
static Scratch *with_sample(Region *region) {
  Scratch *scratch = scratch_new(region);
  scratch_write(scratch, "a.rules",
                "type van: body=box\ntype cab: body=open\noption: tow, camera, sofa\n"
                "tow => camera\n~sofa\n~open\n");
  return scratch;
}

TEST(influence_is_a_table_for_each_type) {
  Outcome outcome = RUN(with_sample(region), "influence", "a.rules");
  EXPECT_EXIT(outcome, 1);
  EXPECT_IN(outcome.out, "a.rules, type van\n");
  EXPECT_IN(outcome.out, "     influence  connectedness  option\n"
                         "             1              1  tow\n"
                         "             0              1  camera\n"
                         "  inadmissible              0  sofa\n\n"
                         "a.rules, type cab\n  It cannot be built (unsatisfiable).\n");
}

TEST(the_graph_has_its_components_in_each_form) {
  Scratch *scratch = with_sample(region);
  EXPECT_IN(RUN(scratch, "graph", "a.rules").out,
            "  Component 1\n    tow: 1 neighbour\n    camera: 1 neighbour\n"
            "  Component 2\n    sofa: 0 neighbours\n");
  EXPECT_IN(RUN(scratch, "graph", "a.rules", "--json").out,
            "\"option\":\"tow\",\"component\":1,\"connectedness\":1,\"neighbours\":[\"camera\"]}");
  const char *drawing = RUN(scratch, "graph", "a.rules", "--dot", "--around=tow").out;
  ck_assert_uint_eq(count_in(drawing, "graph \""), 2);
  ck_assert_uint_eq(count_in(drawing, " -- "), 2);
  ck_assert_uint_eq(count_in(drawing, "}\n"), 2);
  EXPECT_NOT_IN(drawing, "sofa");
  EXPECT_IN(RUN(scratch, "graph", "a.rules", "--dot", "--json").err, "a format of its own");
}

TEST(orders_are_the_smallest_and_the_largest_or_of_one_size) {
  Scratch *scratch = with_sample(region);
  EXPECT_IN(
      RUN(scratch, "orders", "a.rules").out,
      "  A smallest order, of 0 options.\n  A largest order, of 2 options:\n      tow, camera\n");
  EXPECT_IN(RUN(scratch, "orders", "a.rules", "--size=1").out,
            "  An order, of 1 option:\n      camera\n");
  EXPECT_IN(RUN(scratch, "orders", "a.rules", "--size=3").out, "No order has exactly 3 options");
  EXPECT_IN(RUN(scratch, "orders", "a.rules", "--json").out,
            "\"extreme\":\"max\",\"size\":2,\"optimal\":true,\"bound\":2,");
}
