/* SPDX-License-Identifier: GPL-2.0 */
/* The names that the driver gives to chips and their ROMs. The first of a list is the default. */
#ifndef CHIPS_H
#define CHIPS_H

#define HD44780_CHIP_NAMES		"hd44780", "ws0010", "ks0073", "pt6314", "noritake", \
					"noritake-uw4j"
#define HD44780_ROM_NAMES		"a00", "a02", "st7066-0b", "cyrillic"
#define WS0010_ROM_NAMES		"a00", "ws0010-cyrillic", "st7066-0b"
#define KS0073_ROM_NAMES		"us2066-a", HD44780_ROM_NAMES
#define ST7032_ROM_NAMES		"st7032"
#define SSD1311_ROM_NAMES		"st7032", "us2066-a", "us2066-b"

#endif /* CHIPS_H */
