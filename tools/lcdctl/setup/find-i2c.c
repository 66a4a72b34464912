// SPDX-License-Identifier: GPL-2.0
/* Looks for a board on I2C. Nothing is sent to a chip before the user has agreed to its address. */

#include <lcdterm-limits.h>

#include "ask.h"
#include "device/machine.h"
#include "find.h"
#include "identify.h"
#include "picture.h"
#include "save.h"
#include "start.h"
#include "supply.h"
#include "wiring/header.h"

#define PI_HEADER_BUS	1
#define I2C_ON		"i2c_arm=on"
#define BUS_APPEARS_NS	NS_PER_S

static const uint8_t addresses[] = {
	0x20, 0x21, 0x22, 0x23, 0x24, 0x25, 0x26, 0x27,
	0x38, 0x39, 0x3a, 0x3b, 0x3c, 0x3d, 0x3e, 0x3f,
};

/* A chip that answers on I2C, and may be a display. */
struct responder {
	const struct bus *bus;
	int address;
	bool borrowed;	/* the Pi's own backpack overlay has it */
};

static bool has_header_bus(const char *node)
{
	struct bus *buses;

	for (int i = buses_list(&buses); i--;)
		if (!strcmp(buses[i].node, node))
			return true;
	return false;
}

/*
 * Turns the header's I2C on until the next boot; from then on the display's overlay does. Returns
 * false if it stays off because this is a dry run.
 */
static bool turn_i2c_on(const struct args *args)
{
	const char *node = node_of_label("i2c_arm"), *said;

	if (!machine_boot()->config || !*node || has_header_bus(node) ||
	    option_int(args, OPT_BUS, 0, INT_MAX, PI_HEADER_BUS) != PI_HEADER_BUS)
		return true;
	if (!will("run: dtparam " I2C_ON))
		return false;
	puts("Turning I2C on.");
	if (!machine_run(ARGV("dtparam", I2C_ON), &said)) {
		for (int try = 0; try < 5; try++, sleep_ns(BUS_APPEARS_NS))
			if (has_header_bus(node))
				return true;
	}
	printf("This system cannot do that while it runs.%s%s\n", *said ? "\n" : "", said);
	die("I2C is off\n%seboot, and run this again.",
	    save_setting(args, "dtparam=" I2C_ON) ? "R" : "Add that line, r");
}

/* NULL if the address is free, or is a display of lcdterm's. */
static const char *holder_of(const struct bus *bus, int address)
{
	const char *device = bus_device(bus, address), *driver = driver_of_device(device);
	char name[32];

	if (!read_value(device, "name", name, sizeof(name)) || !strcmp(driver, I2C_MODULE) ||
	    (!*driver && module_of_device(device)))
		return NULL;
	return format("%s", *driver ? driver : name);
}

/*
 * Whether the Pi's own hd44780-i2c-lcd overlay has this address. It binds the expander to the
 * kernel's pcf857x GPIO driver, and the display to a second node that uses those pins.
 */
static bool is_borrowed(const struct bus *bus, int address)
{
	struct plan plan = { .bus = bus, .line = board_line(BOARD_PCF8574) };

	line_set_place(&plan.line, bus->node, address);
	save_recall(&plan);
	return plan.was_saved && plan.saved.in_tree &&
	       !strcmp(driver_of_device(bus_device(bus, address)), "pcf857x");
}

