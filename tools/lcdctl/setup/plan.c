// SPDX-License-Identifier: GPL-2.0

#include <lcdterm-limits.h>

#include "ask.h"
#include "device/machine.h"
#include "overlay/device.h"
#include "plan.h"

bool takes_two_enables(int width, int height)
{
	return height == HD44780_MAX_ROWS && 2 * width > HD44780_LINE_CELLS;
}

void line_fit_enables(struct line *line, int width, int height)
{
	int spare, enable2;

	if (line->overlay != OVERLAY_EXPANDER)
		return;
	spare = line_layout(line).rw;
	enable2 = line_int(line, "pin_en2", spare);
	if (takes_two_enables(width, height))
		line_set(line, "pin_en2=%d", enable2);
	else if (enable2 == spare)
		line_unset(line, "pin_en2");
}

void plan_set_size(struct plan *plan, int width, int height)
{
	line_set(&plan->line, "display_width=%d,display_height=%d", width, height);
	line_fit_enables(&plan->line, width, height);
}

/* Sets a parameter, or removes it if @value is the default, which keeps the line short. */
static void set_unless(struct line *line, const char *name, const char *value, const char *usual)
{
	if (value && !strcmp(value, usual))
		line_unset(line, name);
	else if (value)
		line_set_value(line, name, value);
}

void plan_take_options(struct plan *plan)
{
	const struct args *args = plan->args;
	struct line *line = &plan->line;
	int width, height;

	for (int i = 0; i < args->count; i++)
		line_set_operand(line, args->operands[i]);
	set_unless(line, "chip", args->option[OPT_CONTROLLER], controller_names[0]);
	set_unless(line, "light", args->option[OPT_LIGHT], "none");
	set_unless(line, "rom", args->option[OPT_ROM], line_roms(line)[0]);
	set_unless(line, "contrast", args->option[OPT_CONTRAST], "");
	if (args->option[OPT_SUPPLY])
		line_set(line, "supply_5v%s", strcmp(args->option[OPT_SUPPLY], "5") ? "=off" : "");
	if (args->option[OPT_SIZE]) {
		parse_size("--size", args->option[OPT_SIZE], INT_MAX, &width, &height);
		plan_set_size(plan, width, height);
	}
}

void plan_ask_controller(struct plan *plan)
{
	/* In the order of chip_names. */
	static const char *const kinds[] = {
		"an ordinary LCD",
		"an OLED, whose letters glow (WS0010 or RS0010)",
		"a 20x4 LCD that is sold as KS0073 or HD66712",
		"a fluorescent display with a PT6314, as from Newhaven",
		"a fluorescent display from Noritake",
		"Noritake's CU20045-UW4J",
	};
	struct line *line = &plan->line;
	int kind = find_choice(line_get(line, "chip", controller_names[0]), controller_names);

	if (!line_takes(line, "chip") || plan->args->option[OPT_CONTROLLER])
		return;
	kind = ask_choice("What kind of display is it?", kinds, ARRAY_SIZE(kinds), kind);
	set_unless(line, "chip", controller_names[kind], controller_names[0]);
	if (!plan->args->option[OPT_ROM] && find_choice(line_get(line, "rom", ""), line_roms(line)) < 0)
		line_unset(line, "rom");
}

bool plan_replaces(const struct plan *plan, const char *what, const char *display)
{
	if (plan->args->option[OPT_REPLACE])
		return true;
	printf("\nSetup has saved another display, which %s%s:\n%s\n",
	       display ? "runs as /dev/" : "is not running", display ? basename(display) : "", what);
	return !ask_yes(display, "Keep that one as well?");
}

bool plan_has_overlay(const struct plan *plan)
{
	/* The trees of Debian's own kernels lack these labels. */
	return machine_boot()->config && *node_of_label(plan->bus ? "i2c_arm" : "gpio") &&
	       (!plan->bus || *plan->bus->node);
}
