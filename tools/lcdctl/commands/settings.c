// SPDX-License-Identifier: GPL-2.0
/* The commands that print or change one sysfs file each. */

#include <lcdterm-limits.h>

#include "commands.h"
#include "device/display.h"

#define MS_PER_S	1000.0
#define HEX_DIGITS	"0123456789abcdefABCDEF"
#define LIGHT_ON	"\033[L+"
#define LIGHT_OFF	"\033[L-"

/* Finds the display and returns the file's value. @lacks says what it means to have none. */
static const char *get(struct display *lcd, const struct args *args, const char *file,
		       const char *lacks)
{
	static char value[VALUE_SIZE];

	display_find(lcd, args);
	if (!read_value(lcd->sysfs, file, value, sizeof(value)) && errno == ENOENT)
		die("%s %s", lcd->path, lacks);
	return display_get(lcd, file, value);
}

static void set(const struct display *lcd, const char *file, const char *value)
{
	display_set(lcd, file, value);
	display_sync(lcd);
}

static void set_number(const struct display *lcd, const char *file, int number)
{
	char text[VALUE_SIZE];

	snprintf(text, sizeof(text), "%d", number);
	set(lcd, file, text);
}

/* Unlike the file, the code ends the darkness of idle_ms only if it changes the setting. */
static void send_light(const struct display *lcd, bool on)
{
	char idle[VALUE_SIZE];

	if (on && read_value(lcd->sysfs, "idle_ms", idle, sizeof(idle)) && atof(idle)) {
		display_send_codes(lcd, LIGHT_OFF);
		display_sync(lcd);
	}
	display_send_codes(lcd, on ? LIGHT_ON : LIGHT_OFF);
}

static void run_backlight(const struct args *args)
{
	enum { OFF, ON, TOGGLE };
	static const char *const states[] = { "off", "on", "toggle", NULL };
	int wanted = args->count ? parse_choice("the state", args->operands[0], states) : OFF;
	struct display lcd;
	bool on = atoi(get(&lcd, args, "backlight", "has no light"));

	if (!args->count) {
		puts(states[on]);
		return;
	}
	on = wanted == TOGGLE ? !on : wanted == ON;
	if (display_is_barred(&lcd, "backlight"))
		send_light(&lcd, on);
	else
		display_set(&lcd, "backlight", on ? "1" : "0");
	display_sync(&lcd);
}

/* A sign makes the operand a step, which stops at the ends of the range. */
static void run_level(const struct args *args, const char *file, int top, const char *lacks)
{
	const char *word = args->count ? args->operands[0] : "0";
	bool step = *word == '+' || *word == '-';
	int number = parse_int(file, word, step ? -top : 0, top);
	struct display lcd;
	int level = atoi(get(&lcd, args, file, lacks));

	if (args->count)
		set_number(&lcd, file, step ? clamp(level + number, 0, top) : number);
	else
		printf("%d\n", level);
}

static void run_brightness(const struct args *args)
{
	run_level(args, "brightness", LCDTERM_MAX_BRIGHTNESS,
		  "has no light that can be dimmed\n'lcdctl backlight' switches it.");
}

static void run_contrast(const struct args *args)
{
	run_level(args, "contrast", LCDTERM_MAX_CONTRAST,
		  "has no contrast setting\nAn LCD has a knob for it, and an OLED has brightness.");
}

static const char *parse_color(const char *word)
{
	static const char *const colors[][2] = {
		{ "white", "ffffff" }, { "red", "ff0000" }, { "green", "00ff00" },
		{ "blue", "0000ff" }, { "yellow", "ffff00" }, { "cyan", "00ffff" },
		{ "magenta", "ff00ff" }, { "orange", "ff8000" },
	};
	const char *digits = word + (*word == '#');

	for (size_t i = 0; i < ARRAY_SIZE(colors); i++)
		if (!strcasecmp(word, colors[i][0]))
			return colors[i][1];
	if (strlen(digits) != 6 || strspn(digits, HEX_DIGITS) != 6)
		die_usage("the color must be a name or six hex digits such as ff8000, not '%s'\n"
			  "'lcdctl color --help' lists the names.", word);
	return digits;
}

