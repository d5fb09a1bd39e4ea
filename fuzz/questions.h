/* Putting a product through the library. For a small one, every answer is judged by brute force. */
#ifndef FUZZ_QUESTIONS_H
#define FUZZ_QUESTIONS_H

#include "fuzz/subject.h"

/* Runs the analysis that `choice` selects, which may be any number. */
void ask_a_question(const Subject *subject, uint64_t choice);

/* Writes the product in the way that `choice` selects. The text must read back with as many orders.
 */
void write_and_read_back(const Subject *subject, uint64_t choice);

/* Makes the changes to a configurator that the rest of the input says. Needs a small product. */
void drive_a_configurator(const Subject *subject);

#endif
