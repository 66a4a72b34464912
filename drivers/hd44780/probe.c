// SPDX-License-Identifier: GPL-2.0
/* Makes a display of an LCD, from the properties that are the same on every bus. */
#include <linux/device.h>
#include <linux/minmax.h>
#include <linux/module.h>
#include <linux/property.h>
#include <linux/string.h>

#include "controller.h"
#include "lib/property.h"

#define TALL_ROWS	11
#define NAMES_SIZE	64

/* A repair moves a visible cursor away, and puts it back this often. Nobody sees a 5 ms gap. */
#define SLICE_NS	(4 * NSEC_PER_MSEC)

static const char *read_name(struct device *dev, const char *property, const char *name)
{
	if (device_property_present(dev, property) &&
	    device_property_read_string(dev, property, &name))
		return "";
	return name;
}

static void list_name(char names[NAMES_SIZE], const char *name)
{
	strlcat(names, *names ? ", " : "", NAMES_SIZE);
	strlcat(names, name, NAMES_SIZE);
}

static int read_chip(struct hd44780 *hd, const struct hd44780_bus *bus)
{
	const char *name = bus->chip ?: read_name(bus->dev, "lcdterm,chip", hd44780_chips->name);
	char names[NAMES_SIZE] = "";

	for (hd->chip = hd44780_chips; hd->chip->name; hd->chip++) {
		if (hd->chip->own_i2c != !!bus->chip)
			continue;
		if (!strcmp(hd->chip->name, name))
			return 0;
		list_name(names, hd->chip->name);
	}
	return dev_err_probe(bus->dev, -EINVAL, "lcdterm,chip is \"%s\", but must be one of: %s\n",
			     name, names);
}

static int read_rom(const struct hd44780 *hd, const struct hd44780_bus *bus,
		    struct lcdterm_info *info)
{
	const char *name = read_name(bus->dev, "lcdterm,rom", hd->chip->roms[0]->name);
	char names[NAMES_SIZE] = "";

	info->roms = hd44780_roms(hd->chip, bus);
	info->rom = lcdterm_find_rom(info->roms, name);
	if (info->rom)
		return 0;

	for (unsigned int i = 0; info->roms[i]; i++)
		list_name(names, info->roms[i]->name);
	return dev_err_probe(bus->dev, -EINVAL, "lcdterm,rom is \"%s\", but must be one of: %s\n",
			     name, names);
}

static int read_glyphs(const struct hd44780 *hd, struct device *dev, struct lcdterm_info *info)
{
	const int glyphs = lcdterm_property(dev, "lcdterm,glyphs", ST7032_MIN_GLYPHS,
					    ST7032_MAX_GLYPHS, ST7032_MAX_GLYPHS);

	if (glyphs < 0)
		return glyphs;
	info->plane_size[LCDTERM_CGRAM] = glyphs * LCDTERM_GLYPH_ROWS;
	info->glyph_codes = glyphs < ST7032_MAX_GLYPHS ? glyphs : hd->chip->glyph_codes;
	info->tall_rows = hd->chip->hitachi ? TALL_ROWS : 0;
	return 0;
}

static int read_panel(struct hd44780_setup *setup, struct device *dev)
{
	const int gain = lcdterm_property(dev, "lcdterm,follower-gain", 0, ST7032_MAX_GAIN, INT_MAX);

	if (gain < 0)
		return gain;
	setup->gain = gain > ST7032_MAX_GAIN ? -1 : gain;
	setup->five_volts = device_property_read_bool(dev, "lcdterm,supply-5v");
	setup->sequential = device_property_read_bool(dev, "lcdterm,sequential-columns");
	setup->upside_down = device_property_read_bool(dev, "lcdterm,upside-down");
	return 0;
}

