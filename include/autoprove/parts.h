/* Parts lists, and the questions about them.
 *
 * A list has nodes, and each node has parts, of which every order is to get one. Both have indices
 * from 0, and parts are counted through the whole list. A list never changes, so threads may share
 * it. Its product must outlive it. */
#ifndef AUTOPROVE_PARTS_H
#define AUTOPROVE_PARTS_H

#include <autoprove/finding.h>
#include <autoprove/product.h>
#include <autoprove/request.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef struct ap_parts ap_parts;

/* Reads a CSV file whose constraints use the product's names. "-" is standard input. A name that
 * the product lacks is false, with one warning. Broken cells give AP_ERROR_INPUT: the context's
 * error is the last message about them, and the earlier ones go to the warning callback with
 * `is_error` set. After any failure `*parts` is NULL. */
AP_API ap_status ap_parts_read(ap_context *context, const ap_product *product, const char *path,
                               ap_parts **parts);

/* The same from memory. `name` stands for the path in messages. */
AP_API ap_status ap_parts_parse(ap_context *context, const ap_product *product, const char *name,
                                const char *bytes, size_t size, ap_parts **parts);

/* For a list that serves several products: a name or wildcard that one of `others` knows is false
 * in `product` without a warning. They may include `product`, and need not outlive the call. */
AP_API ap_status ap_parts_read_among(ap_context *context, const ap_product *product,
                                     const ap_product *const *others, size_t other_count,
                                     const char *path, ap_parts **parts);
AP_API ap_status ap_parts_parse_among(ap_context *context, const ap_product *product,
                                      const ap_product *const *others, size_t other_count,
                                      const char *name, const char *bytes, size_t size,
                                      ap_parts **parts);

/* Accepts NULL. */
AP_API void ap_parts_free(ap_parts *parts);

AP_API const char *ap_parts_path(const ap_parts *parts);

/* How the file is laid out, for those who write rows for it. A column's name is in lower case, and
 * NULL if the reader ignores the column. */
AP_API char ap_parts_separator(const ap_parts *parts);
AP_API size_t ap_parts_column_count(const ap_parts *parts);
AP_API const char *ap_parts_column_name(const ap_parts *parts, size_t column);

/* Nodes come in the order of their first rows. A row without a node has one to itself, whose name
 * is NULL. Texts live as long as the list, and one that the file does not give is NULL. An index
 * out of range gives NULL, 0 or false, and AP_NONE in place of an index. */
AP_API size_t ap_parts_node_count(const ap_parts *parts);
AP_API const char *ap_parts_node_name(const ap_parts *parts, size_t node);
AP_API const char *ap_parts_node_description(const ap_parts *parts, size_t node);
AP_API const char *ap_parts_node_path(const ap_parts *parts, size_t node);

/* The completeness constraint or guard, as written. */
AP_API const char *ap_parts_node_constraint(const ap_parts *parts, size_t node);

/* How many of its parts an order may take together. */
AP_API size_t ap_parts_node_limit(const ap_parts *parts, size_t node);

/* The line on which its first row begins. */
AP_API size_t ap_parts_node_line(const ap_parts *parts, size_t node);

/* A node's parts have consecutive indices, in the order of their rows. */
AP_API size_t ap_parts_node_first_part(const ap_parts *parts, size_t node);
AP_API size_t ap_parts_node_part_count(const ap_parts *parts, size_t node);

AP_API size_t ap_parts_part_count(const ap_parts *parts);
AP_API const char *ap_parts_part_name(const ap_parts *parts, size_t part);
AP_API const char *ap_parts_part_description(const ap_parts *parts, size_t part);

/* As written. */
AP_API const char *ap_parts_part_constraint(const ap_parts *parts, size_t part);
AP_API size_t ap_parts_part_node(const ap_parts *parts, size_t part);
AP_API size_t ap_parts_part_line(const ap_parts *parts, size_t part);

/* Whether the part is taken where no other part of its node is. */
AP_API bool ap_parts_part_is_default(const ap_parts *parts, size_t part);

/* First the AP_KIND_UNSATISFIABLE types, which take no further part. Then for each node in turn:
 * its AP_KIND_OVERLAP, AP_KIND_GAP and, if asked for, AP_KIND_REACHABLE_DEFAULT findings, each in
 * all types that have it, and then its AP_KIND_SUPERFLUOUS and AP_KIND_NECESSARY_PART ones, whose
 * type is AP_NONE. A shard takes a slice of the nodes. */
AP_API ap_status ap_bom(ap_context *context, const ap_parts *parts, const ap_request *request,
                        ap_finding_callback callback, void *data);

/* The parts of one order. A choice is a name, or `~` and a name; an unknown one is AP_ERROR_USAGE.
 * Customer options that are not named are left out. Internal options, families and their defaults
 * are what the rules make them, or else open.
 *
 * For each selected type in which the order is valid: AP_KIND_VALID_ORDER, and then node by node
 * AP_KIND_TAKEN_PART and AP_KIND_OPEN_PART, and each AP_KIND_OVERLAP and AP_KIND_GAP that the order
 * has with some values of its open options. If it is valid in none: AP_KIND_FORBIDDEN or
 * AP_KIND_UNSATISFIABLE, explained, for each type that has the type values among the choices, or
 * for every selected type if none has them. A shard takes a slice of the nodes, and only the first
 * reports on the order as a whole. */
AP_API ap_status ap_bom_order(ap_context *context, const ap_parts *parts, const ap_request *request,
                              const char *const *choices, size_t count,
                              ap_finding_callback callback, void *data);

/* An AP_KIND_PROPOSAL for each named node, whose type is AP_NONE: the literals that all its parts
 * need, and the disjunction of their constraints under those, with the other type values
 * eliminated. Rules, types and assumptions take no part. One that would be far too long gives a
 * warning. */
AP_API ap_status ap_bom_propose(ap_context *context, const ap_parts *parts,
                                const ap_request *request, ap_finding_callback callback,
                                void *data);

#ifdef __cplusplus
}
#endif
#endif
