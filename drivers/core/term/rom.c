// SPDX-License-Identifier: GPL-2.0
#include <linux/string.h>

#include "core/text/utf8.h"
#include "rom.h"

#define UNKNOWN		0xfffd

/* Also moves *@rom to the ROM whose chart has the character. */
static u32 look_up(const struct lcdterm_rom **rom, u8 code)
{
	const struct lcdterm_rom_piece *piece = (*rom)->pieces;
	const char *row = (*rom)->chart[code / 16];
	u32 ch = UNKNOWN;

	for (unsigned int column = 0; row && column <= code % 16; column++)
		ch = lcdterm_utf8_next(&row);
	if (ch != UNKNOWN)
		return ch;

	for (; piece && piece->from; piece++) {
		if (code >= piece->first && code <= piece->last) {
			*rom = piece->from;
			return look_up(rom, piece->start + code - piece->first);
		}
	}
	return 0;
}

u32 lcdterm_rom_char(const struct lcdterm_rom *rom, u8 code)
{
	return look_up(&rom, code);
}

void lcdterm_rom_chars(const struct lcdterm_rom *rom, u8 code, u32 chars[LCDTERM_ROM_ALIASES])
{
	unsigned int count = 1;

	memset32(chars, 0, LCDTERM_ROM_ALIASES);
	chars[0] = look_up(&rom, code);
	for (const char *pair = rom->look_alikes; chars[0] && pair && *pair; pair++) {
		const u32 shown = lcdterm_utf8_next(&pair);
		const u32 alike = lcdterm_utf8_next(&pair);

		if (shown == chars[0] && count < LCDTERM_ROM_ALIASES)
			chars[count++] = alike;
	}
}
