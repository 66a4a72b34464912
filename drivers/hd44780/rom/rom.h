/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDTERM_HD44780_ROM_H
#define LCDTERM_HD44780_ROM_H

#include <lcdterm.h>

extern const struct lcdterm_rom lcdterm_rom_a00;
extern const struct lcdterm_rom lcdterm_rom_a02;
extern const struct lcdterm_rom lcdterm_rom_st7066_0b;
extern const struct lcdterm_rom lcdterm_rom_cyrillic;
extern const struct lcdterm_rom lcdterm_rom_st7032;
extern const struct lcdterm_rom lcdterm_rom_us2066_a;
extern const struct lcdterm_rom lcdterm_rom_us2066_b;
extern const struct lcdterm_rom lcdterm_rom_ws0010_cyrillic;

#endif /* LCDTERM_HD44780_ROM_H */
