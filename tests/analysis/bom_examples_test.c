/* Zengler's Examples 4.2 to 4.7. In Example 4.4, `o6 & o8` takes two parts, which the text misses.
 */
#include "base/output.h"
#include "tests/support/handles.h"

static const char rules[] = "type t1: engine=MOT1, steering=LH, transmission=AUTO\n"
                            "type t2: engine=MOT2, steering=RH, transmission=AUTO\n"
                            "type t3: engine=MOT1, steering=LH, transmission=MANUAL\n"
                            "family G: o1, o2, o3\n"
                            "family E: o4, o5\n"
                            "option: o6, o7, o8\n"
                            "rule r1: o1 => o4\n"
                            "rule r2: o4 => ~o2\n"
                            "rule r3: o5 => ~o3\n"
                            "rule r4: ~(o6 & o7)\n"
                            "rule r5: o8 => o1 & o4\n";

typedef struct Listing {
  const ap_product *product;
  const ap_parts *parts;
  bool with_causes;
  Output text;
} Listing;

static bool list_finding(const ap_finding *finding, void *data) {
  Listing *listing = data;
  Output *text = &listing->text;
  output_text(text, ap_kind_name(finding->kind));
  if (finding->type != AP_NONE)
    output_format(text, " %s", ap_product_type_name(listing->product, finding->type));
  for (size_t i = 0; i < finding->part_count; i++)
    output_format(text, " %s", ap_parts_part_name(listing->parts, finding->parts[i]));
  for (size_t i = 0; listing->with_causes && i < finding->cause_count; i++) {
    int choice = finding->cause[i];
    const char *name = ap_product_name(listing->product, choice < 0 ? -choice : choice);
    output_format(text, " %s%s", choice < 0 ? "~" : "+", name);
  }
  output_text(text, "; ");
  return true;
}

/* With a type, only that one is checked, and causes are listed. */
static const char *findings(Region *region, const char *type, const char *rows) {
  Listing listing = {.with_causes = type != NULL, .text.region = region};
  Output list = {.region = region};
  output_format(&list, "node,part,limit,constraint\n%s", rows);
  listing.product = product_of_text(region, "car.rules", rules);
  listing.parts = parts_of_text(region, listing.product, output_string(&list));
  ap_request *request = request_in(region);
  ap_request_reachable_defaults(request, type != NULL);
  if (type)
    ap_request_select_types(request, type);
  ck_assert_int_eq(ap_bom(NULL, listing.parts, request, list_finding, &listing), AP_OK);
  return output_string(&listing.text);
}

#define EXPECT_FINDINGS(type, rows, wanted) ck_assert_str_eq(findings(region, type, rows), wanted)

TEST(example_4_2_has_two_superfluous_parts) {
  EXPECT_FINDINGS(NULL,
                  ",n1,,o8 & o2\n,n2,,LH & (o1 | o2 | o3)\n,n3,,RH & (o1 | o2 | o3)\n"
                  ",n4,,MOT1 & RH & (o7 | o8)\n,n5,,MOT2 & o4\n,n6,,MANUAL\n",
                  "superfluous n1; superfluous n4; ");
}

#define HEAD_UNITS "n1,n11,,~o6 & ~o7 & ~o8\nn1,n12,,RH & ~o6\nn1,n13,,LH & G\nn1,n14,,o6 & o8\n"
#define CABLES "n2,n21,,o1\nn2,n22,,o2\nn2,n23,,o3\n"

TEST(example_4_3_has_overlapping_head_units_but_never_three) {
  EXPECT_FINDINGS(NULL, "n1,,,$false\n" HEAD_UNITS "n2,,,$false\n" CABLES,
                  "overlap t2 n11 n12; overlap t1 n11 n13; overlap t3 n11 n13; "
                  "overlap t1 n13 n14; overlap t3 n13 n14; ");
  EXPECT_FINDINGS(NULL, "n1,,2,$false\n" HEAD_UNITS, "");
}

#define INCOMPLETE_UNITS                                                                           \
  "n1,n11,,~o6 & ~o7 & ~o8\nn1,n12,,o6 & ~o7\nn1,n13,,o7 & o8\nn1,n14,,o6 & o8\n"                  \
  "n1,n15,,o8 & ~o6 & ~o7\n"

TEST(example_4_4_has_a_gap_that_its_completeness_constraint_closes) {
  EXPECT_FINDINGS("t1", INCOMPLETE_UNITS, "overlap t1 n12 n14 +o6 ~o7 +o8; gap t1 +o7 ~o8; ");
  EXPECT_FINDINGS("t1", "n1,,,o6 | ~o7 | o8\n" INCOMPLETE_UNITS,
                  "overlap t1 n12 n14 +o6 ~o7 +o8; ");
  EXPECT_FINDINGS(NULL, CABLES "n2,n24,,~o1 & ~o2 & ~o3\n", "");
}

TEST(example_4_5_has_a_consistent_diagnosis_address) {
  EXPECT_FINDINGS(
      NULL, "a,,,o4 | o5\na,c1,,o4 & (o1 | o2 | o3)\na,c2,,o4 & ~(o1 | o2 | o3)\na,c3,,o5\n", "");
}

TEST(example_4_6_has_consistent_parameters_whose_defaults_can_be_reached) {
  const char *rows = "GPS,no,,default\nGPS,yes,,o2 | o3\n"
                     "LANGUAGE,English,,default\nLANGUAGE,Chinese,,o6\nLANGUAGE,Japanese,,o7\n";
  EXPECT_FINDINGS(NULL, rows, "");
  EXPECT_FINDINGS("t1", rows,
                  "reachable-default t1 no ~o2 ~o3; reachable-default t1 English ~o6 ~o7; ");
}

TEST(example_4_7_has_a_cause_of_two_choices) {
  EXPECT_FINDINGS("t1", "n1,,,$false\nn1,n11,,o6 & o2 | o8 & o1\nn1,n12,,o8 & o1 | o7 & o3\n",
                  "overlap t1 n11 n12 +o8 +o1; ");
}

/* With o1 alone as GPS and neither Asian language nor speech, none of the five fits. */
TEST(the_head_units_of_example_3_4_never_overlap_and_miss_the_first_gps) {
  EXPECT_FINDINGS(
      NULL,
      "h,,,(G | E) & ~(o1 & ~o6 & ~o7 & ~o8)\nh,1,,(G | E) & o8\nh,2,,(G | E) & (o6 | o7) & ~o8\n"
      "h,3,,E & ~G & ~(o6 | o7 | o8)\nh,4,,LH & (o2 | o3) & ~(o6 | o7 | o8)\n"
      "h,5,,RH & (o2 | o3) & ~(o6 | o7 | o8)\n",
      "");
}
