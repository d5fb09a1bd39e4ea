/* Values in words, for the text and for CSV cells. All of it is fit for a terminal. */
#ifndef REPORT_PHRASES_H
#define REPORT_PHRASES_H

#include "report/fields.h"
#include "report/layout.h"

/* 1234567 as "1,234,567". */
void phrase_number(Output *output, size_t number);
void phrase_digits(Output *output, const char *digits);

/* "1234567" as "1,234,567 orders (about 1.2 x 10^6)". */
void phrase_orders(Output *output, const char *digits);

/* "1 type", "2 types". */
void phrase_count(Output *output, size_t count, const char *noun);

/* A name among others: in double quotes if it holds a blank or a sign that could mislead. */
void phrase_name(Output *output, const char *name);

/* A literal's name through `write_name`, after ~ if it is negative. A variable without a name goes
 * by its number. */
void phrase_choice(const Report *report, Output *output, int literal,
                   void (*write_name)(Output *output, const char *name));

/* The literals by phrase_name, with `separator` between them. */
void phrase_choices(const Report *report, Output *output, const int *literals, size_t count,
                    const char *separator);

/* The same with commas, as words of a paragraph. */
void phrase_choices_wrapped(const Report *report, Paragraph *paragraph, const int *literals,
                            size_t count);

/* Where a rule stands, such as "line 7, clause 1", or "lamp.uvl, line 7" if it is imported. */
void phrase_rule_place(const Report *report, Output *output, size_t rule);

/* A value on one line, or a rule or a step on each line, with `line_break` between them. */
void phrase_value(Report *report, Output *output, Shape shape, const Value *value,
                  const char *line_break);

#endif
