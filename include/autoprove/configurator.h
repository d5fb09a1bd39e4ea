/* A configurator: an order in the making, with all that follows from the choices so far.
 *
 * It always has an order left. A change that would leave none is refused with AP_UNSAT and a
 * reason. A call that is refused, fails or meets a limit changes nothing, and the configurator
 * stays usable, even after AP_ERROR_MEMORY. What a call hands out is valid until the next call that
 * takes a context. One configurator serves one thread at a time. */
#ifndef AUTOPROVE_CONFIGURATOR_H
#define AUTOPROVE_CONFIGURATOR_H

#include <autoprove/product.h>
#include <autoprove/request.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef struct ap_configurator ap_configurator;

/* Where a configurator stands. Later releases may append fields. */
typedef struct ap_configuration {
  size_t type;         /* the one picked, or AP_NONE while the type is open */
  const size_t *types; /* those that still have an order, ascending */
  size_t type_count;
  const int *choices; /* literals, in the order chosen */
  size_t choice_count;
  const int *options; /* all variables that count as options, ascending */
  size_t option_count;
  const int *changed; /* the options whose status the last accepted change altered, ascending */
  size_t changed_count;
  size_t added_rule_count;
  size_t mark_count;
} ap_configuration;

typedef enum ap_option_status {
  AP_OPTION_FREE,
  AP_OPTION_FORCED,   /* All orders that are left have it, by choice or as a consequence. */
  AP_OPTION_FORBIDDEN /* None has it. */
} ap_option_status;

/* Choices and rules that together leave no order, and would without any one of them. The type and
 * what the request assumes are given, and not listed. Later releases may append fields. */
typedef struct ap_reason {
  const int *choices;
  size_t choice_count;
  const size_t *rules; /* of the product */
  size_t rule_count;
  const size_t *added_rules; /* from 0, in the order added */
  size_t added_rule_count;
} ap_reason;

/* Starts with the type open and nothing chosen. The request's types, assumptions and helper
 * variables apply, and its projection applies to counts. The product and the request must outlive
 * the configurator, unchanged. If no type has an order, it gives AP_UNSAT and no configurator. */
AP_API ap_status ap_configurator_new(ap_context *context, const ap_product *product,
                                     const ap_request *request, ap_configurator **configurator);
AP_API void ap_configurator_free(ap_configurator *configurator);

/* The struct stays in its place, and each accepted change updates it. */
AP_API const ap_configuration *ap_configurator_state(const ap_configurator *configurator);

/* A variable that is not among the configuration's options gives AP_OPTION_FREE. */
AP_API ap_option_status ap_configurator_status(const ap_configurator *configurator, int option);

/* Why the last call gave AP_UNSAT. It is empty after any other status. */
AP_API const ap_reason *ap_configurator_reason(const ap_configurator *configurator);

/* AP_NONE leaves the type open again. The choices stay. */
AP_API ap_status ap_configurator_pick_type(ap_context *context, ap_configurator *configurator,
                                           size_t type);

/* Makes all of these choices or none. They may be about type values and families too. The reason
 * for a refusal includes the new choices that take part. */
AP_API ap_status ap_configurator_choose(ap_context *context, ap_configurator *configurator,
                                        const int *literals, size_t count);

/* Takes back the choices for or against these variables. Each must have one. */
AP_API ap_status ap_configurator_unchoose(ap_context *context, ap_configurator *configurator,
                                          const int *variables, size_t count);

/* Adds a rule for all types. `name` may be NULL. The formula is read as an assumption is. The
 * reason for a refusal lists what the rule contradicts. */
AP_API ap_status ap_configurator_add_rule(ap_context *context, ap_configurator *configurator,
                                          const char *name, const char *formula);

/* Of an added rule. NULL if there is no such rule, or it has no name. */
AP_API const char *ap_configurator_rule_name(const ap_configurator *configurator, size_t rule);
AP_API const char *ap_configurator_rule_text(const ap_configurator *configurator, size_t rule);

/* Undo returns to the type, the choices and the rules of the latest mark, and removes that mark. */
AP_API ap_status ap_configurator_mark(ap_context *context, ap_configurator *configurator);
AP_API ap_status ap_configurator_undo(ap_context *context, ap_configurator *configurator);

/* AP_SAT if some order that is left has the literal, or else AP_UNSAT with the reason. */
AP_API ap_status ap_configurator_allows(ap_context *context, ap_configurator *configurator,
                                        int literal);

/* One whole order: its type and its ascending options. It takes the first type that is left, then
 * the default of each of its families where it can, and then leaves out what it can, from the last
 * option on. */
AP_API ap_status ap_configurator_complete(ap_context *context, ap_configurator *configurator,
                                          size_t *type, const int **options, size_t *count);

/* The number of orders that are left, in decimal. With the type open, the sum over all types. */
AP_API ap_status ap_configurator_count(ap_context *context, ap_configurator *configurator,
                                       const char **count);

#ifdef __cplusplus
}
#endif
#endif
