/* SPDX-License-Identifier: GPL-2.0 */
/* UTF-8, a byte at a time. Bytes that turn out not to be UTF-8 are read as Windows-1252. */
#ifndef LCDTERM_UTF8_H
#define LCDTERM_UTF8_H

#include <linux/types.h>

/* The most bytes in a character, and so the most characters that a broken one turns into. */
#define LCDTERM_UTF8_MAX	4
#define LCDTERM_HIGH_BYTES	128

/* A decoder, which holds the first bytes of a character; starts as zeroes. */
struct lcdterm_utf8 {
	const u16 *charset;	/* for the bytes from 80h on, in place of Windows-1252; or NULL */
	u8 bytes[LCDTERM_UTF8_MAX - 1];
	u8 len;
};

/* Each returns how many elements of @out it filled in. */
unsigned int lcdterm_utf8_decode(struct lcdterm_utf8 *utf8, u8 byte, u32 out[LCDTERM_UTF8_MAX]);
unsigned int lcdterm_utf8_flush(struct lcdterm_utf8 *utf8, u32 out[LCDTERM_UTF8_MAX]);
unsigned int lcdterm_utf8_encode(u32 ch, u8 out[LCDTERM_UTF8_MAX]);

/* Takes one character from the driver's own text, which has to be valid UTF-8. */
static inline u32 lcdterm_utf8_next(const char **text)
{
	u32 ch = (u8)*(*text)++;
	unsigned int more = (ch >= 0xc0) + (ch >= 0xe0) + (ch >= 0xf0);

	if (more)
		ch &= 0x3f >> more;
	while (more--)
		ch = ch << 6 | (*(*text)++ & 0x3f);
	return ch;
}

#endif /* LCDTERM_UTF8_H */
