// SPDX-License-Identifier: GPL-2.0

#include <ctype.h>
#include <png.h>
#include <stdlib.h>
#include <string.h>

#include "bitmap.h"
#include "chunks.h"

/* Room for a byte-order mark and some blank lines before the "P1". */
#define SNIFF_BYTES	256

struct loader {
	struct bitmap *bitmap;
	const struct input *in;
	unsigned long max_width, max_height;
	const char *advice;
};

static void allocate(const struct loader *l, unsigned long width, unsigned long height)
{
	if (width > l->max_width || height > l->max_height)
		die("%s is %lux%lu, and the limit is %lux%lu\n%s",
		    l->in->name, width, height, l->max_width, l->max_height, l->advice);
	*l->bitmap = (struct bitmap){ width, height, zalloc(width, height) };
}

static void load_png(const struct loader *l)
{
	static const png_color white = { WHITE, WHITE, WHITE };
	const struct input needed = chunks_needed(l->in);
	png_image png = { .version = PNG_IMAGE_VERSION };

	if (png_image_begin_read_from_memory(&png, needed.data, needed.len)) {
		allocate(l, png.width, png.height);
		png.format = PNG_FORMAT_GRAY;
		png.flags |= PNG_IMAGE_FLAG_16BIT_sRGB;
		if (chunks_overflow(&needed, png.width, png.height)) {
			strcpy(png.message, "far more data than its size needs");
		} else if (png_image_finish_read(&png, &white, l->bitmap->gray, 0, NULL)) {
			free(needed.data);
			return;
		}
	}
	die("%s is a damaged PNG file: %s\nSave or copy it again.", l->in->name, png.message);
}

static _Noreturn void pbm_error(const struct loader *l, const char *text, const char *where,
				const char *message)
{
	size_t line = 1;

	for (; text < where; text++)
		line += *text == '\n';
	die("%s:%zu: %s", l->in->name, line, message);
}

static const char *skip_blanks(const char *p)
{
	while (isspace((unsigned char)*p) || *p == '#')
		p += *p == '#' ? strcspn(p, "\r\n") : 1;
	return p;
}

/* Returns the end of the header. */
static const char *pbm_header(const struct loader *l, const char *text)
{
	const char *p = skip_blanks(text) + strlen("P1");
	unsigned long size[2];

	for (int i = 0; i < 2; i++) {
		char *end;

		p = skip_blanks(p);
		size[i] = strtoul(p, &end, 10);
		if (!isdigit((unsigned char)*p) || !size[i])
			pbm_error(l, text, p, format("expected the %s of the PBM picture",
						     i ? "height" : "width"));
		p = end;
	}
	allocate(l, size[0], size[1]);
	return p;
}

static void load_raw_pbm(const struct loader *l)
{
	const char *text = (const char *)l->in->data;
	size_t start = pbm_header(l, text) + 1 - text;
	struct bitmap *bitmap = l->bitmap;
	size_t pitch = DIV_ROUND_UP(bitmap->width, 8), end = start + pitch * bitmap->height;
	uint8_t *gray = bitmap->gray;

	if (end > l->in->len)
		die("%s ends before its last row\nSave or copy it again.", l->in->name);
	/*
	 * Skip the LF of a CRLF after the header. Only the length tells it from a data byte of 0Ah.
	 */
	if (end + 1 == l->in->len && text[start - 1] == '\r' && text[start] == '\n')
		start++;
	for (int y = 0; y < bitmap->height; y++)
		for (int x = 0; x < bitmap->width; x++)
			*gray++ = text[start + y * pitch + x / 8] & 0x80 >> x % 8 ? BLACK : WHITE;
}

static void load_plain_pbm(const struct loader *l)
{
	char *text = input_utf8(l->in);
	const char *p = pbm_header(l, text);
	int count = l->bitmap->width * l->bitmap->height;

	for (int i = 0; i < count; i++) {
		const char *dot = skip_blanks(p);

		if (!*dot)
			pbm_error(l, text, p,
				  format("the picture ends after %d of its %d dots", i, count));
		if (*dot != '0' && *dot != '1')
			pbm_error(l, text, dot,
				  format("a dot is 0 or 1, not '%c'", isprint(*dot) ? *dot : '?'));
		l->bitmap->gray[i] = *dot == '1' ? BLACK : WHITE;
		p = dot + 1;
	}
	p = skip_blanks(p);
	if (*p)
		pbm_error(l, text, p, format("more dots than the size of %dx%d allows",
					     l->bitmap->width, l->bitmap->height));
	free(text);
}

static bool is_plain_pbm(struct input head)
{
	char *text;
	bool match;

	if (head.len > SNIFF_BYTES)
		head.len = SNIFF_BYTES;
	text = input_utf8(&head);
	match = !strncmp(skip_blanks(text), "P1", 2);
	free(text);
	return match;
}

bool bitmap_load(struct bitmap *bitmap, const struct input *in, int max_width, int max_height,
		 const char *advice)
{
	const struct loader l = { bitmap, in, max_width, max_height, advice };

	if (input_starts_with(in, "\x89PNG"))
		load_png(&l);
	else if (input_starts_with(in, "P4"))
		load_raw_pbm(&l);
	else if (is_plain_pbm(*in))
		load_plain_pbm(&l);
	else
		return false;
	return true;
}
