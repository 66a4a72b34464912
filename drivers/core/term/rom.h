/* SPDX-License-Identifier: GPL-2.0 */
/* Reads the chart of a character ROM. */
#ifndef LCDTERM_ROM_H
#define LCDTERM_ROM_H

#include <lcdterm.h>

/* The character that @code shows, or zero if that is not known. */
u32 lcdterm_rom_char(const struct lcdterm_rom *rom, u8 code);

/* That character, then its look-alikes, then zeroes. This searches, so keep the result. */
void lcdterm_rom_chars(const struct lcdterm_rom *rom, u8 code, u32 chars[LCDTERM_ROM_ALIASES]);

#endif /* LCDTERM_ROM_H */
