// SPDX-License-Identifier: GPL-2.0

#include <errno.h>
#include <iconv.h>
#include <stdlib.h>
#include <string.h>

#include "core/text/unicode.h"
#include "core/text/utf8.h"
#include "input.h"

#define DOS_END_OF_FILE	0x1a
#define BYTE_ORDER_MARK	0xfeff
#define REPLACEMENT	0xfffd
#define LAST_CHARACTER	0x10ffff

FILE *input_open(struct input *in, const char *path)
{
	bool is_stdin = !strcmp(path, "-");
	FILE *file = is_stdin ? stdin : fopen(path, "rb");

	in->name = is_stdin ? "standard input" : path;
	if (!file)
		die("cannot open %s: %s", path, strerror(errno));
	return file;
}

void input_read(struct input *in, const char *path, size_t limit, const char *advice)
{
	FILE *file = input_open(in, path);

	in->data = zalloc(limit + 1, 1);
	in->len = fread(in->data, 1, limit + 1, file);
	if (ferror(file))
		die("cannot read %s: %s", in->name, strerror(errno));
	if (in->len > limit)
		die("%s is larger than %zu KiB\n%s", in->name, limit / KIB, advice);
	fclose(file);
}

bool input_starts_with(const struct input *in, const char *magic)
{
	return in->len >= strlen(magic) && !memcmp(in->data, magic, strlen(magic));
}

size_t input_chars(const struct input *in, uint32_t *out)
{
	struct lcdterm_utf8 utf8 = {};
	size_t len = 0;

	for (size_t i = 0; i < in->len; i++)
		len += lcdterm_utf8_decode(&utf8, in->data[i], out + len);
	return len + lcdterm_utf8_flush(&utf8, out + len);
}

void utf8_put(uint32_t ch, FILE *out)
{
	uint8_t bytes[LCDTERM_UTF8_MAX];

	fwrite(bytes, 1, lcdterm_utf8_encode(ch, bytes), out);
}

/*
 * Returns zero, or the line at which @in stops being in @encoding. With a @unit it goes on
 * instead, and replaces that many bytes. @len is the room in @out, and then what is used of it.
 */
static size_t convert(const struct input *in, const char *encoding, size_t unit, uint32_t *out,
		      size_t *len)
{
	iconv_t cd = iconv_open("WCHAR_T", encoding);
	char *from = (char *)in->data, *to = (char *)out;
	size_t left = in->len, space = *len * sizeof(*out), line = 1;

	if (cd == (iconv_t)-1)
		die_usage("unknown encoding '%s'\n'iconv -l' lists the encodings.", encoding);
	while (iconv(cd, &from, &left, &to, &space) == (size_t)-1 && unit) {
		to = mempcpy(to, &(uint32_t){ REPLACEMENT }, sizeof(*out));
		space -= sizeof(*out);
		from += min(unit, left);
		left -= min(unit, left);
	}
	iconv(cd, NULL, NULL, &to, &space);
	iconv_close(cd);

	*len -= space / sizeof(*out);
	for (size_t i = 0; i < *len; i++)
		line += out[i] == '\n';
	return left ? line : 0;
}

static uint32_t unit_at(const uint8_t *p, size_t size, bool big_endian)
{
	uint32_t unit = 0;

	for (size_t i = 0; i < size; i++)
		unit = unit << 8 | p[big_endian ? i : size - 1 - i];
	return unit;
}

/*
 * Detects UTF-16 or UTF-32. With no byte-order mark, look for ASCII: text in any language has
 * spaces, digits or newlines, and their zero bytes show the size and order of the units.
 */
static bool is_wide(const struct input *in, size_t size, bool big_endian)
{
	size_t ascii = 0, swapped = 0;

	if (in->len >= size && unit_at(in->data, size, big_endian) == BYTE_ORDER_MARK)
		return true;
	if (in->len % size)
		return false;
	for (size_t i = 0; i < in->len; i += size) {
		uint32_t unit = unit_at(in->data + i, size, big_endian);

		if (!unit || unit > LAST_CHARACTER)
			return false;
		ascii += unit < 0x80;
		swapped += unit_at(in->data + i, size, !big_endian) < 0x80;
	}
	/* A single zero is more likely the end of a C string. */
	return ascii > swapped + (in->len > size) && ascii * 16 * size >= in->len;
}

/* Returns zero, or the first line that had to be taken as Windows-1252. */
static size_t detect(const struct input *in, uint32_t *out, size_t *len)
{
	static const char *const wide[] = { "UTF-32LE", "UTF-32BE", "UTF-16LE", "UTF-16BE" };
	size_t line;

	for (size_t i = 0; i < ARRAY_SIZE(wide); i++)
		if (is_wide(in, 4 >> i / 2, i % 2))
			return convert(in, wide[i], 4 >> i / 2, out, len);
	line = convert(in, "UTF-8", 0, out, len);
	*len = input_chars(in, out);
	return line;
}

static size_t normalize(uint32_t *text, size_t len)
{
	size_t kept = 0, returns = 0;

	if (len && text[len - 1] == DOS_END_OF_FILE)
		len--;
	for (size_t i = 0; i < len; i++) {
		uint32_t ch = text[i];

		if (ch == '\r' || ch == 0x85 || ch == 0x2028 || ch == 0x2029) {
			text[kept++] = '\n';
		} else if (ch == '\n') {
			/* CRLF that was converted twice has two returns. */
			kept -= returns;
			text[kept++] = '\n';
		} else if (ch && ch != BYTE_ORDER_MARK) {
			text[kept++] = ch <= LAST_CHARACTER ? ch : REPLACEMENT;
		}
		returns = ch == '\r' ? returns + 1 : 0;
	}
	return kept;
}

static uint32_t *decode(const struct input *in, const char *encoding, size_t *len, size_t *line)
{
	uint32_t *text;

	/* A few encodings have bytes that stand for two characters. */
	*len = (encoding ? 2 : 1) * in->len + LCDTERM_UTF8_MAX;
	text = zalloc(*len, sizeof(*text));
	*line = encoding ? convert(in, encoding, 0, text, len) : detect(in, text, len);
	*len = normalize(text, *len);
	return text;
}

uint32_t *input_decode(const struct input *in, const char *encoding, size_t *len)
{
	static bool warned;
	size_t line;
	uint32_t *text = decode(in, encoding, len, &line);

	if (line && encoding)
		die("%s:%zu: this is not %s text\nName another --encoding, or none.",
		    in->name, line, encoding);
	if (line && !warned)
		note("%s:%zu: not UTF-8, so read as Windows-1252\n"
		     "If that is wrong, name the right one with --encoding.", in->name, line);
	warned |= line > 0;
	return text;
}

char *input_utf8(const struct input *in)
{
	size_t len, line;
	uint32_t *text = decode(in, NULL, &len, &line);
	uint8_t *bytes = zalloc(len + 1, LCDTERM_UTF8_MAX), *p = bytes;

	for (size_t i = 0; i < len; i++) {
		uint32_t ch = lcdterm_plainer(text[i]) == ' ' ? ' ' : text[i];

		if (!lcdterm_is_zero_width(ch))
			p += lcdterm_utf8_encode(ch, p);
	}
	free(text);
	return (char *)bytes;
}
