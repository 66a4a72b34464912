// SPDX-License-Identifier: GPL-2.0
#include <linux/bitops.h>
#include <linux/device.h>
#include <linux/export.h>
#include <linux/gpio/consumer.h>
#include <linux/minmax.h>
#include <linux/property.h>

#include "port.h"
#include "wait.h"

#define MAX_EDGE_LEAD_NS	1500

static int claim_line(struct device *dev, struct lcdterm_port *port, const char *name,
		      unsigned int n)
{
	const enum gpiod_flags flags = port->value & BIT(n) ? GPIOD_OUT_HIGH : GPIOD_OUT_LOW;
	struct gpio_desc *line = devm_gpiod_get_index(dev, name, n, flags);

	if (IS_ERR(line))
		return dev_err_probe(dev, PTR_ERR(line), "%s-gpios: entry %u %s\n", name, n,
				     PTR_ERR(line) == -EBUSY ? "is in use already" :
							       "is not available");

	port->lines[n] = line;
	port->active_low |= gpiod_is_active_low(line) ? BIT(n) : 0;
	port->sleeps |= gpiod_cansleep(line);
	return 0;
}

/* A read waits for queued writes, as a barrier does not. A GPIO chip that sleeps queues none. */
void lcdterm_port_flush(const struct lcdterm_port *port)
{
	if (port->width && !port->sleeps)
		gpiod_get_raw_value(port->lines[0]);
}
EXPORT_SYMBOL_GPL(lcdterm_port_flush);

/* gpiod_count() gives -ENOENT for a malformed list too. Only an empty one counts as absent. */
static bool has_list(struct device *dev, const char *name, const char *suffix)
{
	char property[32];

	snprintf(property, sizeof(property), "%s-%s", name, suffix);
	return device_property_count_u8(dev, property) > 0;
}

int devm_lcdterm_port_get(struct device *dev, struct lcdterm_port *port, const char *name,
			  unsigned long widths, u8 value)
{
	int count = gpiod_count(dev, name);

	if (count == -ENOENT && !has_list(dev, name, "gpios") && !has_list(dev, name, "gpio"))
		count = 0;
	if (count < 0)
		return dev_err_probe(dev, -EINVAL, "%s-gpios is malformed\n", name);
	if (!count && !(widths & BIT(0)))
		return dev_err_probe(dev, -EINVAL, "%s-gpios is missing\n", name);
	widths &= ~BIT(0);
	if (count && (count > LCDTERM_PORT_LINES || !(widths & BIT(count))))
		return dev_err_probe(dev, -EINVAL, "%s-gpios has %d lines, but takes %*pbl\n", name,
				     count, LCDTERM_PORT_LINES + 1, &widths);

	*port = (struct lcdterm_port){ .width = count, .value = value, .fastest_ns = U32_MAX };
	for (unsigned int n = 0; n < port->width; n++) {
		const int err = claim_line(dev, port, name, n);

		if (err)
			return err;
	}
	lcdterm_port_flush(port);
	return 0;
}
EXPORT_SYMBOL_GPL(devm_lcdterm_port_get);

bool lcdterm_port_set_nowait(struct lcdterm_port *port, u8 value)
{
	/* A panic may have cut the last call short, between one line and the next. */
	const u8 changed = (lcdterm_panicking ? ~0 : port->value ^ value) & (BIT(port->width) - 1);
	unsigned long levels = value;

	if (!changed)
		return false;
	port->value = value;

	/* An expander takes all its lines in one transfer; a Pi takes one line at a time anyway. */
	if (port->sleeps) {
		gpiod_set_array_value_cansleep(port->width, port->lines, NULL, &levels);
		return true;
	}

	for (unsigned int n = 0; n < port->width; n++)
		if (changed & BIT(n))
			gpiod_set_value(port->lines[n], !!(value & BIT(n)));
	return true;
}
EXPORT_SYMBOL_GPL(lcdterm_port_set_nowait);

/*
 * A GPIO call takes time, which already counts towards the pause between two edges. So the pause
 * is shortened by 3/4 of the fastest call seen, at most 1.5 us. The first calls are slow, from a
 * cold cache, so that lead grows by only 1 ns a strobe. A call that was slow gets none: if it had
 * to wake a Pi 5's link, its edge came at its very end.
 */
ktime_t lcdterm_port_end_strobe(struct lcdterm_port *port, ktime_t when)
{
	ktime_t now;

	lcdterm_spin_until(when);
	lcdterm_port_set(port, 0);
	now = lcdterm_now();

	port->fastest_ns = clamp_t(s64, now - when, 0, port->fastest_ns);
	port->usual_lead_ns = min3(port->usual_lead_ns + 1, port->fastest_ns / 4 * 3,
				   (u32)MAX_EDGE_LEAD_NS);
	port->edge_lead_ns = now - when < 2LL * port->fastest_ns ? port->usual_lead_ns : 0;
	return now + LCDTERM_TICK_NS - port->edge_lead_ns;
}
EXPORT_SYMBOL_GPL(lcdterm_port_end_strobe);

/* Unlike gpiod_direction_output(), the raw call does not set bias and drive again each time. */
int lcdterm_port_drive(struct lcdterm_port *port, u8 value)
{
	const u8 levels = value ^ port->active_low;

	/* A Pi's pin controller takes a mutex to set a direction, so a panic sets only levels. */
	if (lcdterm_panicking) {
		if (!port->released)
			lcdterm_port_set_nowait(port, value);
		return port->released ? -EBUSY : 0;
	}

	for (unsigned int n = 0; n < port->width; n++) {
		const int err = gpiod_direction_output_raw(port->lines[n], !!(levels & BIT(n)));

		if (err)
			return err;
	}
	port->value = value;
	port->released = false;
	return 0;
}
EXPORT_SYMBOL_GPL(lcdterm_port_drive);

int lcdterm_port_release(struct lcdterm_port *port)
{
	port->released = true;

	for (unsigned int n = 0; n < port->width; n++) {
		const int err = gpiod_direction_input(port->lines[n]);

		if (err)
			return err;
	}
	return 0;
}
EXPORT_SYMBOL_GPL(lcdterm_port_release);

int lcdterm_port_sample(const struct lcdterm_port *port, u8 mask)
{
	int value = 0;

	for (unsigned int n = 0; n < port->width; n++) {
		int level;

		if (!(mask & BIT(n)))
			continue;
		level = port->sleeps ? gpiod_get_value_cansleep(port->lines[n]) :
				       gpiod_get_value(port->lines[n]);
		if (level < 0)
			return level;
		value |= level << n;
	}
	return value;
}
EXPORT_SYMBOL_GPL(lcdterm_port_sample);
