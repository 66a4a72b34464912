// SPDX-License-Identifier: GPL-2.0
/*
 * Turns a text into ASCII without comments, and hands it to the reader of pictures or of lists.
 * Any user may write one, so the work of every step has to grow no faster than the text.
 */
#include <linux/ctype.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "glyph.h"
#include "glyph-list.h"
#include "glyph-picture.h"
#include "utf8.h"

#define DOS_END_OF_FILE	0x1a
#define UNKNOWN		0x7f

/* The text in ASCII, as it is being made. */
struct plain {
	char *next;
	unsigned int returns;	/* how many of its last newlines were carriage returns */
};

static void append(struct plain *plain, u32 ch)
{
	switch (ch) {
	case 0xfe0f:	/* asks for an emoji's colours */
	case 0xfeff:	/* byte-order mark */
		break;
	case '\n':
		/* CRLF that was converted twice has two returns. */
		plain->next -= plain->returns;
		fallthrough;
	case '\r':
	case 0x85:
	case 0x2028:
	case 0x2029:
		*plain->next++ = '\n';
		break;
	case 0xa0:
		*plain->next++ = ' ';
		break;
	case '\t':
	case ' ' ... '~':
		*plain->next++ = ch;
		break;
	default:
		*plain->next++ = lcdterm_dot_for(ch) ?: UNKNOWN;
	}
	plain->returns = ch == '\r' ? plain->returns + 1 : 0;
}

/* From UTF-8, or from UTF-16 with a byte-order mark. @out has room for @len, and is zeroed. */
static void make_plain(char *out, const u8 *bytes, size_t len)
{
	const bool big = len >= 2 && !memcmp(bytes, "\xfe\xff", 2);
	const bool wide = big || (len >= 2 && !memcmp(bytes, "\xff\xfe", 2));
	struct plain plain = { .next = out };
	struct lcdterm_utf8 utf8 = {};
	u32 chars[LCDTERM_UTF8_MAX];

	if (!wide && len && bytes[len - 1] == DOS_END_OF_FILE)
		len--;
	for (size_t i = 0; wide && i < len; i += 2)
		append(&plain, i + 1 < len ? bytes[i + !big] << 8 | bytes[i + big] : UNKNOWN);
	for (size_t i = 0; !wide && i <= len; i++) {
		const unsigned int count = i < len ? lcdterm_utf8_decode(&utf8, bytes[i], chars) :
						     lcdterm_utf8_flush(&utf8, chars);

		for (unsigned int n = 0; n < count; n++)
			append(&plain, chars[n]);
	}
	*plain.next = '\0';
}

/* In a picture # is a dot. It starts a comment only before a space and a word: "# the top". */
static bool is_remark(const char *hash)
{
	if (hash[1] != ' ')
		return false;
	for (const char *p = hash + 1; *p && *p != '\n'; p++) {
		if (!strncmp(p, "# ", 2) || !strncmp(p, "//", 2) || !strncmp(p, "/*", 2))
			return false;
		if (isalpha(p[0]) && isalpha(p[1]))
			return true;
	}
	return false;
}

/* The end of the C comment at @p, or NULL. The kernel's strstr() reads all of the text first. */
static const char *comment_end(const char *p)
{
	for (p += 2; *p; p++)
		if (p[0] == '*' && p[1] == '/')
			return p + 2;
	return NULL;
}

/*
 * Returns the place after the string at @p, or after its quote if that is not closed. Later
 * quotes of that kind on the line are not closed either, so *@unclosed_until spares the search.
 */
static char *skip_string(char *p, const char **unclosed_until)
{
	if (p >= *unclosed_until) {
		const size_t len = lcdterm_string_length(p);

		if (len)
			return p + len;
		*unclosed_until = p + strcspn(p, "\n");
	}
	*p |= LCDTERM_UNCLOSED;
	return p + 1;
}

