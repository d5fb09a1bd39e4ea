/* The quick way through clauses in the usual layout: one on each line, with single blanks, known
 * variables and at most seven digits. It stops at anything else, and reports no errors.
 *
 * The lengths of words and clauses cannot be predicted, so no branch depends on them. A first pass
 * checks the layout of 64 bytes at a time and collects the eight bytes before each blank. A second
 * turns those into literals, four at a time. Without SSE2 the general reader does all the work. */
#include "cnf/dimacs_parser.h"

#ifdef __SSE2__

#include <assert.h>
#include <emmintrin.h>

enum {
  BLOCK_SIZE = 64,
  BATCH_SIZE = 256
};

static_assert((int)TEXT_PADDING >= (int)BLOCK_SIZE, "a block may start at the end of the text");

typedef struct Batch {
  uint64_t words[BATCH_SIZE + BLOCK_SIZE]; /* each ends in the last digit of a literal */
  size_t word_count;
  size_t clause_count; /* that it closes; their ends are stored after the Cnf's last */
  const char *end;     /* of the last word that was taken, with its blank or line end */
  bool is_last;
} Batch;

static __m128i load(const void *at) {
  return _mm_loadu_si128((const __m128i *)at);
}

static __m128i equals(__m128i bytes, char character) {
  return _mm_cmpeq_epi8(bytes, _mm_set1_epi8(character));
}

static __m128i is_above(__m128i bytes, char character) {
  return _mm_cmpgt_epi8(bytes, _mm_set1_epi8(character));
}

/* Which of 16 bytes fit the layout, given that those before them do. */
static __m128i fitting_bytes(const char *at) {
  __m128i bytes = load(at);
  __m128i previous = load(at - 1);
  __m128i digit = is_above(bytes, '0' - 1) & ~is_above(bytes, '9');
  __m128i blank = equals(bytes, ' ') & is_above(previous, '0' - 1);
  __m128i minus = equals(bytes, '-') & ~is_above(previous, ' ');
  __m128i after_closing_zero = equals(previous, '0') & ~is_above(load(at - 2), ' ');
  return (after_closing_zero & equals(bytes, '\n')) |
         (~after_closing_zero & (digit | blank | minus));
}

static uint64_t bits_of(__m128i flags) {
  return (uint64_t)_mm_movemask_epi8(flags);
}

/* A block of text, with a bit for each byte. */
typedef struct Layout {
  uint64_t word_ends; /* blanks and line ends, up to the first byte that does not fit */
  uint64_t blanks;
  bool all_fit;
} Layout;

static Layout layout_of(const char *block) {
  uint64_t fitting = 0;
  uint64_t blanks = 0;
  uint64_t line_ends = 0;
  for (size_t i = 0; i < BLOCK_SIZE; i += sizeof(__m128i)) {
    fitting |= bits_of(fitting_bytes(block + i)) << i;
    blanks |= bits_of(equals(load(block + i), ' ')) << i;
    line_ends |= bits_of(equals(load(block + i), '\n')) << i;
  }
  return (Layout){.word_ends = (blanks | line_ends) & fitting & ~(fitting + 1),
                  .blanks = blanks,
                  .all_fit = fitting == UINT64_MAX};
}

static void collect_words(Batch *batch, const char *start, Cnf *cnf) {
  uint32_t *ends = cnf->ends.items + cnf->ends.count;
  size_t literal_count = cnf->literals.count;
  size_t word_count = 0;
  size_t clause_count = 0;
  bool all_fit = true;
  batch->end = start;
  for (const char *block = start; all_fit && word_count < BATCH_SIZE; block += BLOCK_SIZE) {
    Layout layout = layout_of(block);
    all_fit = layout.all_fit;
    if (layout.word_ends)
      batch->end = block + BLOCK_SIZE - __builtin_clzll(layout.word_ends);
    for (uint64_t left = layout.word_ends; left; left &= left - 1) {
      unsigned end = (unsigned)__builtin_ctzll(left);
      size_t is_literal = layout.blanks >> end & 1;
      batch->words[word_count] = load_word(block + end - sizeof(uint64_t));
      ends[clause_count] = (uint32_t)(literal_count + word_count);
      word_count += is_literal;
      clause_count += is_literal ^ 1;
    }
  }
  batch->word_count = word_count;
  batch->clause_count = clause_count;
  batch->is_last = !all_fit;
}

