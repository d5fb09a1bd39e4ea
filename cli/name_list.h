/* Lists of names on the command line. */
#ifndef CLI_NAME_LIST_H
#define CLI_NAME_LIST_H

#include "base/vector.h"

/* Adds the names between commas or line ends, without the blanks around them. A name that holds a
 * comma stands in double quotes. */
void name_list_split(Region *region, const char *text, Strings *names);

/* The same, but "@path" stands for the text of that file. */
void name_list_read(Region *region, const char *value, Strings *names);

/* The file that such a value names, or NULL. */
const char *name_list_path(const char *value);

#endif
