// SPDX-License-Identifier: GPL-2.0
#include <linux/bits.h>
#include <linux/delay.h>
#include <linux/kernel.h>

#include "bus.h"
#include "lib/trace.h"

#define SETUP_NS	100	/* tCDS */
#define PULSE_NS	80	/* tWR, which covers tDS */
#define ACCESS_NS	150	/* tACC, which covers tRD */
#define HOLD_NS		50	/* tOH, which covers tDH and tCDH */

#define RESET_US	1000
#define POWER_UP_MS	50	/* for an RC network on RESET to let go */

#define ONE_LINE	BIT(1)
#define OPTIONAL	(BIT(0) | ONE_LINE)

int devm_t6963c_bus_init(struct device *dev, struct t6963c_bus *bus, bool narrow_font)
{
	/* The strobes come first, so that the module is off the bus before we drive it. */
	const struct {
		struct lcdterm_port *port;
		const char *name;
		unsigned long widths;
		u8 value;
	} ports[] = {
		{ &bus->ce, "ce", OPTIONAL },
		{ &bus->rd, "rd", OPTIONAL },
		{ &bus->wr, "wr", ONE_LINE },
		{ &bus->reset, "reset", OPTIONAL },
		{ &bus->cd, "cd", ONE_LINE },
		{ &bus->data, "data", BIT(8) },
		{ &bus->fs, "fs", OPTIONAL, narrow_font },
		{ &bus->backlight, "backlight", OPTIONAL, 1 },
	};
	unsigned int i;
	int ret;

	bus->dev = dev;
	for (i = 0; i < ARRAY_SIZE(ports); i++) {
		ret = devm_lcdterm_port_get(dev, ports[i].port, ports[i].name, ports[i].widths,
					    ports[i].value);
		if (ret)
			return ret;
	}
	return 0;
}

void t6963c_bus_power_up(struct t6963c_bus *bus)
{
	if (!bus->reset.width) {
		msleep(POWER_UP_MS);
		return;
	}

	lcdterm_port_set(&bus->reset, 1);
	fsleep(RESET_US);
	lcdterm_port_set(&bus->reset, 0);
	fsleep(RESET_US);
}

static void select_register(struct t6963c_bus *bus, bool is_data)
{
	if (lcdterm_port_set(&bus->cd, !is_data))
		bus->selected_at = lcdterm_after(SETUP_NS);
}

static void begin_strobe(struct t6963c_bus *bus, struct lcdterm_port *strobe, ktime_t earliest)
{
	lcdterm_port_set(&bus->ce, 1);
	lcdterm_wait_until(&bus->pacer, max(earliest, bus->selected_at));
	lcdterm_port_set(strobe, 1);
}

static void end_strobe(struct lcdterm_port *strobe)
{
	lcdterm_port_set(strobe, 0);
	lcdterm_hold(HOLD_NS);
}

int t6963c_bus_write(struct t6963c_bus *bus, bool is_data, u8 byte, ktime_t earliest)
{
	int ret;

	select_register(bus, is_data);
	if (bus->data.released) {
		ret = lcdterm_port_drive(&bus->data, byte);
		if (ret)
			return ret;
	} else {
		lcdterm_port_post(&bus->data, byte);
	}

	begin_strobe(bus, &bus->wr, earliest);
	lcdterm_hold(PULSE_NS);
	end_strobe(&bus->wr);

	trace_lcdterm_write(bus->dev, is_data, byte);
	return 0;
}

int t6963c_bus_read(struct t6963c_bus *bus, bool is_data, u8 mask, ktime_t earliest)
{
	int ret;

	select_register(bus, is_data);
	if (!bus->data.released) {
		ret = lcdterm_port_release(&bus->data);
		if (ret)
			return ret;
	}

	begin_strobe(bus, &bus->rd, earliest);
	lcdterm_hold(ACCESS_NS);
	ret = lcdterm_port_get(&bus->data, mask);
	end_strobe(&bus->rd);

	if (ret >= 0)
		trace_lcdterm_read(bus->dev, is_data, ret);
	return ret;
}

void t6963c_bus_deselect(struct t6963c_bus *bus)
{
	lcdterm_port_set(&bus->ce, 0);
}