static void run_color(const struct args *args)
{
	const char *wanted = args->count ? parse_color(args->operands[0]) : NULL;
	struct display lcd;
	const char *color = get(&lcd, args, "color", "has no light that changes color");

	if (wanted)
		set(&lcd, "color", wanted);
	else
		puts(color);
}

static void run_idle(const struct args *args)
{
	const char *word = args->count ? args->operands[0] : "off";
	double wanted = strcmp(word, "off") ? parse_real("the time", word) * MS_PER_S : 0;
	struct display lcd;
	double ms;

	if (wanted && (wanted < 1 || wanted > INT_MAX))
		die_usage("the time must be off, or from 0.001 to %d seconds, not '%s'",
			  INT_MAX / (int)MS_PER_S, word);
	ms = atof(get(&lcd, args, "idle_ms", "has no light that can be switched"));
	if (args->count)
		set_number(&lcd, "idle_ms", wanted + 0.5);
	else
		printf(ms ? "%.10g\n" : "off\n", ms / MS_PER_S);
}

static void run_size(const struct args *args)
{
	char size[VALUE_SIZE];
	struct display lcd;
	int columns, rows;

	if (args->count)
		parse_size("size", args->operands[0], UINT8_MAX, &columns, &rows);
	display_find(&lcd, args);
	if (!args->count) {
		printf("%dx%d\n", lcd.columns, lcd.rows);
		return;
	}
	if (lcd.graphic)
		die("%s is a T6963C, whose size only its dtoverlay= line can set", lcd.path);
	snprintf(size, sizeof(size), "%dx%d", columns, rows);
	if (!display_try_set(&lcd, "size", size))
		die("%s is a %s, which cannot be %s", lcd.path, lcd.controller, size);
	display_sync(&lcd);
}

static void run_on_shutdown(const struct args *args)
{
	static const char *const words[] = { LCDTERM_ON_SHUTDOWN_NAMES, NULL };
	struct display lcd;
	const char *now;

	if (args->count)
		parse_choice("the action", args->operands[0], words);
	now = get(&lcd, args, "on_shutdown", "has no such setting");
	if (args->count)
		display_set(&lcd, "on_shutdown", args->operands[0]);
	else
		puts(now);
}

#define SETTING(id, word, operand, what, more)					\
const struct command id##_command = {						\
	.name = word,								\
	.operands = "[" operand "]",						\
	.summary = what,							\
	.details = "With no operand, print it. A change lasts until the next boot.\n" more, \
	.max_operands = 1,							\
	.run = run_##id,							\
}

SETTING(backlight, "backlight", "on|off|toggle", "Switch the backlight", "");
SETTING(brightness, "brightness", "N|+N|-N", "Dim the light, an OLED or a VFD",
	"N is from 0 to 255. With a sign, it is a step up or down.\n");
SETTING(color, "color", "NAME|RRGGBB", "Set the color of the light",
	"The names are white, red, green, blue, yellow, cyan, magenta and orange.\n");
SETTING(contrast, "contrast", "N|+N|-N", "Set the contrast of an LCD that has no knob",
	"N is from 0 to 63. With a sign, it is a step up or down.\n");
SETTING(idle, "idle", "SECONDS|off", "Switch the light off when nothing happens",
	"A change on the screen or a button switches it on again.\n");
SETTING(size, "size", "COLUMNSxROWS", "Set the size of a character LCD",
	"A new size clears the screen.\n");
SETTING(on_shutdown, "on-shutdown", "keep|blank", "Choose what stays after a halt",
	"blank leaves no text and no light, after a reboot or an unbind too.\n");
