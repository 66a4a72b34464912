/* SPDX-License-Identifier: GPL-2.0 */
/* Standard wirings, to be combined: SIM(PINS_4BIT, PIN_RW, .columns = 20, .rows = 4). */
#ifndef WIRING_H
#define WIRING_H

#include "../sim/lcdsim.h"

#define SIM(...)	(&(const struct sim_config){ __VA_ARGS__ })
#define PIN(pin, line)	.pins[SIM_##pin] = SIM_LINE(line)

/* The defaults of the lcdterm-hd44780 overlay, and the usual places for its options. */
#define PINS_4BIT	PIN(D4, 6), PIN(D5, 13), PIN(D6, 19), PIN(D7, 26), PIN(RS, 20), PIN(E, 21)
#define PINS_8BIT	PINS_4BIT, PIN(D0, 22), PIN(D1, 23), PIN(D2, 24), PIN(D3, 25)
#define PIN_RW		PIN(RW, 16)
#define PIN_E2		PIN(E2, 12)
#define PIN_BL		PIN(BL, 18)

/* @bus is one of the SIM_I2C_ hosts. */
#define BACKPACK(bus)	.host = (bus), PIN(RS, 0), PIN(RW, 1), PIN(E, 2), PIN(BL, 3), \
			PIN(D4, 4), PIN(D5, 5), PIN(D6, 6), PIN(D7, 7)
#define MJKDZ(bus)	.host = (bus), PIN(D4, 0), PIN(D5, 1), PIN(D6, 2), PIN(D7, 3), \
			PIN(E, 4), PIN(RW, 5), PIN(RS, 6), PIN(BL, 7), .backlight_low = 1
#define LCM1602(bus)	BACKPACK(bus), .backlight_low = 1
#define SYDZ(bus)	BACKPACK(bus), .light_fet = 1
#define ELECTROFUN(bus)	.host = (bus), PIN(D4, 0), PIN(D5, 1), PIN(D6, 2), PIN(D7, 3), \
			PIN(RS, 4), PIN(RW, 5), PIN(E, 6), PIN(BL, 7), .backlight_low = 1
#define ADAFRUIT(bus)	.host = (bus), .expander = SIM_MCP23008, PIN(RS, 1), PIN(E, 2), \
			PIN(D4, 3), PIN(D5, 4), PIN(D6, 5), PIN(D7, 6), PIN(BL, 7)
#define WIDE_HK(bus)	.host = (bus), .expander = SIM_MCP23008, PIN(D4, 0), PIN(D5, 1), \
			PIN(D6, 2), PIN(D7, 3), PIN(RS, 4), PIN(RW, 5), PIN(BL, 6), PIN(E, 7)
#define PI_PLATE(bus)	.host = (bus), .expander = SIM_MCP23017, PIN(SELECT, 0), PIN(RIGHT, 1), \
			PIN(DOWN, 2), PIN(UP, 3), PIN(LEFT, 4), PIN(RED, 6), PIN(GREEN, 7), \
			PIN(BLUE, 8), PIN(D7, 9), PIN(D6, 10), PIN(D5, 11), PIN(D4, 12), \
			PIN(E, 13), PIN(RW, 14), PIN(RS, 15)

/* Controllers with their own I2C. */
#define AIP31068(bus)	.host = (bus), .model = SIM_AIP31068
#define ST7032(bus)	.host = (bus), .model = SIM_ST7032
#define ST7036(bus)	.host = (bus), .model = SIM_ST7036
#define SSD1306(bus)	.host = (bus), .model = SIM_SSD1306
#define SSD1311(bus)	.host = (bus), .model = SIM_SSD1311

/* The defaults of the lcdterm-t6963c overlay, and the usual places for its options. */
#define PINS_T6963C	.model = SIM_PG24064, PIN(D0, 5), PIN(D1, 6), PIN(D2, 12), PIN(D3, 13), \
			PIN(D4, 16), PIN(D5, 19), PIN(D6, 20), PIN(D7, 21), PIN(CD, 26), PIN(WR, 25)
#define PIN_RD		PIN(RD, 24)
#define PIN_CE		PIN(CE, 23)
#define PIN_RESET	PIN(RESET, 22)
#define PIN_FS		PIN(FS, 27)

#endif /* WIRING_H */
