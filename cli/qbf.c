/* autoprove qbf: is a quantified formula true? */
#include "cli/loading.h"
#include "cli/terminal.h"
#include "report/qbf_answer.h"

typedef struct Decision {
  Session *session;
  ap_qbf_answer *answer;
} Decision;

static void free_answer(void *data) {
  ap_qbf_answer_free(((Decision *)data)->answer);
}

static void decide(Region *region, void *data) {
  Decision *decision = data;
  Session *session = decision->session;
  session->verdict = ap_qbf_decide(region_context(region), session->files[0], &decision->answer);
  if (!decision->answer)
    load_require(region, session->verdict);
}

static ExitCode run(Session *session) {
  Decision *decision = NEW(session->region, Decision);
  decision->session = session;
  region_defer(session->region, free_answer, decision);
  session->totals.files = 1;
  if (load_with_messages(session, decide, decision)) {
    progress_pause();
    qbf_answer_write(&session->output, &session->style, session->verdict == AP_SAT,
                     decision->answer);
  }
  return session_finish_as_solver(session);
}

const Command qbf_command = {
    .name = "qbf",
    .operands = "FILE",
    .summary = "Decide a formula with 'for all' and 'there is', or remove its quantifiers.",
    .description = "Reads QDIMACS, or one formula such as 'forall x, y: exists z: z <=> x & y'. "
                   "Prints 's TRUE' or 's FALSE', and on a v line the values of the outermost "
                   "quantifier that show it, if there are any. A formula with names that no "
                   "quantifier binds gives instead an equivalent formula without quantifiers.",
    .example = "game.qdimacs",
    .exit_codes = "10 true, at least for some values of the free names; 20 false; 0 stopped by a "
                  "limit; 2 bad usage or input; 3 stopped by a signal.",
    .options = OPTION_BIT(OPTION_JSON) | OPTION_BIT(OPTION_CSV),
    .writer = &result_writer,
    .run = run,
};