/* Adds the chips that may be displays to @found, and returns their number. */
static int look_at(const struct bus *bus, int only, struct responder *found)
{
	int count = 0;

	for (size_t i = 0; i < (only ? 1 : ARRAY_SIZE(addresses)); i++) {
		int address = only ?: addresses[i];
		const char *holder = holder_of(bus, address);
		const char *display = display_of_device(bus_device(bus, address));
		enum presence presence;

		if (holder && is_borrowed(bus, address)) {
			found[count++] = (struct responder){ bus, address, true };
			continue;
		}
		if (holder) {
			printf("  bus %d, 0x%02x: in use by %s, so it is left alone\n",
			       bus->number, address, holder);
			continue;
		}
		presence = display ? ANSWERS : bus_look(bus, address);
		if (presence == ANSWERS || (presence == UNKNOWN && only))
			found[count++] = (struct responder){ bus, address, false };
	}

	if (count == ARRAY_SIZE(addresses)) {
		printf("  bus %d: every address answers, so SDA is stuck low\n", bus->number);
		return 0;
	}
	for (int i = 0; i < count; i++) {
		const char *display = display_of_device(bus_device(bus, found[i].address));

		printf("  bus %d, 0x%02x: ", bus->number, found[i].address);
		if (found[i].borrowed)
			printf("/dev/%s, from the Pi's own overlay hd44780-i2c-lcd\n",
			       basename(display_of_device(GPIO_DEVICES "/auxdisplay") ?: "lcd"));
		else if (display)
			printf("already set up, as /dev/%s\n", basename(display));
		else
			puts("may be a display");
	}
	return count;
}

static int look(const struct args *args, int address, struct responder **found)
{
	int number = option_int(args, OPT_BUS, 0, INT_MAX, -1), count = 0, usable = 0, total;
	struct bus *buses;

	if (!machine_has("/sys/class/i2c-dev"))
		start_module("i2c-dev");
	total = buses_list(&buses);
	*found = zalloc(total * ARRAY_SIZE(addresses) + 1, sizeof(**found));
	puts("Looking for a display on I2C.");
	for (const struct bus *bus = buses; bus < buses + total; bus++) {
		if (number >= 0 ? bus->number != number : bus->graphics)
			continue;
		usable++;
		if (!bus->usable)
			printf("  bus %d: cannot open /dev/i2c-%d\n", bus->number, bus->number);
		if (bus->usable || (address && number >= 0))
			count += look_at(bus, address, *found + count);
	}
	if (!usable && number >= 0)
		die("there is no I2C bus %d\n'i2cdetect -l' lists the buses.", number);
	if (!usable)
		die("this machine has no I2C bus\nPlug in a USB adapter, or turn the board's own on.");
	return count;
}

/* The AiP31068, ST7032 and ST7036 share 0x3e. None can be read, so the user must say which. */
static enum board ask_board(const struct plan *plan)
{
	static const enum board boards[] = { BOARD_AIP31068, BOARD_ST7032, BOARD_ST7036 };
	const char *titles[ARRAY_SIZE(boards) + 1] = {
		board_title(boards[0]), board_title(boards[1]), board_title(boards[2]),
		"an LCD with a backpack soldered to it",
	};
	size_t choice = 0;

	if (plan->was_saved && plan->saved.overlay == OVERLAY_ST7032)
		choice = 1 + line_int(&plan->saved, "st7036", false);
	choice = ask_choice("Several boards have this address, and cannot be told apart.",
			    titles, ARRAY_SIZE(titles), choice);
	return choice < ARRAY_SIZE(boards) ? boards[choice] : identify(plan->bus, plan->address);
}

static bool wants_two_enables(const struct args *args)
{
	int width = 0, height = 0;

	if (args->option[OPT_SIZE])
		parse_size("--size", args->option[OPT_SIZE], INT_MAX, &width, &height);
	return takes_two_enables(width, height);
}

static enum board work_out(const struct plan *plan)
{
	enum board board;

	if (!will("write to 0x%02x to work out the board; the rest takes the usual one",
		  plan->address))
		return plan->address == AIP31068_DEFAULT_ADDRESS ? BOARD_AIP31068 :
		       plan->address == SSD1311_DEFAULT_ADDRESS ? BOARD_SSD1311 : BOARD_PCF8574;
	if (plan->address == AIP31068_DEFAULT_ADDRESS)
		board = ask_board(plan);
	else
		board = identify(plan->bus, plan->address);
	/* A 40x4 has RW grounded, so it cannot answer. */
	if (board == BOARD_UNKNOWN && !plan->was_saved && wants_two_enables(plan->args))
		board = BOARD_PCF8574;
	if (board != BOARD_UNKNOWN)
		printf("Taking it for %s.\n", board_title(board));
	return board;
}