static void blank_comments(char *p, bool picture)
{
	const char *unclosed_until[2] = { p, p };
	bool comments_end = true;

	while (*p) {
		const char *end = p;

		if (comments_end && !strncmp(p, "/*", 2)) {
			end = comment_end(p) ?: p;
			comments_end = end > p;
		} else if (!strncmp(p, "//", 2) || (*p == '#' && (!picture || is_remark(p)))) {
			end = p + strcspn(p, "\n");
		} else if (*p == '"' || *p == '\'') {
			p = skip_string(p, &unclosed_until[*p == '"']);
		} else {
			p++;
		}
		for (; p < end; p++)
			if (*p != '\n')
				*p = picture ? *LCDTERM_COMMENT : ' ';
	}
}

/* How many lines have one of @wanted, and nothing but @allowed unless that is NULL. */
static unsigned int count_lines(const char *text, const char *wanted, const char *allowed)
{
	unsigned int count = 0;

	for (size_t len; *text; text += len + !!text[len]) {
		const char *p = text;

		len = strcspn(text, "\n");
		while (p < text + len && !strchr(wanted, *p))
			p++;
		count += p < text + len && (!allowed || strspn(text, allowed) == len);
	}
	return count;
}

/* Most lines decide, so that a picture with a typo gets the error message for pictures. */
static bool is_picture(const char *picture, const char *code)
{
	if (strpbrk(code, "{[(" LCDTERM_QUOTES))
		return false;
	return count_lines(picture, LCDTERM_DARK_DOTS LCDTERM_LIGHT_DOTS,
			   LCDTERM_DARK_DOTS LCDTERM_LIGHT_DOTS LCDTERM_COMMENT " \t") >
	       count_lines(code, "0123456789", NULL);
}

/* A grid of 0 and 1 with a list for each row would pass for as many glyphs. */
static bool is_grid(const struct lcdterm_glyph_file *file)
{
	u8 dots = 0;

	for (unsigned int i = 0; i < file->count; i++)
		for (unsigned int y = 0; y < file->glyphs[i].height; y++)
			dots |= file->glyphs[i].rows[y];
	return file->count >= LCDTERM_MIN_GLYPH_ROWS && dots == 1;
}

const char *lcdterm_glyph_read(struct lcdterm_glyph_file *file, const char *text, size_t len)
{
	char *plain = kcalloc(3, len + 1, GFP_KERNEL), *code, *picture;

	if (!plain)
		return "out of memory";
	make_plain(plain, (const u8 *)text, len);
	code = memcpy(plain + len + 1, plain, len);
	picture = memcpy(code + len + 1, plain, len);

	file->text = code;
	blank_comments(code, false);
	blank_comments(picture, true);
	if (is_picture(picture, code)) {
		file->text = picture;
		lcdterm_glyph_picture(file);
	} else {
		lcdterm_glyph_lists(file, plain);
	}
	if (!file->count)
		lcdterm_glyph_fault(file, NULL, 0, "no glyph: expected a picture or a list");
	if (is_grid(file))
		lcdterm_glyph_fault(file, NULL, 0, "give a number for each row, not for each dot");

	file->text = NULL;
	kfree(plain);
	return file->cause;
}

const char *lcdterm_glyph_parse(const char *text, size_t len, unsigned int width,
				unsigned int height, u8 rows[LCDTERM_MAX_GLYPH_ROWS])
{
	struct lcdterm_glyph glyph = {};
	struct lcdterm_glyph_file file = { .glyphs = &glyph, .room = 1, .width = width };
	const char *cause = lcdterm_glyph_read(&file, text, len);

	memcpy(rows, glyph.rows, sizeof(glyph.rows));
	/* Each write() to sysfs stands alone, and bash makes one for each line of a printf. */
	if (cause && glyph.height == 1 && !strcmp(cause, LCDTERM_TOO_FEW))
		return LCDTERM_TOO_FEW ": write all the rows at once, as cat does";
	return cause ?: glyph.height > height ? "too many rows" : NULL;
}
