/* SPDX-License-Identifier: GPL-2.0 */
/* Where each cell is in DDRAM. An offset is an address, plus 80h on a second controller. */
#ifndef LCDTERM_HD44780_GEOMETRY_H
#define LCDTERM_HD44780_GEOMETRY_H

#include <linux/types.h>

#include "chip.h"

#define HD44780_DDRAM_SPAN	0x80
#define HD44780_SECOND_LINE	0x40

/* An LCD's size in cells, and the lines of DDRAM that it uses. */
struct hd44780_geometry {
	u8 columns;
	u8 rows;
	u8 row_length;			/* cells that a row has in memory */
	u8 row_start[HD44780_MAX_ROWS];	/* as offsets */
	bool split;			/* the right half of its one row is on the second line */
	u8 lines;			/* how many a controller has in its present mode */
	u8 pitch;			/* addresses from one line to the next, a power of two */
	u8 cells;			/* how many of those are used */
};

/* Both leave @geometry as it is if the LCD cannot have the size. Only the first logs why. */
int hd44780_read_geometry(struct hd44780_geometry *geometry, const struct hd44780_chip *chip,
			  const struct hd44780_bus *bus);
int hd44780_set_size(struct hd44780_geometry *geometry, const struct hd44780_chip *chip,
		     const struct hd44780_bus *bus, unsigned int columns, unsigned int rows);

/* One-line mode, or else two-line mode. */
void hd44780_set_lines(struct hd44780_geometry *geometry, bool one_line);

unsigned int hd44780_offset(const struct hd44780_geometry *geometry, unsigned int row,
			    unsigned int column);

static inline bool hd44780_in_ddram(const struct hd44780_geometry *geometry, unsigned int offset)
{
	return (offset & (geometry->pitch - 1)) < geometry->cells &&
	       offset % HD44780_DDRAM_SPAN < geometry->lines * geometry->pitch;
}

/* The offset @steps further along the same line, which is a ring. */
static inline unsigned int hd44780_rotate(const struct hd44780_geometry *geometry,
					  unsigned int offset, unsigned int steps)
{
	const unsigned int place = offset & (geometry->pitch - 1);

	return offset - place + (place + steps) % geometry->cells;
}

#endif /* LCDTERM_HD44780_GEOMETRY_H */
