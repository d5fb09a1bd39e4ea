/* Unpacking gzip, xz and bzip2 data through the system's programs. */
#ifndef BASE_DECOMPRESS_H
#define BASE_DECOMPRESS_H

#include "base/source.h"

typedef struct Decompressor Decompressor;

/* Bytes enough to recognise every kind of archive. */
enum {
  MAGIC_SIZE = 6
};

/* `head` is what was read from the source so far. Returns NULL if that starts no archive. The
 * program ends with the source's region at the latest. */
Decompressor *decompressor_start(Source *source, const char *head, size_t size);

/* Reads up to `size` bytes. Returns 0 only at the end of an archive that was whole. */
size_t decompressor_read(Decompressor *decompressor, char *target, size_t size);

/* The length of the path without a last ".gz", ".xz" or ".bz2". */
size_t length_without_archive_ending(const char *path);

#endif