static void ask_light(struct plan *plan)
{
	static const uint8_t lights[] = AIP31068_LIGHT_ADDRESSES;

	if (!line_takes(&plan->line, "light") || plan->args->option[OPT_LIGHT] ||
	    line_get(&plan->line, "light", NULL))
		return;
	for (size_t i = 0; i < ARRAY_SIZE(lights); i++) {
		if (holder_of(plan->bus, lights[i]) || bus_look(plan->bus, lights[i]) != ANSWERS)
			continue;
		printf("A chip at 0x%02x may be the board's light; --light 0x%02x says so.\n",
		       lights[i], lights[i]);
		if (ask_yes(false, "May the driver write to it?")) {
			line_set(&plan->line, "light=0x%02x", lights[i]);
			return;
		}
	}
}

static bool is_same_board(const struct line *a, const struct line *b)
{
	struct layout one = line_layout(a), other = line_layout(b);

	return !strcmp(line_device_name(a), line_device_name(b)) &&
	       one.enable == other.enable && one.data[0] == other.data[0];
}

/* What the user has added to the old line stays, as far as it fits the board. */
static void choose_line(struct plan *plan, enum board board, bool named)
{
	static const char *const personal[] = {
		"label", "node", "lcd0", "lcd1", "lcd2", "lcd3", "refresh_ms", "idle_ms",
		"on_shutdown", "brightness",
	};
	struct line line = board_line(board);

	if (plan->was_saved && (board == BOARD_UNKNOWN || is_same_board(&line, &plan->saved))) {
		plan->line = plan->saved;
		if (named && line_layout(&line).light_low != line_layout(&plan->saved).light_low)
			line_set(&plan->line, "bl_active_low=%d", line_layout(&line).light_low);
		return;
	}
	plan->line = line;
	line_set_place(&plan->line, plan->bus->node, plan->address);
	for (size_t i = 0; i < ARRAY_SIZE(personal) && plan->was_saved; i++)
		if (line_get(&plan->saved, personal[i], NULL))
			line_set_value(&plan->line, personal[i],
				       line_get(&plan->saved, personal[i], NULL));
}

static void take_options(struct plan *plan)
{
	struct line found = plan->line;

	line_set_place(&found, plan->bus->node, plan->address);
	plan_take_options(plan);
	/* An MCP23008 has another usual address, so a line that names none may move with it. */
	if (!line_get(&plan->line, "addr", NULL) && strcmp(line_place(&plan->line), line_place(&found)))
		line_set_place(&plan->line, plan->bus->node, plan->address);
	if (strcmp(line_place(&plan->line), line_place(&found)))
		die_usage("addr= and bus= must be those of the chip that was found\n"
			  "Choose it with --address and --bus instead.");
	header_check(&plan->line, plan->args->option[OPT_CHIP]);
}

static void check_line(const struct line *line)
{
	struct wiring wiring;
	const char *wrong = wiring_read(&wiring, line);

	if (wrong)
		die_usage("%s", wrong);
}

/* Tries the options on a copy of the plan, so that wrong ones do not stop a running display. */
static void check_options_early(struct plan plan, enum board board)
{
	if (board == BOARD_UNKNOWN && !(display_of_device(plan.device) && plan.was_saved))
		return;
	choose_line(&plan, board, false);
	plan_take_options(&plan);
	supply_check(&plan, &plan.line);
}