static int read_timing(struct hd44780 *hd, struct hd44780_bus *bus)
{
	const int clock_hz = lcdterm_property(bus->dev, "clock-frequency", HD44780_MIN_HZ,
					      HD44780_MAX_HZ, HD44780_DEFAULT_HZ);

	if (clock_hz < 0)
		return clock_hz;

	hd->read_back = device_property_read_bool(bus->dev, "lcdterm,read-back");
	if (hd->read_back && (!bus->ops->read || bus->chip))
		return dev_err_probe(bus->dev, -EINVAL,
				     "lcdterm,read-back is for GPIO lines or a PCF8574\n");
	if (hd->read_back && !bus->has_rw)
		return dev_err_probe(bus->dev, -EINVAL, "lcdterm,read-back needs rw-gpios\n");

	hd44780_link_init(&hd->link, bus, hd->chip->times, clock_hz);
	hd->link.polls = hd->read_back && !bus->slow_reads && !hd->chip->no_busy_flag;
	return 0;
}

/* To put the cursor back takes one more byte, and half a byte for two changes of RS. */
static void describe_speed(const struct hd44780 *hd, struct lcdterm_info *info)
{
	const struct hd44780_bus *bus = hd->link.bus;
	const u32 data_ns = hd->link.times[HD44780_DATA].worst_ns;
	const u32 seek_ns = hd->link.times[HD44780_INSTRUCTION].worst_ns;
	/* A short pause passes while the next byte is on its way, but a long one adds to that. */
	const u32 write_ns = bus->write_ns + (data_ns > bus->write_ns ? data_ns : 0);
	/* Both halves of a 40x4 take a glyph's byte at once, but give it back in turn. */
	const u32 read_ns = bus->nr_enables * max(bus->read_ns, write_ns);
	const u32 byte_ns = hd->read_back ? read_ns : write_ns;
	/* A slice has up to three addresses, which on some chips take longer than data. */
	const u32 spent_ns = write_ns * 3 / 2 + (seek_ns > data_ns ? 3 * seek_ns : 0);

	info->slice = max_t(u32, (SLICE_NS - min_t(u32, spent_ns, SLICE_NS)) / byte_ns, 1);
	info->byte_ns = byte_ns;
	info->power_up_ms = hd->chip->power_up_ms;
}

int devm_lcdterm_hd44780_register(struct hd44780_bus *bus)
{
	struct device *dev = bus->dev;
	struct hd44780 *hd = devm_kzalloc(dev, sizeof(*hd), GFP_KERNEL);
	struct lcdterm_info info = {
		.ops = &hd44780_ops,
		.ctx = hd,
		.advice = bus->advice,
		.plane_size[LCDTERM_TEXT] = bus->nr_enables * HD44780_DDRAM_SPAN,
		.cell_width = 5,
		.gap = 0,	/* an address is quicker than a data byte */
		.burst = 1,
		.atomic = bus->atomic,
		.charlcd = bus->in_tree_node || device_property_read_bool(dev, "lcdterm,charlcd"),
	};
	int err;

	if (!hd)
		return -ENOMEM;

	err = read_chip(hd, bus) ?: hd44780_read_geometry(&hd->geometry, hd->chip, bus);
	if (err)
		return err;
	err = read_rom(hd, bus, &info) ?: read_glyphs(hd, dev, &info);
	if (err)
		return err;
	err = read_panel(&hd->setup, dev) ?: read_timing(hd, bus);
	if (err)
		return err;

	hd44780_describe_size(hd, &info);
	info.controller = hd->chip->name;
	info.abilities = bus->abilities | hd->chip->abilities;
	info.brightness = hd->chip->brightness;
	info.read_back = hd->read_back;
	describe_speed(hd, &info);
	return devm_lcdterm_light_get(dev, &hd->light, &info) ?:
	       PTR_ERR_OR_ZERO(devm_lcdterm_register(dev, &info));
}
EXPORT_SYMBOL_GPL(devm_lcdterm_hd44780_register);

MODULE_DESCRIPTION("lcdterm controller for the HD44780 and related chips");
MODULE_LICENSE("GPL");
