/* A row for each ap_kind. Fields are public: a row may gain one, and never loses one. */
#include "report/kinds.h"

#include "report/change_fields.h"
#include "report/measures.h"

#include <assert.h>

static const Kind kinds[] = {
    [AP_KIND_UNSATISFIABLE] =
        {
            .heading = "Types that cannot be built",
            .fields = {&failed_field, &because_field, &fixes_field, &proof_field},
        },
    [AP_KIND_INADMISSIBLE] =
        {
            .heading = "Options that can never be chosen",
            .fields = {&option_field, &variable_field, &assumed_field, &assumed_flag_field,
                       &because_field, &fixes_field, &proof_field},
        },
    [AP_KIND_NECESSARY] =
        {
            .heading = "Options that can never be left out",
            .fields = {&option_field, &variable_field, &assumed_field, &assumed_flag_field,
                       &because_field, &fixes_field, &proof_field},
        },
    [AP_KIND_FALSE_OPTIONAL] =
        {
            .heading = "Features that look optional, but always come with their parent",
            .is_of_one_format = true,
            .fields = {&option_field, &variable_field, &because_field, &fixes_field, &proof_field},
        },
    [AP_KIND_SATISFIABLE] =
        {
            .heading = "Types that can be built",
            .fields = {&order_field, &order_variables_field},
        },
    [AP_KIND_REDUNDANT] =
        {
            .heading = "Rules that other rules imply",
            .note =
                "Each could go by itself where it is listed, but two may stand in for each other. "
                "-o writes the file without a set that is safe to remove together.",
            .has_long_subjects = true,
            .fields = {&rule_subject_field, &rule_line_field, &rule_clause_field, &rule_group_field,
                       &rule_name_field, &rule_source_field, &rule_text_field, &because_field,
                       &proof_field},
        },
    [AP_KIND_SIMPLIFIED] =
        {
            .heading = "Types that were simplified",
            .fields = {&clauses_before_field, &clauses_after_field, &literals_before_field,
                       &literals_after_field, &fixed_variables_field, &subsumed_clauses_field,
                       &strengthened_literals_field, &vivified_clauses_field,
                       &vivified_literals_field, &effort_spent_field},
        },
    [AP_KIND_ALLOWED] =
        {
            .heading = "Types that allow it",
            .counts_types = true,
            .fields = {&query_field, &order_field, &order_variables_field, &omitted_order_field},
        },
    [AP_KIND_FORBIDDEN] =
        {
            .heading = "Types that forbid it",
            .counts_types = true,
            .fields = {&query_field, &conjuncts_field, &unknown_names_field, &because_field,
                       &fixes_field, &give_up_field, &proof_field},
        },
    [AP_KIND_OVERLAP] =
        {
            .heading = "An order gets these parts together",
            .is_of_a_node = true,
            .fields = {&node_field, &parts_field, &cause_field, &orders_field, &whole_order_field},
        },
    [AP_KIND_GAP] =
        {
            .heading = "An order needs a part here, and gets none",
            .is_of_a_node = true,
            .fields = {&node_field, &cause_field, &orders_field, &whole_order_field},
        },
    [AP_KIND_REACHABLE_DEFAULT] =
        {
            .heading = "An order gets the default",
            .is_of_a_node = true,
            .fields = {&node_field, &part_field, &cause_field, &whole_order_field},
        },
    [AP_KIND_SUPERFLUOUS] =
        {
            .heading = "No order gets this part",
            .is_of_a_node = true,
            .spans_types = true,
            .fields = {&node_field, &part_field, &because_field, &joint_because_field},
        },
    [AP_KIND_NECESSARY_PART] =
        {
            .heading = "Every order gets this part",
            .is_of_a_node = true,
            .spans_types = true,
            .fields = {&node_field, &part_field, &because_field, &joint_because_field},
        },
    [AP_KIND_COUNT] =
        {
            .heading = "The number of orders of a type",
            .fields = {&count_field},
        },
    [AP_KIND_OPTION_COUNT] =
        {
            .heading = "The number of orders that have an option",
            .fields = {&option_field, &variable_field, &count_field, &share_field},
        },
    [AP_KIND_VALID_ORDER] =
        {
            .heading = "Types in which the order is valid",
            .counts_types = true,
            .fields = {&query_field, &order_field, &open_options_field},
        },
    [AP_KIND_TAKEN_PART] =
        {
            .heading = "The order gets",
            .is_of_a_node = true,
            .fields = {&node_field, &part_field},
        },
    [AP_KIND_OPEN_PART] =
        {
            .heading = "Its open options decide whether the order gets",
            .is_of_a_node = true,
            .fields = {&node_field, &part_field},
        },
    [AP_KIND_PROPOSAL] =
        {
            .heading = "A part could be needed when",
            .is_of_a_node = true,
            .spans_types = true,
            .fields = {&node_field, &constraint_field},
        },
    [AP_KIND_INFLUENCE] =
        {
            .heading = "Options by influence",
            .fields = {&option_field, &variable_field, &influence_field, &connectedness_field},
        },
    [AP_KIND_VERTEX] =
        {
            .heading = "Options by component",
            .fields = {&option_field, &variable_field, &component_field, &connectedness_field,
                       &neighbours_field},
        },
    [AP_KIND_ORDER] =
        {
            .heading = "Orders by size",
            .fields = {&extreme_field, &size_field, &optimal_field, &bound_field, &options_field},
        },
    [AP_KIND_IMPOSSIBLE_SIZE] =
        {
            .heading = "Types without an order of that size",
            .fields = {&wanted_size_field},
        },
    [AP_KIND_LISTED_ORDER] =
        {
            .heading = "Valid orders",
            .fields = {&order_field, &order_variables_field},
        },
    [AP_KIND_COMBINATION] =
        {
            .heading = "Combinations that valid orders have",
            .fields = {&combination_field},
        },
    [AP_KIND_CHANGE] =
        {
            .heading = "How the orders of a type changed",
            .fields = {&verdict_field, &undecided_field, &lost_field, &lost_choices_field,
                       &lost_missing_field, &lost_because_field, &gained_field,
                       &gained_choices_field, &gained_missing_field, &gained_because_field},
        },
    [AP_KIND_ADDED_TYPE] = {.heading = "Types that were added"},
    [AP_KIND_REMOVED_TYPE] = {.heading = "Types that were removed"},
    [AP_KIND_ADDED_OPTION] =
        {
            .heading = "Options that were added",
            .spans_types = true,
            .fields = {&option_field, &variable_field},
        },
    [AP_KIND_REMOVED_OPTION] =
        {
            .heading = "Options that were removed",
            .spans_types = true,
            .fields = {&option_field, &variable_field},
        },
};

static_assert(LENGTH(kinds) <= MOST_KINDS, "a KindSet has a bit for each kind");

const Kind *kind_of(ap_kind kind) {
  assert((size_t)kind < LENGTH(kinds) && kinds[kind].heading);
  return &kinds[kind];
}