static bool try_responder(struct plan *plan, const struct responder *responder, enum board board)
{
	bool named = board != BOARD_UNKNOWN;

	*plan = (struct plan){
		.args = plan->args, .line = board_line(board), .bus = responder->bus,
		.address = responder->address,
		.device = bus_device(responder->bus, responder->address),
	};
	if (*node_of_device(plan->device) && !plan_has_overlay(plan))
		die("this display is in the machine's device tree, which setup cannot change\n"
		    "'lcdctl size' and 'lcdctl rom' change it until the next boot.");
	line_set_place(&plan->line, plan->bus->node, plan->address);
	save_recall(plan);
	if (responder->borrowed) {
		plan->borrowed = true;
		plan->line = plan->saved;
		take_options(plan);
		check_line(&plan->line);
		return true;
	}
	check_options_early(*plan, board);
	stop_display(plan);

	if (!named)
		board = work_out(plan);
	if (board == BOARD_UNKNOWN && !plan->was_saved) {
		printf("No LCD answers at 0x%02x, so the chip is left as it was. If it is a display,\n"
		       "name it with --board. A 40x4 never answers: give --size 40x4.\n", plan->address);
		return false;
	}
	choose_line(plan, board, named);
	take_options(plan);
	plan_ask_controller(plan);
	supply_settle(plan);
	ask_light(plan);
	check_line(&plan->line);

	if (picture_settle(plan, !named))
		return true;
	if (!plan->fixed)
		stop_display(plan);
	puts("Check its supply against its datasheet, and never try a higher one than that names.\n"
	     "If it is another board or kind of display, name it with --board or --controller.");
	return false;
}

/* @chosen says that the options name this chip and no other. */
static bool is_wanted(const struct args *args, const struct responder *responder, bool chosen)
{
	if (!responder->borrowed)
		return !asking || chosen ||
		       ask_yes(false, "Is the chip at 0x%02x on bus %d your display, and may setup write to it?",
			       responder->address, responder->bus->number);
	if (dry_run || (chosen && args->option[OPT_REPLACE]))
		return true;
	printf("\nThe display at 0x%02x works as it is, but lcdterm's own overlay drives it faster.\n",
	       responder->address);
	if (!asking)
		puts("To replace its line, add --replace.");
	return ask_yes(false, "Replace its line?");
}

/* A dry run does not turn I2C on. If it is off, assume a backpack at the usual address. */
static struct responder assume_responder(const struct args *args, int address)
{
	struct bus *bus = zalloc(1, sizeof(*bus));

	bus->number = option_int(args, OPT_BUS, 0, INT_MAX, PI_HEADER_BUS);
	bus->sysfs = format(I2C_DEVICES "/i2c-%d", bus->number);
	bus->node = node_of_label("i2c_arm");
	address = address ?: PCF8574_DEFAULT_ADDRESS;
	printf("Would look for a display; the rest takes one at 0x%02x on bus %d\n",
	       address, bus->number);
	return (struct responder){ bus, address, false };
}

void find_on_i2c(struct plan *plan, enum board board)
{
	const struct args *args = plan->args;
	struct line given = board_line(BOARD_UNKNOWN);
	struct responder *found, assumed;
	int address, count = 1;

	if (args->option[OPT_ADDRESS])
		line_set_value(&given, "addr", args->option[OPT_ADDRESS]);
	address = line_int(&given, "addr", 0);
	if (!turn_i2c_on(args) || (dry_run && !machine_has("/sys/class/i2c-dev"))) {
		assumed = assume_responder(args, address);
		found = &assumed;
	} else {
		count = look(args, address, &found);
	}
	if (!count)
		die("no display answers on I2C\n"
		    "Check the board's supply, and that SDA and SCL are not swapped. On a Raspberry Pi\n"
		    "they are header pins 3 and 5. Some adapters cannot look for the boards at 0x3c to\n"
		    "0x3f; name those with --bus and --address.");

	if (!asking && !dry_run && (!address || count > 1))
		die_usage("--yes does not choose an address to write to\n"
			  "Give one of those above, as in --bus %d --address 0x%02x.",
			  found->bus->number, found->address);
	if (asking && !address)
		puts("\nThe same chips also switch relays and motors, which a test would disturb.");
	for (int i = 0; i < count; i++)
		if (is_wanted(args, &found[i], address && count == 1) &&
		    try_responder(plan, &found[i], board))
			return;
	die("no display has been set up");
}
