// SPDX-License-Identifier: GPL-2.0
/*
 * A GPIO chip with modules on its lines. Like a Raspberry Pi's, it moves one
 * line at a time, and a line that is given back stays as it is.
 */
#include <linux/delay.h>
#include <linux/gpio/driver.h>
#include <linux/ktime.h>
#include <linux/mod_devicetable.h>
#include <linux/pinctrl/pinconf-generic.h>
#include <linux/property.h>

#include "compat.h"
#include "model.h"

/* The PCIe link of a Pi 5. No figure is known for its waking; this outlasts every bus interval. */
#define LINK_DOZE_NS	32000
#define LINK_WAKE_NS	5000
#define LINK_SPACING_NS	25

struct sim_gpio {
	struct gpio_chip chip;
	struct sim_host_state *host;
};

static struct sim_host_state *host_of(struct gpio_chip *chip)
{
	might_sleep_if(chip->can_sleep);
	return container_of(chip, struct sim_gpio, chip)->host;
}

static u64 with_bits(u64 word, u64 mask, bool set)
{
	return set ? word | mask : word & ~mask;
}

/* Lines that no consumer holds forget what an earlier test did with them. */
void gpio_connect(struct sim_module *m)
{
	struct sim_host_state *host = &sim_hosts[m->config.host];

	for (unsigned int line = 0; line < GPIO_LINES; line++) {
		if (!m->wires.pins_of_line[line] || (host->requested & BIT_ULL(line)))
			continue;
		host->outputs &= ~BIT_ULL(line);
		host->bias = with_bits(host->bias, BIT_ULL(line), m->config.pins_high);
	}
	m->wires.driven = wires_pins(m, host->outputs);
	m->wires.levels = wires_pins(m, host->levels);
	m->wires.bias = wires_pins(m, host->bias);
}

static s64 cross_link(struct sim_wires *w, s64 now)
{
	if (now - w->link_ns > LINK_DOZE_NS)
		w->link_ns = now + LINK_WAKE_NS;
	else
		w->link_ns = max(now, w->link_ns + LINK_SPACING_NS);
	return w->link_ns;
}

/* Reading the clock is the dearest part of a call, so it is left out unless time @matters. */
static __always_inline void arrive(struct sim_module *m, bool matters)
{
	m->count.activity++;
	m->bus.discount += m->config.call_ns;
	if (unlikely(m->config.posted))
		bus_advance(m, cross_link(&m->wires, ktime_get_ns()));
	else if (matters)
		bus_advance(m, ktime_get_ns());
}

/* Brings the modules on @line up to date with the chip's registers. */
static __always_inline void write_line(struct sim_host_state *host, unsigned int line)
{
	struct sim_module *m;

	list_for_each_entry(m, &host->modules, node) {
		struct sim_wires *w = &m->wires;
		u32 pins = w->pins_of_line[line];
		u32 driven, levels, bias;
		bool changed;

		if (!pins)
			continue;
		driven = with_bits(w->driven, pins, host->outputs & BIT_ULL(line));
		levels = with_bits(w->levels, pins, host->levels & BIT_ULL(line));
		bias = with_bits(w->bias, pins, host->bias & BIT_ULL(line));
		changed = (driven ^ w->driven) | (levels ^ w->levels) | (bias ^ w->bias);
		arrive(m, changed);
		w->bias = bias;
		if (changed)
			wires_drive(m, driven, levels);
	}
}

/* Sets or clears the line's bit in one of the host's registers. */
static void write_register(struct sim_host_state *host, u64 *reg, unsigned int line, bool set)
{
	unsigned long flags;

	spin_lock_irqsave(&sim_lock, flags);
	*reg = with_bits(*reg, BIT_ULL(line), set);
	write_line(host, line);
	spin_unlock_irqrestore(&sim_lock, flags);
}

static GPIO_SET_RESULT sim_gpio_set(struct gpio_chip *chip, unsigned int line, int value)
{
	struct sim_host_state *host = host_of(chip);

	write_register(host, &host->levels, line, value);
	return (GPIO_SET_RESULT)0;
}

static int sim_gpio_direction_input(struct gpio_chip *chip, unsigned int line)
{
	struct sim_host_state *host = host_of(chip);

	write_register(host, &host->outputs, line, false);
	return 0;
}

