/* SPDX-License-Identifier: GPL-2.0 */
/* The boards that setup knows. */
#ifndef BOARDS_H
#define BOARDS_H

#include "overlay/device.h"

enum board {
	BOARD_PCF8574, BOARD_LCM1602, BOARD_MJKDZ, BOARD_ELECTROFUN,
	BOARD_MCP23008, BOARD_WIDEHK, BOARD_PI_PLATE,
	BOARD_AIP31068, BOARD_ST7032, BOARD_ST7036, BOARD_SSD1311,
	BOARD_GPIO, BOARD_T6963C,
	BOARD_UNKNOWN	/* some board on I2C */
};

/* For --board. */
enum board board_parse(const char *name);
const char *board_title(enum board board);
struct line board_line(enum board board);

#endif /* BOARDS_H */
