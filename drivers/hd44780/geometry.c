// SPDX-License-Identifier: GPL-2.0
#include <linux/device.h>
#include <linux/minmax.h>
#include <linux/property.h>

#include "geometry.h"
#include "lib/property.h"

#define ROW_LENGTH	"internal-buffer-width"

unsigned int hd44780_offset(const struct hd44780_geometry *geometry, unsigned int row,
			    unsigned int column)
{
	if (geometry->split && column >= HD44780_SPLIT_COLUMNS / 2)
		return HD44780_SECOND_LINE + column - HD44780_SPLIT_COLUMNS / 2;
	return geometry->row_start[row] + column;
}

void hd44780_set_lines(struct hd44780_geometry *geometry, bool one_line)
{
	geometry->lines = one_line ? 1 : 2;
	geometry->pitch = HD44780_DDRAM_SPAN / geometry->lines;
	geometry->cells = 2 * HD44780_LINE_CELLS / geometry->lines;
}

static bool has_a_line_per_row(const struct hd44780_chip *chip, unsigned int rows)
{
	return rows > 2 && chip->row_pitch;
}

/* An HD44780 shows four rows by folding each of its two lines. */
static bool is_folded(const struct hd44780_chip *chip, const struct hd44780_bus *bus,
		      unsigned int rows)
{
	return rows > 2 && !chip->row_pitch && bus->nr_enables == 1;
}

static unsigned int max_columns(const struct hd44780_chip *chip, const struct hd44780_bus *bus,
				unsigned int rows)
{
	if (has_a_line_per_row(chip, rows))
		return chip->row_cells;
	if (is_folded(chip, bus, rows))
		return HD44780_LINE_CELLS / 2;
	return rows > 1 ? HD44780_LINE_CELLS : HD44780_MAX_COLUMNS;
}

static unsigned int max_row_length(const struct hd44780_chip *chip, const struct hd44780_bus *bus,
				   unsigned int columns, unsigned int rows)
{
	if (has_a_line_per_row(chip, rows))
		return chip->row_cells;
	return is_folded(chip, bus, rows) ? HD44780_LINE_CELLS - columns : HD44780_MAX_COLUMNS;
}

static unsigned int row_length(const struct hd44780_chip *chip, const struct hd44780_bus *bus,
			       unsigned int columns, unsigned int rows)
{
	u32 length;

	if (!device_property_read_u32(bus->dev, ROW_LENGTH, &length) && length >= columns &&
	    length <= max_row_length(chip, bus, columns, rows))
		return length;
	if (has_a_line_per_row(chip, rows))
		return chip->row_cells;
	return is_folded(chip, bus, rows) ? columns : max_t(u32, columns, HD44780_LINE_CELLS);
}

int hd44780_set_size(struct hd44780_geometry *geometry, const struct hd44780_chip *chip,
		     const struct hd44780_bus *bus, unsigned int columns, unsigned int rows)
{
	unsigned int second_pair;

	if (!rows || rows > chip->max_rows || !columns || columns > max_columns(chip, bus, rows))
		return -EINVAL;
	if (bus->nr_enables > 1 && (rows != HD44780_MAX_ROWS || chip->row_pitch))
		return -EINVAL;

	geometry->columns = columns;
	geometry->rows = rows;
	geometry->row_length = row_length(chip, bus, columns, rows);
	geometry->split = rows == 1 && columns == HD44780_SPLIT_COLUMNS && !chip->own_i2c &&
			  !bus->in_tree_node &&
			  !device_property_read_bool(bus->dev, "lcdterm,linear-row");

	if (has_a_line_per_row(chip, rows)) {
		geometry->lines = rows;
		geometry->pitch = chip->row_pitch;
		geometry->cells = chip->row_cells;
		for (unsigned int row = 0; row < rows; row++)
			geometry->row_start[row] = row * chip->row_pitch;
		return 0;
	}

	hd44780_set_lines(geometry, rows == 1 && !geometry->split);
	second_pair = bus->nr_enables > 1 ? HD44780_DDRAM_SPAN : geometry->row_length;
	for (unsigned int row = 0; row < rows; row++)
		geometry->row_start[row] = row / 2 * second_pair + row % 2 * HD44780_SECOND_LINE;
	return 0;
}

int hd44780_read_geometry(struct hd44780_geometry *geometry, const struct hd44780_chip *chip,
			  const struct hd44780_bus *bus)
{
	struct device *dev = bus->dev;
	int rows, columns, length;

	/* A board that was made through sysfs has no node to say its size. */
	rows = lcdterm_property(dev, "display-height-chars", 1, chip->max_rows,
				dev->of_node ? LCDTERM_REQUIRED : HD44780_DEFAULT_ROWS);
	if (rows < 0)
		return rows;

	columns = lcdterm_property(dev, "display-width-chars", 1,
				   max_columns(chip, bus, is_folded(chip, bus, rows) ? 2 : rows),
				   dev->of_node ? LCDTERM_REQUIRED : HD44780_DEFAULT_COLUMNS);
	if (columns < 0)
		return columns;
	if (columns > max_columns(chip, bus, rows))
		return dev_err_probe(dev, -EINVAL,
				     "display-width-chars is %d, but over 20 on %d rows takes two enable-gpios, or lcdterm,enable2-pin\n",
				     columns, rows);

	length = lcdterm_property(dev, ROW_LENGTH, columns,
				  max_row_length(chip, bus, columns, rows), columns);
	if (length < 0)
		return length;

	if (hd44780_set_size(geometry, chip, bus, columns, rows))
		return dev_err_probe(dev, -EINVAL,
				     "display-height-chars is %d, but two E pins make 4 rows, of chips that have two each\n",
				     rows);
	return 0;
}