static int sim_gpio_direction_output(struct gpio_chip *chip, unsigned int line, int value)
{
	struct sim_host_state *host = host_of(chip);
	unsigned long flags;

	spin_lock_irqsave(&sim_lock, flags);
	host->levels = with_bits(host->levels, BIT_ULL(line), value);
	host->outputs |= BIT_ULL(line);
	write_line(host, line);
	spin_unlock_irqrestore(&sim_lock, flags);
	return 0;
}

static int sim_gpio_set_config(struct gpio_chip *chip, unsigned int line, unsigned long config)
{
	enum pin_config_param param = pinconf_to_config_param(config);
	struct sim_host_state *host = host_of(chip);

	if (param != PIN_CONFIG_BIAS_PULL_UP && param != PIN_CONFIG_BIAS_PULL_DOWN &&
	    param != PIN_CONFIG_BIAS_DISABLE)
		return -ENOTSUPP;
	write_register(host, &host->bias, line, param == PIN_CONFIG_BIAS_PULL_UP);
	return 0;
}

static int sim_gpio_get(struct gpio_chip *chip, unsigned int line)
{
	struct sim_host_state *host = host_of(chip);
	bool answered = false, level;
	struct sim_module *m;
	unsigned long flags;
	s64 done_ns = 0;

	spin_lock_irqsave(&sim_lock, flags);
	level = (host->outputs & BIT_ULL(line) ? host->levels : host->bias) & BIT_ULL(line);
	list_for_each_entry(m, &host->modules, node) {
		u32 pins = m->wires.pins_of_line[line];

		if (!pins)
			continue;
		arrive(m, pins & m->bus.drive);
		done_ns = max(done_ns, m->wires.link_ns);
		/* On a shared line, a module that drives it wins over one that only pulls. */
		if (!answered)
			level = wires_sample(m, pins);
		answered |= pins & m->bus.drive;
	}
	spin_unlock_irqrestore(&sim_lock, flags);

	/* A read stalls the CPU until the writes before it have landed. */
	while (done_ns && ktime_get_ns() < done_ns)
		ndelay(LINK_SPACING_NS);
	return level;
}

static int sim_gpio_get_direction(struct gpio_chip *chip, unsigned int line)
{
	struct sim_host_state *host = host_of(chip);
	unsigned long flags;
	bool output;

	spin_lock_irqsave(&sim_lock, flags);
	output = host->outputs & BIT_ULL(line);
	spin_unlock_irqrestore(&sim_lock, flags);
	return output ? GPIO_LINE_DIRECTION_OUT : GPIO_LINE_DIRECTION_IN;
}

static void set_requested(struct gpio_chip *chip, unsigned int line, bool requested)
{
	struct sim_host_state *host = host_of(chip);
	unsigned long flags;

	spin_lock_irqsave(&sim_lock, flags);
	host->requested = with_bits(host->requested, BIT_ULL(line), requested);
	spin_unlock_irqrestore(&sim_lock, flags);
}

static int sim_gpio_request(struct gpio_chip *chip, unsigned int line)
{
	set_requested(chip, line, true);
	return 0;
}

static void sim_gpio_free(struct gpio_chip *chip, unsigned int line)
{
	set_requested(chip, line, false);
}

static int sim_gpio_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct sim_gpio *gpio;

	gpio = devm_kzalloc(dev, sizeof(*gpio), GFP_KERNEL);
	if (!gpio)
		return -ENOMEM;
	gpio->host = sim_host_of(dev);
	if (IS_ERR(gpio->host))
		return PTR_ERR(gpio->host);

	gpio->chip = (struct gpio_chip){
		.label = dev_name(dev),
		.parent = dev,
		.owner = THIS_MODULE,
		.base = -1,
		.ngpio = GPIO_LINES,
		.can_sleep = device_property_read_bool(dev, "lcdterm,sleeps"),
		.request = sim_gpio_request,
		.free = sim_gpio_free,
		.get_direction = sim_gpio_get_direction,
		.direction_input = sim_gpio_direction_input,
		.direction_output = sim_gpio_direction_output,
		.get = sim_gpio_get,
		.set = sim_gpio_set,
		.set_config = sim_gpio_set_config,
	};
	return devm_gpiochip_add_data(dev, &gpio->chip, NULL);
}

static const struct of_device_id sim_gpio_ids[] = {
	{ .compatible = "lcdterm,sim-gpio" },
	{ }
};

struct platform_driver sim_gpio_driver = {
	.driver = { .name = "lcdsim-gpio", .of_match_table = sim_gpio_ids },
	.probe = sim_gpio_probe,
};
