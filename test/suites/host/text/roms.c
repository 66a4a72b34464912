// SPDX-License-Identifier: GPL-2.0
/* Holds each ROM table of the drivers to its chart. ROMS lists them all. */
#include <lcdterm.h>

#include "charts.h"
#include "core/term/rom.h"
#include "core/text/utf8.h"
#include "hd44780/rom/rom.h"
#include "t6963c/rom.h"

static unsigned int length_of(const char *text)
{
	unsigned int length = 0;

	while (text && lcdterm_utf8_next(&text))
		length++;
	return length;
}

/* The driver trusts the lengths of the strings. */
static bool is_well_formed(const struct lcdterm_rom *rom)
{
	for (unsigned int row = 0; row < ARRAY_SIZE(rom->chart); row++)
		if (rom->chart[row] && length_of(rom->chart[row]) != 16)
			return false;
	return length_of(rom->look_alikes) % 3 == 0;
}

static unsigned int count_errors(const struct lcdterm_rom *rom, const struct chart *chart)
{
	unsigned int errors = 0;

	for (unsigned int code = 0; code < LCDTERM_ROM_CODES; code++) {
		const char32_t shown = chart_char(chart, code);
		u32 chars[LCDTERM_ROM_ALIASES];

		lcdterm_rom_chars(rom, code, chars);
		for (unsigned int i = 0; i < LCDTERM_ROM_ALIASES; i++) {
			const u32 ch = chars[i];

			if (i ? !ch || may_stand_for(shown, ch) : ch == shown)
				continue;
			printf("%s: code %02x has U+%04X, but the chart has U+%04X\n", rom->name,
			       code, ch, shown);
			errors++;
		}
	}
	return errors;
}

int main(void)
{
	const struct lcdterm_rom *const roms[] = { ROMS };
	unsigned int errors = 0;

	for (unsigned int i = 0; i < ARRAY_SIZE(roms); i++) {
		unsigned int n = 0;

		while (n < ARRAY_SIZE(charts) && strcmp(charts[n].name, roms[i]->name))
			n++;
		if (n == ARRAY_SIZE(charts)) {
			printf("%s has no chart in charts.h\n", roms[i]->name);
			return 1;
		}
		if (!is_well_formed(roms[i])) {
			printf("%s has a row or a pair of the wrong length\n", roms[i]->name);
			return 1;
		}
		errors += count_errors(roms[i], &charts[n]);
	}
	if (ARRAY_SIZE(roms) != ARRAY_SIZE(charts)) {
		printf("there is a chart for which no driver has a table\n");
		return 1;
	}
	return !!errors;
}
