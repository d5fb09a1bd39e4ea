/* Seeded pseudo-random numbers (SplitMix64), and its mixing step as a hash. */
#ifndef BASE_RANDOM_H
#define BASE_RANDOM_H

#include <stdint.h>

typedef struct Random {
  uint64_t state; /* any seed will do */
} Random;

static inline uint64_t hash_mix(uint64_t bits) {
  bits = (bits ^ (bits >> 30)) * 0xbf58476d1ce4e5b9U;
  bits = (bits ^ (bits >> 27)) * 0x94d049bb133111ebU;
  return bits ^ (bits >> 31);
}

static inline uint64_t random_bits(Random *random) {
  random->state += 0x9e3779b97f4a7c15U;
  return hash_mix(random->state);
}

/* A number from 0 to `bound` - 1. */
static inline uint32_t random_below(Random *random, uint32_t bound) {
  return (uint32_t)((random_bits(random) >> 32) * bound >> 32);
}

#endif
