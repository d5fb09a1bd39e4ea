/* autoprove solve: one solution, or a proof that there is none. */
#include "cli/files.h"

static void solve_product(Task *task) {
  const OutputFile *proof = task->data;
  const Setting *settings = task->session->settings;
  ap_request_strategy(task->request, (ap_strategy)settings[OPTION_STRATEGY].number);
  if (settings[OPTION_RESTARTS].given)
    ap_request_restarts(task->request, (ap_restarts)settings[OPTION_RESTARTS].number);
  if (proof)
    ap_request_stream_proof(task->request, proof->stream,
                            (ap_proof_format)settings[OPTION_PROOF_FORMAT].number);
  task_analyse(task, ap_solve);
}

static ExitCode run(Session *session) {
  OutputFile *proof = session_open_output(session, OPTION_PROOF);
  files_run(session, solve_product, proof);
  session_settle_refutation(session, proof, "proof");
  return session_finish_as_solver(session);
}

const Command solve_command = {
    .name = "solve",
    .operands = "FILE",
    .summary = "Find one solution, or prove that there is none.",
    .description = "Solves the file and prints what SAT solvers print: the verdict on an s line, "
                   "and a solution on v lines. A 'p inccnf' file gets a verdict for each of its "
                   "calls, with the failed assumptions on an f line.",
    .example = "broken.cnf --proof broken.lrat",
    .exit_codes = SOLVER_EXIT_CODES,
    .options = OPTIONS_SCOPE | OPTION_BIT(OPTION_JSON) | OPTION_BIT(OPTION_ALL_VARIABLES) |
               OPTION_BIT(OPTION_PROOF) | OPTION_BIT(OPTION_PROOF_FORMAT) |
               OPTION_BIT(OPTION_STRATEGY) | OPTION_BIT(OPTION_RESTARTS),
    .kinds = KIND_BIT(AP_KIND_UNSATISFIABLE) | KIND_BIT(AP_KIND_SATISFIABLE),
    .writer = &model_writer,
    .run = run,
};
