// SPDX-License-Identifier: GPL-2.0
#include "utf8.h"

/* Bytes 80h to 9Fh; the rest of Windows-1252 is Latin-1. Its five holes stay C1 controls. */
static const u16 windows_1252[] = {
	0x20ac, 0x0081, 0x201a, 0x0192, 0x201e, 0x2026, 0x2020, 0x2021,
	0x02c6, 0x2030, 0x0160, 0x2039, 0x0152, 0x008d, 0x017d, 0x008f,
	0x0090, 0x2018, 0x2019, 0x201c, 0x201d, 0x2022, 0x2013, 0x2014,
	0x02dc, 0x2122, 0x0161, 0x203a, 0x0153, 0x009d, 0x017e, 0x0178,
};

static u32 lone_byte(const struct lcdterm_utf8 *utf8, u8 byte)
{
	if (byte >= 0x80 && utf8->charset)
		return utf8->charset[byte - 0x80];
	return byte >= 0x80 && byte < 0xa0 ? windows_1252[byte - 0x80] : byte;
}

static bool is_lead(u8 byte)
{
	return byte >= 0xc2 && byte <= 0xf4;
}

static unsigned int length_of(u8 lead)
{
	return lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
}

static bool continues(const struct lcdterm_utf8 *utf8, u8 byte)
{
	if ((byte & 0xc0) != 0x80)
		return false;
	if (utf8->len > 1)
		return true;

	/* The second byte gives away overlong forms, surrogates and all beyond U+10FFFF. */
	switch (utf8->bytes[0]) {
	case 0xe0:
		return byte >= 0xa0;
	case 0xed:
		return byte < 0xa0;
	case 0xf0:
		return byte >= 0x90;
	case 0xf4:
		return byte < 0x90;
	default:
		return true;
	}
}

static u32 complete(struct lcdterm_utf8 *utf8, u8 last)
{
	u32 ch = utf8->bytes[0] & (0x3f >> utf8->len);

	for (unsigned int i = 1; i < utf8->len; i++)
		ch = ch << 6 | (utf8->bytes[i] & 0x3f);
	utf8->len = 0;
	return ch << 6 | (last & 0x3f);
}

unsigned int lcdterm_utf8_flush(struct lcdterm_utf8 *utf8, u32 out[LCDTERM_UTF8_MAX])
{
	const unsigned int count = utf8->len;

	for (unsigned int i = 0; i < count; i++)
		out[i] = lone_byte(utf8, utf8->bytes[i]);
	utf8->len = 0;
	return count;
}

unsigned int lcdterm_utf8_decode(struct lcdterm_utf8 *utf8, u8 byte, u32 out[LCDTERM_UTF8_MAX])
{
	unsigned int count;

	if (utf8->len && continues(utf8, byte)) {
		if (utf8->len + 1U == length_of(utf8->bytes[0])) {
			out[0] = complete(utf8, byte);
			return 1;
		}
		utf8->bytes[utf8->len++] = byte;
		return 0;
	}

	count = lcdterm_utf8_flush(utf8, out);
	if (is_lead(byte))
		utf8->bytes[utf8->len++] = byte;
	else
		out[count++] = lone_byte(utf8, byte);
	return count;
}

unsigned int lcdterm_utf8_encode(u32 ch, u8 out[LCDTERM_UTF8_MAX])
{
	static const u8 leads[] = { 0x00, 0xc0, 0xe0, 0xf0 };
	const unsigned int more = (ch >= 0x80) + (ch >= 0x800) + (ch >= 0x10000);

	for (unsigned int i = more; i; i--, ch >>= 6)
		out[i] = 0x80 | (ch & 0x3f);
	out[0] = leads[more] | ch;
	return more + 1;
}
