// SPDX-License-Identifier: GPL-2.0

#include <png.h>
#include <string.h>
#include <zlib.h>

#include "chunks.h"

/* After the signature, each chunk is a length, a type, that many bytes of data, and a CRC. */
#define SIGNATURE_SIZE	8
#define TYPE_AT		4
#define TYPE_SIZE	4
#define DATA_AT		8
#define OVERHEAD	12
#define ANCILLARY	0x20	/* in the first letter of the type: a reader may ignore it */

#define MAX_DOT_SIZE	8	/* 16 bits each of red, green, blue and alpha */
#define SPARE_SIZE	MIB	/* for the rows' filter bytes, and any padding by the writer */

/* The size of the chunk at offset @at, or 0 if the file ends before the chunk does. */
static size_t chunk_size(const struct input *png, size_t at)
{
	if (at + OVERHEAD > png->len || png_get_uint_32(png->data + at) > png->len - at - OVERHEAD)
		return 0;
	return png_get_uint_32(png->data + at) + OVERHEAD;
}

static bool has_type(const uint8_t *chunk, const char *type)
{
	return !memcmp(chunk + TYPE_AT, type, TYPE_SIZE);
}

/* A file may have only one of each of these. @seen has a bit for those that it has had. */
static bool is_needed(const uint8_t *chunk, unsigned int *seen)
{
	static const char *const colors[] = { "tRNS", "gAMA", "cHRM", "sRGB", "iCCP", "sBIT",
					      "cICP", "mDCV" };

	for (size_t i = 0; i < ARRAY_SIZE(colors); i++) {
		if (has_type(chunk, colors[i]) && !(*seen & BIT(i))) {
			*seen |= BIT(i);
			return true;
		}
	}
	return !(chunk[TYPE_AT] & ANCILLARY);
}

struct input chunks_needed(const struct input *png)
{
	uint8_t *const copy = zalloc(png->len, 1);
	size_t at = min_t(size_t, png->len, SIGNATURE_SIZE);
	uint8_t *end = mempcpy(copy, png->data, at);
	unsigned int seen = 0;

	for (size_t size; (size = chunk_size(png, at)); at += size)
		if (is_needed(png->data + at, &seen))
			end = mempcpy(end, png->data + at, size);
	/* A chunk that is cut short stays, for libpng to report. */
	end = mempcpy(end, png->data + at, png->len - at);
	return (struct input){ png->name, copy, end - copy };
}

bool chunks_overflow(const struct input *png, size_t width, size_t height)
{
	const size_t limit = width * height * MAX_DOT_SIZE + SPARE_SIZE;
	uint8_t discarded[32 * KIB];
	z_stream stream = {};
	int status = inflateInit(&stream);

	if (status != Z_OK)
		die("out of memory");
	for (size_t at = SIGNATURE_SIZE, size; at + DATA_AT < png->len; at += size) {
		/* libpng inflates a chunk as it reads it, so one that is cut short counts too. */
		size = chunk_size(png, at) ?: png->len - at + OVERHEAD;
		if (!has_type(png->data + at, "IDAT"))
			continue;
		stream.next_in = png->data + at + DATA_AT;
		stream.avail_in = min_t(size_t, size - OVERHEAD, png->len - at - DATA_AT);
		while (status == Z_OK && stream.avail_in && stream.total_out <= limit) {
			stream.next_out = discarded;
			stream.avail_out = sizeof(discarded);
			status = inflate(&stream, Z_NO_FLUSH);
		}
	}
	inflateEnd(&stream);
	return stream.total_out > limit;
}
