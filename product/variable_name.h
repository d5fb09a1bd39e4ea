/* What a variable is called in arguments and messages. */
#ifndef PRODUCT_VARIABLE_NAME_H
#define PRODUCT_VARIABLE_NAME_H

#include "base/output.h"

#include <autoprove/product.h>

typedef struct NumberText {
  char digits[NUMBER_SIZE + 1];
} NumberText;

static inline const char *number_text(int number, NumberText *room) {
  *format_signed(room->digits, number) = '\0';
  return room->digits;
}

/* A DIMACS variable without a name goes by its number, which then lies in `room`. */
static inline const char *variable_name(const ap_product *product, int variable, NumberText *room) {
  const char *name = ap_product_name(product, variable);
  return name ? name : number_text(variable, room);
}

#endif
