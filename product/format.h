/* Which reader a file goes to. */
#ifndef PRODUCT_FORMAT_H
#define PRODUCT_FORMAT_H

#include "base/text.h"

#include <autoprove/product.h>

/* Whether the path's ending, below that of an archive, names a format. AP_FORMAT_DIMACS stands for
 * its relatives too. */
bool format_of_ending(const char *path, ap_format *format);

/* Whether the ending is that of a parts list. */
bool is_named_as_table(const char *path);

/* By the ending, or else by the first line that is no comment. */
bool is_nnf(const char *path, TextReader *reader);

/* Judges by the first lines, and leaves them to be read. */
bool content_is_dimacs(TextReader *reader);

/* For a text that is no DIMACS. */
bool content_is_uvl(Text text);

#endif