/* Two words, half converted. */
typedef struct Halves {
  __m128i fours;   /* the values of each word's two groups of four digits */
  __m128i minus;   /* above 0 for a word with a minus */
  __m128i outside; /* the bytes before a word's digits */
} Halves;

static Halves convert_two(const uint64_t *words) {
  __m128i bytes = load(words);
  __m128i outside = _mm_cmplt_epi8(bytes, _mm_set1_epi8('0'));
  outside |= _mm_srli_epi64(outside, 8);
  outside |= _mm_srli_epi64(outside, 16);
  outside |= _mm_srli_epi64(outside, 32);
  __m128i digits = ~outside & bytes & _mm_set1_epi8(0x0f);
  __m128i pairs = _mm_srli_epi16(_mm_mullo_epi16(digits, _mm_set1_epi16(10 << 8 | 1)), 8);
  __m128i minus = equals(bytes, '-') & ~_mm_srli_epi64(outside, 8);
  return (Halves){.fours = _mm_madd_epi16(pairs, _mm_set1_epi32(1 << 16 | 100)),
                  .minus = _mm_sad_epu8(minus, _mm_setzero_si128()),
                  .outside = outside};
}

/* Returns false if a word is too long, or its variable is not from 1 to `highest`. */
static bool convert_words(Batch *batch, int highest, int *literals) {
  for (size_t i = 0; i < LITERALS_AT_ONCE; i++)
    batch->words[batch->word_count + i] = load_word("       1");
  __m128i zero = _mm_setzero_si128();
  __m128i out_of_range = zero;
  __m128i always_outside = ~zero;
  for (size_t i = 0, count = batch->word_count; i < count; i += LITERALS_AT_ONCE) {
    Halves first = convert_two(batch->words + i);
    Halves second = convert_two(batch->words + i + 2);
    __m128i variables =
        _mm_madd_epi16(_mm_packs_epi32(first.fours, second.fours), _mm_set1_epi32(1 << 16 | 10000));
    __m128i negative = _mm_cmpgt_epi32(_mm_packs_epi32(first.minus, second.minus), zero);
    _mm_storeu_si128((__m128i *)(literals + i), _mm_sub_epi32(variables ^ negative, negative));
    out_of_range |=
        _mm_cmpeq_epi32(variables, zero) | _mm_cmpgt_epi32(variables, _mm_set1_epi32(highest));
    always_outside &= first.outside & second.outside;
  }
  uint64_t first_bytes = 1 << sizeof(uint64_t) | 1;
  return !bits_of(out_of_range) && (bits_of(always_outside) & first_bytes) == first_bytes;
}

void dimacs_read_quickly(DimacsParser *parser) {
  Scanner *scanner = &parser->scanner;
  Cnf *cnf = &parser->dimacs.cnf;
  bool can_look_back = scanner->at - scanner->text.start >= (ptrdiff_t)sizeof(uint64_t);
  if (!can_look_back || scanner->line <= parser->last_slow_line)
    return;
  Batch batch;
  do {
    collect_words(&batch, scanner->at, cnf);
    int *literals = cnf->literals.items + cnf->literals.count;
    if (!convert_words(&batch, (int)parser->variable.number, literals)) {
      parser->last_slow_line = scanner->line + batch.clause_count;
      break;
    }
    cnf->literals.count += batch.word_count;
    cnf->ends.count += batch.clause_count;
    scanner->line += batch.clause_count;
    scanner->at = batch.end;
  } while (!batch.is_last);
  if (cnf->literals.count > (cnf->ends.count ? LAST(&cnf->ends) : 0))
    parser->open_line = scanner->line;
}

#else

void dimacs_read_quickly(DimacsParser *parser) {
  (void)parser;
}

#endif
