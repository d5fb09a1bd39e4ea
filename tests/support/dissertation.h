/* The products of the examples in Zengler's dissertation, as rule files. */
#ifndef TESTS_SUPPORT_DISSERTATION_H
#define TESTS_SUPPORT_DISSERTATION_H

/* o1 is inadmissible by r1 to r3, in lines 4 to 6, and o8 is necessary. */
#define EXAMPLE_4_1                                                                                \
  "family G: o1, o2, o3\n"                                                                         \
  "family E: o4, o5\n"                                                                             \
  "option: o6, o7, o8\n"                                                                           \
  "rule r1: o1 => o4\n"                                                                            \
  "rule r2: o4 => o6 | o7\n"                                                                       \
  "rule r3: o6 | o7 => ~o1\n"                                                                      \
  "rule r4: o1 | o2 | o3 => o8\n"                                                                  \
  "rule r5: ~o1 => o2 | o3\n"

/* Eight cars, of which a customer tells four apart. Examples 5.2 to 5.4 use it too. */
#define EXAMPLE_5_1                                                                                \
  "family G: o1, o2, o3\n"                                                                         \
  "family E: o4, o5\n"                                                                             \
  "internal: o6, o7\n"                                                                             \
  "option: o8\n"                                                                                   \
  "o1 => o4\n"                                                                                     \
  "o4 => ~o2\n"                                                                                    \
  "o5 => ~o3\n"                                                                                    \
  "~(o6 <=> o7)\n"                                                                                 \
  "o8 => o1 & o4\n"                                                                                \
  "o1 | o2 | o3\n"                                                                                 \
  "o4 | o5\n"

#endif
