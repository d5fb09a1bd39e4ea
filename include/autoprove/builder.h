/* Building a product through calls. Each stands for a statement of a rule file (doc/formats.md)
 * and means the same, so they may come in any order. A name is any UTF-8 text that is not empty and
 * has no line end. All strings are copied.
 *
 * After a call has failed, all later ones fail with the same status and leave the message as it is.
 * So it is enough to check ap_builder_finish. A builder serves one thread at a time. */
#ifndef AUTOPROVE_BUILDER_H
#define AUTOPROVE_BUILDER_H

#include <autoprove/formula.h>
#include <autoprove/product.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef struct ap_builder ap_builder;

/* `name` stands for the product's path, and names its one type unless types are added. The context
 * gets the messages and must outlive the builder. Returns NULL if memory is short, which the other
 * calls take as a builder that has failed. */
AP_API ap_builder *ap_builder_new(ap_context *context, const char *name);

/* Makes the product. It frees the builder, also if it fails. */
AP_API ap_status ap_builder_finish(ap_builder *builder, ap_product **product);

/* Gives up a builder that was not finished. */
AP_API void ap_builder_free(ap_builder *builder);

/* `series` may be NULL, and so may `line`, which needs a series. */
AP_API ap_status ap_builder_add_type(ap_builder *builder, const char *name, const char *line,
                                     const char *series);

/* Adds `category=value` to the latest type. */
AP_API ap_status ap_builder_add_type_value(ap_builder *builder, const char *category,
                                           const char *value);

/* The options, families and rules that follow are only for these types, series and lines. With a
 * count of 0 they are for all types, as at the start. */
AP_API ap_status ap_builder_set_scope(ap_builder *builder, const char *const *names, size_t count);

/* `role` is AP_ROLE_OPTION or AP_ROLE_INTERNAL. */
AP_API ap_status ap_builder_add_option(ap_builder *builder, const char *name, ap_role role);

/* `default_option` may be NULL. */
AP_API ap_status ap_builder_add_family(ap_builder *builder, const char *name,
                                       const char *const *options, size_t count, bool required,
                                       const char *default_option);

/* Adds a rule as text, or as a formula of a store. `name` may be NULL. Its line is 0. */
AP_API ap_status ap_builder_add_rule(ap_builder *builder, const char *name, const char *text);
AP_API ap_status ap_builder_add_formula(ap_builder *builder, const char *name,
                                        const ap_formula_store *store, ap_formula formula);

#ifdef __cplusplus
}
#endif
#endif
