/* An option that a command does not take is never given, so one request suits all commands. */
#include "cli/request.h"

void request_require(Region *region, ap_status status) {
  if (status < 0)
    region_fail(region, status, NOWHERE, "%s", ap_status_text(status));
}

void request_add_all(Region *region, ap_request *request,
                     ap_status (*add)(ap_request *request, const char *text),
                     const Strings *texts) {
  for (size_t i = 0; i < texts->count; i++)
    request_require(region, add(request, texts->items[i]));
}

static void free_request(void *data) {
  ap_request_free(*(ap_request **)data);
}

ap_request *request_new(Region *region, const Session *session) {
  /* In the order of the words of --cnf. */
  static const ap_cnf_mode modes[] = {AP_CNF_AUTO, AP_CNF_DISTRIBUTIVE, AP_CNF_TSEITIN, AP_CNF_PG};
  ap_request **owner = NEW(region, ap_request *);
  region_defer(region, free_request, owner);
  ap_request *request = *owner = ap_request_new();
  request_require(region, request ? AP_OK : AP_ERROR_MEMORY);

  const Setting *settings = session->settings;
  ap_request_explain(request, session->style.explain);
  ap_request_fixes(request, session->style.most_fixes);
  ap_request_all_variables(request, settings[OPTION_ALL_VARIABLES].given);
  ap_request_customer_only(request, settings[OPTION_CUSTOMER].given);
  ap_request_cnf_mode(request, modes[settings[OPTION_CNF].number]);
  request_add_all(region, request, ap_request_keep, &settings[OPTION_KEEP].list);
  request_add_all(region, request, ap_request_drop, &settings[OPTION_DROP].list);
  request_add_all(region, request, ap_request_assume, &settings[OPTION_ASSUME].list);
  return request;
}
