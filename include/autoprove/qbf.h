/* Quantified Boolean formulas: QDIMACS, or the rule syntax with `forall x, y:` and `exists z:`. */
#ifndef AUTOPROVE_QBF_H
#define AUTOPROVE_QBF_H

#include <autoprove/context.h>

#ifdef __cplusplus
extern "C" {
#endif

/* What comes with a verdict. Later releases may append fields. */
typedef struct ap_qbf_answer {
  bool is_qdimacs;

  /* For a formula with free names: an equivalent one without quantifiers, in the rule syntax. NULL
   * for all others, and for QDIMACS, where free variables are outermost and existential. */
  const char *equivalent;

  /* Values of the outermost block that make the formula true if that block is existential, or false
   * if it is universal. The count is 0 if there are none, and with an equivalent. In QDIMACS a
   * variable's name is its number. */
  const char *const *names;
  const bool *values;
  size_t value_count;
} ap_qbf_answer;

/* Returns AP_SAT if the formula is true, or can be for some values of its free names, and AP_UNSAT
 * if not. With any other status `*answer` is NULL. The path "-" is standard input. */
AP_API ap_status ap_qbf_decide(ap_context *context, const char *path, ap_qbf_answer **answer);

/* The same for a file's content. `name` stands for its path in messages. */
AP_API ap_status ap_qbf_decide_text(ap_context *context, const char *name, const char *text,
                                    size_t size, ap_qbf_answer **answer);

/* Accepts NULL. */
AP_API void ap_qbf_answer_free(ap_qbf_answer *answer);

#ifdef __cplusplus
}
#endif
#endif
