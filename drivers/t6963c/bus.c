// SPDX-License-Identifier: GPL-2.0
#include <linux/bits.h>
#include <linux/kernel.h>

#include "bus.h"
#include "lib/trace.h"

#define SETUP_NS	100	/* tCDS */
#define PULSE_NS	80	/* tWR, which covers tDS */
#define ACCESS_NS	150	/* tACC, which covers tRD */
#define HOLD_NS		50	/* tOH, which covers tDH and tCDH */

#define RESET_NS	NSEC_PER_MSEC
#define POWER_UP_NS	(50 * NSEC_PER_MSEC)	/* for an RC network on RESET to let go */

#define ONE_LINE	BIT(1)
#define OPTIONAL	(BIT(0) | ONE_LINE)

int devm_t6963c_bus_init(struct device *dev, struct t6963c_bus *bus, bool narrow_font)
{
	/* The strobes come first, so that the LCD is off the bus before we drive it. */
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
	};

	bus->dev = dev;
	for (unsigned int i = 0; i < ARRAY_SIZE(ports); i++) {
		const int err = devm_lcdterm_port_get(dev, ports[i].port, ports[i].name,
						      ports[i].widths, ports[i].value);

		if (err)
			return err;
		bus->sleeps |= ports[i].port->sleeps;
	}
	return 0;
}

void t6963c_bus_power_up(struct t6963c_bus *bus)
{
	lcdterm_port_set(&bus->reset, 1);
	lcdterm_wait_until(lcdterm_after(bus->reset.width ? RESET_NS : POWER_UP_NS));
	lcdterm_port_set(&bus->reset, 0);
	lcdterm_wait_until(lcdterm_after(RESET_NS));
}

static void select_register(struct t6963c_bus *bus, bool is_data)
{
	if (lcdterm_port_set(&bus->cd, !is_data))
		bus->selected_at = lcdterm_after(SETUP_NS);
}

static void begin_strobe(struct t6963c_bus *bus, struct lcdterm_port *strobe, ktime_t earliest)
{
	lcdterm_port_set(&bus->ce, 1);
	lcdterm_wait_until(max(earliest, bus->selected_at));
	lcdterm_port_set(strobe, 1);
}

/* The controller takes a byte as WR rises. So WR falls early, by one GPIO call and two pulses. */
static void strobe_write(struct t6963c_bus *bus, ktime_t earliest)
{
	begin_strobe(bus, &bus->wr, earliest - bus->wr.edge_lead_ns * 4 / 3 - 2 * PULSE_NS);
	bus->ending = max(earliest, lcdterm_after(PULSE_NS));
	bus->ended = lcdterm_port_end_strobe(&bus->wr, bus->ending);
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
		lcdterm_port_set_nowait(&bus->data, byte);
	}

	strobe_write(bus, earliest);
	lcdterm_hold(HOLD_NS);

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
	ret = lcdterm_port_sample(&bus->data, mask);
	bus->ending = lcdterm_now();
	lcdterm_port_set(&bus->rd, 0);
	bus->ended = lcdterm_after(0);
	lcdterm_hold(HOLD_NS);

	if (ret >= 0)
		trace_lcdterm_read(bus->dev, is_data, ret);
	return ret;
}

void t6963c_bus_deselect(struct t6963c_bus *bus)
{
	/* Only a panic leaves one of these three asserted. */
	lcdterm_port_set(&bus->reset, 0);
	lcdterm_port_set(&bus->wr, 0);
	lcdterm_port_set(&bus->rd, 0);
	lcdterm_port_set(&bus->ce, 0);

	/* A panic cannot make the lines outputs, so do it now. The next write reports a failure. */
	if (bus->data.released)
		lcdterm_port_drive(&bus->data, bus->data.value);
}
