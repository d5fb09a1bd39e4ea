/* Merging the findings about a parts list. */
#include "report/node_digest.h"

#include "report/digest.h"
#include "report/kinds.h"

#include <stdlib.h>

static Remark *remark_for(NodeDigest *digest, Report *report, const ap_finding *finding) {
  Region *region = report->region;
  Output *scratch = &digest->scratch;
  size_t head[] = {finding->kind, finding->node};
  scratch->buffer.count = 0;
  output_bytes(scratch, (const char *)head, sizeof head);
  if (finding->part_count > 0)
    output_bytes(scratch, (const char *)finding->parts, finding->part_count * sizeof(size_t));
  size_t index = names_add(region, &digest->keys, scratch->buffer.items, scratch->buffer.count);
  if (index < digest->remarks.count)
    return &digest->remarks.items[index];

  Remark remark = {.kind = finding->kind, .node = finding->node, .arrival = index};
  APPEND(region, &remark.parts, finding->parts, finding->part_count);
  scratch->buffer.count = 0;
  digest_compose_details(scratch, report, finding);
  remark.details = region_string(region, output_string(scratch), scratch->buffer.count);
  if (finding->orders) {
    remark.most_orders = region_string(region, finding->orders, strlen(finding->orders));
    remark.worst_type = finding->type;
  }
  PUSH(region, &digest->remarks, remark);
  report->totals.distinct[finding->kind]++;
  return &LAST(&digest->remarks);
}

static bool is_cause_of(const Cause *cause, const ap_finding *finding) {
  size_t count = finding->cause_count;
  return cause->choices.count == count &&
         (count == 0 || memcmp(cause->choices.items, finding->cause, count * sizeof(int)) == 0);
}

static void add_cause(Region *region, Remark *remark, const ap_finding *finding) {
  for (size_t i = 0; i < remark->causes.count; i++) {
    if (is_cause_of(&remark->causes.items[i], finding)) {
      remark->causes.items[i].type_count++;
      return;
    }
  }
  Cause cause = {.first_type = finding->type, .type_count = 1};
  APPEND(region, &cause.choices, finding->cause, finding->cause_count);
  APPEND(region, &cause.order, finding->order, finding->order_count);
  PUSH(region, &remark->causes, cause);
}

static bool has_cause(ap_kind kind) {
  for (const Field *const *field = kind_of(kind)->fields; *field; field++)
    if (*field == &cause_field)
      return true;
  return false;
}

void node_digest_add(NodeDigest *digest, Report *report, const ap_finding *finding) {
  Remark *remark = remark_for(digest, report, finding);
  if (!kind_of(finding->kind)->spans_types)
    PUSH(report->region, &remark->types, (uint32_t)finding->type);
  if (has_cause(finding->kind))
    add_cause(report->region, remark, finding);
}

static int compare_remarks(const void *left, const void *right) {
  const Remark *a = left;
  const Remark *b = right;
  return a->node != b->node ? COMPARE(a->node, b->node) : COMPARE(a->arrival, b->arrival);
}

static int compare_causes(const void *left, const void *right) {
  const Cause *a = left;
  const Cause *b = right;
  if (a->type_count != b->type_count)
    return COMPARE(b->type_count, a->type_count);
  return COMPARE(a->first_type, b->first_type);
}

static int compare_types(const void *left, const void *right) {
  return COMPARE(*(const uint32_t *)left, *(const uint32_t *)right);
}

void node_digest_sort(NodeDigest *digest, bool is_ranked) {
  if (digest->remarks.count > 0 && !is_ranked)
    qsort(digest->remarks.items, digest->remarks.count, sizeof(Remark), compare_remarks);
  for (size_t i = 0; i < digest->remarks.count; i++) {
    Remark *remark = &digest->remarks.items[i];
    if (remark->types.count > 0)
      qsort(remark->types.items, remark->types.count, sizeof(uint32_t), compare_types);
    if (remark->causes.count > 0)
      qsort(remark->causes.items, remark->causes.count, sizeof(Cause), compare_causes);
  }
}
