/* autoprove verify: does an LRAT proof refute the file? */
#include "cli/files.h"

typedef struct Verification {
  const char *proof_path;
  bool holds;
  Output fault; /* in the session's region, which is safe since one file runs on one thread */
} Verification;

static void verify_proof(Task *task) {
  Verification *verification = task->data;
  ap_status status = ap_verify(task->context, task->product, verification->proof_path);
  verification->holds = status == AP_OK;
  if (status == AP_ERROR_PROOF)
    output_text(&verification->fault, ap_context_error(task->context)->text);
  else
    task_require(task, status);
}

static ExitCode run(Session *session) {
  Verification verification = {.proof_path = session->files[1], .fault.region = session->region};
  session->file_count = 1;
  files_run(session, verify_proof, &verification);
  if (!totals_are_complete(&session->totals))
    return session_finish(session);
  session->totals.result = verification.holds ? "verified" : "not verified";
  session->totals.cause = verification.holds ? NULL : output_string(&verification.fault);
  session_finish(session);
  return verification.holds ? EXIT_ANSWERED : EXIT_FINDING;
}

const Command verify_command = {
    .name = "verify",
    .operands = "FILE PROOF",
    .summary = "Check a proof that a DIMACS file has no solution.",
    .description = "Checks an LRAT proof against the clauses of a DIMACS file, with code that "
                   "shares no reasoning with the solver. Prints 's VERIFIED', or the first bad "
                   "step and 's NOT VERIFIED'.",
    .example = "broken.cnf broken.lrat",
    .exit_codes = "0 the proof holds; 1 it does not; 2 bad usage or input; 3 stopped by a limit or "
                  "a signal.",
    .options = OPTION_BIT(OPTION_JSON),
    .writer = &result_writer,
    .run = run,
};
