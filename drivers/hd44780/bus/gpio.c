// SPDX-License-Identifier: GPL-2.0
/* An HD44780 LCD on GPIO lines. Writes are queued, and made many at a time from a timer. */
#include <linux/minmax.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/property.h>

#include <lcdterm.h>

#include "bus.h"
#include "lib/port.h"
#include "lib/wait.h"

/* The worst limits of the LCM1602A, PCM1602K, C402A and RC1602B. */
#define CYCLE_NS	1200	/* from one rise of E to the next */
#define PULSE_NS	450	/* E high; covers data set-up (195) and read access (360) */
#define SETUP_NS	100	/* RS and RW before E rises */
#define HOLD_NS		20	/* RS, RW and data after E falls */

/* The most that E is raised early by. A Pi 5 takes some us to wake its link to the pins. */
#define MAX_LEAD_NS	8000

/* What a byte may take with its wait on a slow Pi, and on a GPIO expander at 100 kHz. */
#define BYTE_NS		(300 * NSEC_PER_USEC)
#define SLEEPY_BYTE_NS	(1500 * NSEC_PER_USEC)

/* About 1 ms of strobes on a 4-bit bus. A newer screen has to wait for those that are queued. */
#define MAX_QUEUED	32

/* A write, and the pause that follows it. */
struct strobe {
	u8 enables;
	bool rs;
	u8 value;
	u32 pause_ns;
};

struct gpio_bus {
	struct hd44780_bus bus;
	struct lcdterm_port enable;	/* E, and E2 of a 40x4 */
	struct lcdterm_port rs;
	struct lcdterm_port rw;		/* optional */
	struct lcdterm_port data;	/* DB4-7 or DB0-7 */
	struct strobe queue[MAX_QUEUED];
	unsigned int queued;
	unsigned int next;		/* the first in the queue that is not yet made */
	struct lcdterm_strobe_timer timer;	/* makes the strobes, unless the lines sleep */
	ktime_t may_rise;		/* when the cycle and set-up times let E rise */
	ktime_t held;			/* when the hold time after the last strobe is over */
	ktime_t fell;			/* when the pause after that strobe starts */
	ktime_t ready;			/* and when it ends */
	u32 lead_ns;			/* how long it took to raise E after the last pause */
};

static struct gpio_bus *to_gpio(struct hd44780_bus *bus)
{
	return container_of(bus, struct gpio_bus, bus);
}

static void set_address(struct gpio_bus *gpio, struct lcdterm_port *port, bool level)
{
	if (lcdterm_port_set(port, level))
		gpio->may_rise = max(gpio->may_rise, lcdterm_after(SETUP_NS));
}

/* Returns when E may fall. */
static ktime_t raise_enable(struct gpio_bus *gpio, u8 enables)
{
	ktime_t rose;

	lcdterm_port_set(&gpio->enable, enables);
	rose = lcdterm_after(0);
	gpio->may_rise = rose + CYCLE_NS;
	return rose + PULSE_NS;
}

static void drop_enable(struct gpio_bus *gpio, ktime_t when)
{
	gpio->fell = lcdterm_port_end_strobe(&gpio->enable, when);
	gpio->held = gpio->fell + gpio->enable.edge_lead_ns + HOLD_NS;
}

/* Sets RS and the data during the pause. Returns when to raise E. */
static ktime_t prepare_write(struct gpio_bus *gpio)
{
	const struct strobe *strobe = &gpio->queue[gpio->next];

	lcdterm_spin_until(gpio->held);
	lcdterm_port_set_nowait(&gpio->data, strobe->value);
	set_address(gpio, &gpio->rs, strobe->rs);
	/* The controller takes the value as E falls, so E may rise before the pause is over. */
	return max(gpio->may_rise, gpio->ready - PULSE_NS - gpio->lead_ns);
}

static ktime_t make_write(struct lcdterm_strobe_timer *timer)
{
	struct gpio_bus *gpio = container_of(timer, struct gpio_bus, timer);
	const struct strobe *strobe = &gpio->queue[gpio->next++];
	const bool paused = ktime_after(gpio->ready, gpio->may_rise);
	const ktime_t began = paused ? lcdterm_now() : 0;
	const ktime_t may_fall = raise_enable(gpio, strobe->enables);

	if (paused)
		gpio->lead_ns = min_t(s64, may_fall - PULSE_NS - began, MAX_LEAD_NS);
	gpio->bus.started = max(may_fall, gpio->ready);
	drop_enable(gpio, gpio->bus.started);
	gpio->ready = gpio->fell + strobe->pause_ns;
	return gpio->next < gpio->queued ? prepare_write(gpio) : 0;
}

/* After a read, takes the data lines back. */
static int turn_to_write(struct gpio_bus *gpio, u8 value)
{
	if (!gpio->data.released)
		return 0;
	lcdterm_spin_until(gpio->held);
	set_address(gpio, &gpio->rw, 0);
	return lcdterm_port_drive(&gpio->data, value);
}

static int send_queue(struct gpio_bus *gpio)
{
	const int err = gpio->queued ? turn_to_write(gpio, gpio->queue[0].value) : 0;
	ktime_t due = gpio->queued && !err ? prepare_write(gpio) : 0;

	if (gpio->bus.atomic)
		lcdterm_strobe_timer_run(&gpio->timer, due);
	else
		for (; due; due = make_write(&gpio->timer))
			lcdterm_wait_until(due);

	gpio->queued = 0;
	gpio->next = 0;
	return err;
}

/* A full queue is sent at the next write, since only then is the pause at its end known. */
static int gpio_write(struct hd44780_bus *bus, u8 enables, bool rs, u8 value)
{
	struct gpio_bus *gpio = to_gpio(bus);
	const int err = gpio->queued == MAX_QUEUED ? send_queue(gpio) : 0;

	gpio->queue[gpio->queued++] = (struct strobe){ enables, rs, value };
	return err;
}

