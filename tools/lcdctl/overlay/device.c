// SPDX-License-Identifier: GPL-2.0

#include <glob.h>
#include <lcdterm-limits.h>

#include "device.h"
#include "device/machine.h"

#define LAYOUT(board, low) (struct layout) {							\
	{ board##_PIN_D4, board##_PIN_D4 + 1, board##_PIN_D4 + 2, board##_PIN_D4 + 3 },	\
	board##_PIN_RS, board##_PIN_RW, board##_PIN_E, board##_PIN_LIGHT, low			\
}

struct layout line_layout(const struct line *line)
{
	static const char *const data[] = { "pin_d4", "pin_d5", "pin_d6", "pin_d7" };
	struct layout layout = line_int(line, "mcp23008", false) ? LAYOUT(MCP23008, false) :
			       line_int(line, "mjkdz", false) ? LAYOUT(MJKDZ, true) :
								LAYOUT(PCF8574, false);

	for (size_t i = 0; i < ARRAY_SIZE(data); i++)
		layout.data[i] = line_int(line, data[i], layout.data[i]);
	layout.rs = line_int(line, "pin_rs", layout.rs);
	layout.rw = line_int(line, "pin_rw", layout.rw);
	layout.enable = line_int(line, "pin_en", layout.enable);
	layout.light = line_int(line, "pin_bl", layout.light);
	layout.light_low = line_int(line, "bl_active_low", layout.light_low);
	return layout;
}

static const struct i2c_part *part_of(const struct line *line)
{
	const struct overlay *overlay = &overlays[line->overlay];

	if (overlay->variant_flag && line_int(line, overlay->variant_flag, false))
		return &overlay->variant;
	return &overlay->part;
}

const char *line_device_name(const struct line *line)
{
	return part_of(line)->name ?: "";
}

const char *line_properties(const struct line *line)
{
	struct layout pins = line_layout(line);
	char *text;
	size_t len;
	FILE *out = string_open(&text, &len);

	line_print_properties(line, out);
	if (line->overlay == OVERLAY_EXPANDER)
		fprintf(out,
			" lcdterm,data-pins=%d,%d,%d,%d lcdterm,rs-pin=%d lcdterm,rw-pin=%d lcdterm,enable-pin=%d lcdterm,backlight-pin=%d%s",
			pins.data[0], pins.data[1], pins.data[2], pins.data[3], pins.rs, pins.rw,
			pins.enable, pins.light, pins.light_low ? " lcdterm,backlight-active-low" : "");
	string_close(out);
	return text + !!len;
}

/* The "bus" parameter is an alias or a path. */
static const char *node_of_bus(const char *bus)
{
	char node[PATH_MAX];

	if (!bus)
		return node_of_label("i2c_arm");
	return format("%s", read_value(DEVICE_TREE "/aliases", bus, node, sizeof(node)) ? node : bus);
}

const char *line_place(const struct line *line)
{
	static const char *const numbered[] = { "lcd0", "lcd1", "lcd2", "lcd3" };

	if (is_on_i2c(line))
		return format("%s:%x", node_of_bus(line_get(line, "bus", NULL)),
			      line_int(line, "addr", part_of(line)->address));
	for (size_t i = 0; i < ARRAY_SIZE(numbered); i++)
		if (line_get(line, numbered[i], NULL))
			return numbered[i];
	return format("%s", line_get(line, "node", overlays[line->overlay].node));
}

void line_set_place(struct line *line, const char *node, int address)
{
	const char *bus = node;
	glob_t aliases = {};

	line_set(line, "addr=0x%02x", address);
	if (!*node || !strcmp(node, node_of_bus(line_get(line, "bus", NULL))))
		return;
	glob(DEVICE_TREE "/aliases/i2c[0-9]*", 0, NULL, &aliases);
	for (size_t i = 0; i < aliases.gl_pathc; i++)
		if (!strcmp(node, node_of_bus(basename(aliases.gl_pathv[i]))))
			bus = basename(aliases.gl_pathv[i]);
	line_set_value(line, "bus", bus);
	globfree(&aliases);
}
