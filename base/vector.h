/* Growing arrays in a region. A vector of all zeros is empty. The macros take a pointer to the
 * vector and may evaluate it more than once, and a vector stays with the region it first grew in.
 */
#ifndef BASE_VECTOR_H
#define BASE_VECTOR_H

#include "base/region.h"

#include <string.h>

#define VECTOR(Type)                                                                               \
  struct {                                                                                         \
    Type *items;                                                                                   \
    size_t count;                                                                                  \
    size_t capacity;                                                                               \
  }

typedef VECTOR(int) Ints;
typedef VECTOR(size_t) Sizes;
typedef VECTOR(uint32_t) Words;
typedef VECTOR(char) Chars;
typedef VECTOR(const char *) Strings;

#define LENGTH(array) (sizeof(array) / sizeof *(array))
#define MIN(a, b) ((a) < (b) ? (a) : (b))
#define MAX(a, b) ((a) > (b) ? (a) : (b))
#define COMPARE(a, b) (((a) > (b)) - ((a) < (b)))

void *vector_grow(Region *region, void *items, size_t *capacity, size_t wanted, size_t size)
    __attribute__((returns_nonnull));

/* Makes room for `wanted` items in all. */
#define RESERVE(region, vector, wanted)                                                            \
  ((wanted) > (vector)->capacity                                                                   \
       ? (void)((vector)->items = vector_grow(region, (vector)->items, &(vector)->capacity,        \
                                              wanted, sizeof *(vector)->items))                    \
       : (void)0)

/* The item's expression must not change the same vector. */
#define PUSH(region, vector, ...)                                                                  \
  (RESERVE(region, vector, (vector)->count + 1), (vector)->items[(vector)->count] = (__VA_ARGS__), \
   (void)(vector)->count++)

/* The new items must not lie in the same vector. */
#define APPEND(region, vector, first, length)                                                      \
  do {                                                                                             \
    size_t appended = (length);                                                                    \
    if (appended == 0)                                                                             \
      break;                                                                                       \
    RESERVE(region, vector, (vector)->count + appended);                                           \
    memcpy((vector)->items + (vector)->count, first, appended * sizeof *(vector)->items);          \
    (vector)->count += appended;                                                                   \
  } while (0)

/* Lengthens the vector to at least `length` items. New ones are zero. */
#define EXTEND(region, vector, length)                                                             \
  do {                                                                                             \
    size_t extended = (length);                                                                    \
    if (extended <= (vector)->count)                                                               \
      break;                                                                                       \
    RESERVE(region, vector, extended);                                                             \
    memset((vector)->items + (vector)->count, 0,                                                   \
           (extended - (vector)->count) * sizeof *(vector)->items);                                \
    (vector)->count = extended;                                                                    \
  } while (0)

#define LAST(vector) ((vector)->items[(vector)->count - 1])
#define POP(vector) ((vector)->items[--(vector)->count])

/* Sort in ascending order and drop repeats. */
void ints_sort_unique(Ints *ints);
void sizes_sort_unique(Sizes *sizes);

/* The number of items below `value` in a sorted vector. */
size_t sizes_rank(const Sizes *sorted, size_t value);

bool ints_contain(const Ints *sorted, int value);

/* Takes an item out and returns it, and undoes that. The other items keep their order. */
int ints_remove_at(Ints *ints, size_t place);
void ints_put_back(Ints *ints, size_t place, int value);

#endif
