// SPDX-License-Identifier: GPL-2.0

#include <glob.h>
#include <lcdterm-limits.h>

#include "boards.h"
#include "device/machine.h"

#define LOW_DATA	"pin_d4=0,pin_d5=1,pin_d6=2,pin_d7=3,pin_rs=4,pin_rw=5,"
#define IN_TREE_BUS	"i2c-path="

static const struct {
	const char *name;
	const char *title;
	enum overlay_id overlay;
	const char *words;
} boards[] = {
	{ "pcf8574", "a PCF8574 backpack", OVERLAY_EXPANDER, "" },
	{ "lcm1602", "an LCM1602 backpack", OVERLAY_EXPANDER, "bl_active_low" },
	{ "mjkdz", "an mjkdz backpack", OVERLAY_EXPANDER, "mjkdz" },
	{ "electrofun", "an ElectroFun backpack", OVERLAY_EXPANDER,
	  LOW_DATA "pin_en=6,pin_bl=7,bl_active_low" },
	{ "mcp23008", "Adafruit's MCP23008 backpack", OVERLAY_EXPANDER, "mcp23008" },
	{ "widehk", "a WIDE.HK backpack", OVERLAY_EXPANDER,
	  "mcp23008," LOW_DATA "pin_bl=6,pin_en=7" },
	{ "pi-plate", "Adafruit's Pi Plate", OVERLAY_PI_PLATE, "" },
	{ "aip31068", "a Grove, Waveshare or DFRobot LCD (AiP31068)", OVERLAY_AIP31068, "" },
	{ "st7032", "an AQM0802, AQM1602 or NHD-C0216 (ST7032)", OVERLAY_ST7032, "" },
	{ "st7036", "an EA DOGM or NHD-C0220 (ST7036)", OVERLAY_ST7032, "st7036" },
	{ "ssd1311", "a character OLED (SSD1311 or US2066)", OVERLAY_SSD1311, "" },
	{ "gpio", "a character LCD on GPIO lines", OVERLAY_HD44780, "" },
	{ "t6963c", "a graphic LCD on GPIO lines (T6963C)", OVERLAY_T6963C, "" },
	{ "i2c", "a board on I2C, with four wires or plugged on the header", OVERLAY_EXPANDER, "" },
};

enum board board_parse(const char *name)
{
	const char *names[ARRAY_SIZE(boards) + 1] = {};

	for (size_t i = 0; i < ARRAY_SIZE(boards); i++)
		names[i] = boards[i].name;
	return parse_choice("--board", name, names);
}

const char *board_title(enum board board)
{
	return boards[board].title;
}

struct line board_line(enum board board)
{
	struct line line = { .overlay = boards[board].overlay };

	line_set(&line, "%s", boards[board].words);
	return line;
}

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

const char *line_device_name(const struct line *line)
{
	switch (line->overlay) {
	case OVERLAY_EXPANDER:
		return line_int(line, "mcp23008", false) ? "hd44780-mcp23008" : "hd44780-pcf8574";
	case OVERLAY_PI_PLATE:
		return "hd44780-mcp23017";
	case OVERLAY_ST7032:
		return line_int(line, "st7036", false) ? "st7036" : "st7032";
	default:
		return overlay_names[line->overlay] + strlen("lcdterm-");
	}
}

const char *line_properties(const struct line *line)
{
	struct layout pins = line_layout(line);
	char *text;
	size_t len;
	FILE *out = open_memstream(&text, &len);

	if (!out)
		die("out of memory");
	line_print_properties(line, out);
	if (line->overlay == OVERLAY_EXPANDER)
		fprintf(out,
			" lcdterm,data-pins=%d,%d,%d,%d lcdterm,rs-pin=%d lcdterm,rw-pin=%d lcdterm,enable-pin=%d lcdterm,backlight-pin=%d%s",
			pins.data[0], pins.data[1], pins.data[2], pins.data[3], pins.rs, pins.rw,
			pins.enable, pins.light, pins.light_low ? " lcdterm,backlight-active-low" : "");
	fclose(out);
	return text + !!len;
}

static int usual_address(const struct line *line)
{
	switch (line->overlay) {
	case OVERLAY_AIP31068:
		return AIP31068_DEFAULT_ADDRESS;
	case OVERLAY_ST7032:
		return ST7032_DEFAULT_ADDRESS;
	case OVERLAY_SSD1311:
		return SSD1311_DEFAULT_ADDRESS;
	default:
		return strstr(line_device_name(line), "mcp") ? MCP230XX_DEFAULT_ADDRESS :
							       PCF8574_DEFAULT_ADDRESS;
	}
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
			      line_int(line, "addr", usual_address(line)));
	for (size_t i = 0; i < ARRAY_SIZE(numbered); i++)
		if (line_get(line, numbered[i], NULL))
			return numbered[i];
	return format("%s", line_get(line, "node",
				     line->overlay == OVERLAY_T6963C ? "t6963c" : "auxdisplay"));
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

void line_parse_more(struct line *line, const char *text)
{
	for (char *rest = strdupa(text), *word; (word = next_word(&rest));) {
		if (line->in_tree && !strncmp(word, IN_TREE_BUS, strlen(IN_TREE_BUS)))
			word = format("bus=%s", word + strlen(IN_TREE_BUS));
		line_try_set(line, word);
	}
}

bool line_parse(struct line *line, const char *text)
{
	size_t len = strcspn(text, ",: \t\r\n");
	const char *name = strndupa(text, len);
	/* The Pi's own overlays for the in-tree driver, with the same parameters and defaults. */
	static const char *const in_tree_names[] = { "hd44780-lcd", "hd44780-i2c-lcd", NULL };
	static const enum overlay_id equals[] = { OVERLAY_HD44780, OVERLAY_EXPANDER };
	int in_tree = find_choice(name, in_tree_names);
	int id = in_tree >= 0 ? (int)equals[in_tree] : find_choice(name, overlay_names);

	if (id < 0)
		return false;
	*line = (struct line){ .overlay = id, .in_tree = in_tree >= 0 };
	line_parse_more(line, line->in_tree && !is_on_i2c(line) ? "charlcd" : "");
	line_parse_more(line, text + len + !!text[len]);
	return true;
}
