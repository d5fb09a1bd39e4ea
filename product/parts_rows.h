/* What the rows of a parts list mean. */
#ifndef PRODUCT_PARTS_ROWS_H
#define PRODUCT_PARTS_ROWS_H

#include "base/table.h"
#include "product/formula.h"
#include "product/parts.h"

/* A table with the columns of a parts list. */
Table parts_table(void);

/* Fills the list from an open table. The parser's store is the list's. */
void parts_read_rows(ap_parts *parts, Table *table, ProductParser *parser);

#endif