static int gpio_read(struct hd44780_bus *bus, u8 enable, bool rs, u8 mask)
{
	struct gpio_bus *gpio = to_gpio(bus);
	int ret = send_queue(gpio);

	lcdterm_spin_until(gpio->held);
	if (!ret && !gpio->data.released)
		ret = lcdterm_port_release(&gpio->data);
	if (ret)
		return ret;
	set_address(gpio, &gpio->rw, 1);
	set_address(gpio, &gpio->rs, rs);

	lcdterm_wait_until(max(gpio->may_rise, gpio->ready));
	lcdterm_spin_until(raise_enable(gpio, enable));
	ret = lcdterm_port_sample(&gpio->data, mask);
	bus->sampled = lcdterm_now();
	if (rs)
		bus->started = bus->sampled;
	drop_enable(gpio, bus->sampled);
	/* Sampling has made the pulse longer, and that must not come out of E's time low. */
	gpio->may_rise = gpio->held + CYCLE_NS - PULSE_NS;
	return ret;
}

static void gpio_pause(struct hd44780_bus *bus, u32 ns)
{
	struct gpio_bus *gpio = to_gpio(bus);

	if (gpio->queued) {
		struct strobe *last = &gpio->queue[gpio->queued - 1];

		last->pause_ns = max(last->pause_ns, ns);
	} else {
		gpio->ready = max_t(ktime_t, gpio->ready, ktime_add_ns(gpio->fell, ns));
	}
}

static int gpio_flush(struct hd44780_bus *bus)
{
	struct gpio_bus *gpio = to_gpio(bus);
	const int err = send_queue(gpio);

	lcdterm_wait_until(max(gpio->ready + gpio->enable.edge_lead_ns, gpio->held));
	return err ?: turn_to_write(gpio, gpio->data.value);
}

/* A write to an expander can fail unseen, so every line is set afresh. */
static int gpio_recover(struct hd44780_bus *bus)
{
	struct gpio_bus *gpio = to_gpio(bus);
	const int err = lcdterm_port_drive(&gpio->enable, 0);

	gpio->queued = 0;
	gpio->next = 0;
	lcdterm_port_flush(&gpio->enable);
	gpio->fell = lcdterm_after(0);
	lcdterm_hold(HOLD_NS);
	return err ?: lcdterm_port_drive(&gpio->rw, 0) ?: lcdterm_port_drive(&gpio->rs, 0) ?:
	       lcdterm_port_drive(&gpio->data, 0);
}

static const struct hd44780_bus_ops gpio_ops = {
	.recover = gpio_recover,
	.write = gpio_write,
	.read = gpio_read,
	.pause = gpio_pause,
	.flush = gpio_flush,
};

/* A line keeps its level when it is given back, and an error may have left RW high. */
static void lower_rw(void *data)
{
	struct gpio_bus *gpio = data;

	lcdterm_port_set(&gpio->rw, 0);
}

static int gpio_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct gpio_bus *gpio = devm_kzalloc(dev, sizeof(*gpio), GFP_KERNEL);
	bool sleeps;
	int err;

	if (!gpio)
		return -ENOMEM;

	/* E goes low first: with all pins high, the LCD is driving the data lines. */
	err = devm_lcdterm_port_get(dev, &gpio->enable, "enable", BIT(1) | BIT(2), 0);
	if (err)
		return err;
	lcdterm_hold(HOLD_NS);

	err = devm_lcdterm_port_get(dev, &gpio->rw, "rw", BIT(0) | BIT(1), 0) ?:
	      devm_lcdterm_port_get(dev, &gpio->rs, "rs", BIT(1), 0) ?:
	      devm_lcdterm_port_get(dev, &gpio->data, "data", BIT(4) | BIT(8), 0) ?:
	      devm_add_action_or_reset(dev, lower_rw, gpio);
	if (err)
		return err;

	lcdterm_strobe_timer_init(&gpio->timer, make_write);
	sleeps = gpio->enable.sleeps || gpio->rw.sleeps || gpio->rs.sleeps || gpio->data.sleeps;
	gpio->bus = (struct hd44780_bus){
		.ops = &gpio_ops,
		.dev = dev,
		.advice = "check its supply and the wiring of E, RW and the data lines",
		.write_ns = sleeps ? SLEEPY_BYTE_NS : BYTE_NS,
		.nr_enables = gpio->enable.width,
		.eight_bit = gpio->data.width == 8,
		.has_rw = gpio->rw.width,
		.atomic = !sleeps,
		.in_tree_node = device_property_match_string(dev, "compatible",
							     "lcdterm,hd44780") < 0,
	};
	return devm_lcdterm_hd44780_register(&gpio->bus);
}

static void gpio_shutdown(struct platform_device *pdev)
{
	lcdterm_shutdown(&pdev->dev);
}

static const struct of_device_id gpio_of_match[] = {
	{ .compatible = "lcdterm,hd44780" },
	{ .compatible = "hit,hd44780" },
	{}
};
MODULE_DEVICE_TABLE(of, gpio_of_match);

static struct platform_driver gpio_driver = {
	.driver = {
		.name = "lcdterm-hd44780",
		.of_match_table = gpio_of_match,
		.pm = pm_sleep_ptr(&lcdterm_pm_ops),
	},
	.probe = gpio_probe,
	.shutdown = gpio_shutdown,
};
module_platform_driver(gpio_driver);

MODULE_DESCRIPTION("lcdterm bus for character modules on GPIO lines");
MODULE_LICENSE("GPL");
