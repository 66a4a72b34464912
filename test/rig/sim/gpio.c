// SPDX-License-Identifier: GPL-2.0
/*
 * A GPIO chip with modules on its lines. Like a Raspberry Pi's, it moves one
 * line at a time, and a line that is given back stays as it is.
 */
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

#define PULLED_UP	GENMASK_ULL(8, 0)

/*
 * How long a read of a register stalls the CPU, and how many a change of direction takes. A write
 * is over sooner than the simulator's own work. The BCM2835's time is an estimate.
 */
static const struct {
	u16 read_ns, turn_reads;
} profiles[SIM_NR_PROFILES] = {
	[SIM_BCM2835]	= { 70, 1 },
	[SIM_PI5]	= { 1000, 3 },
};

/* Those that follow the first write of a change of direction on a Pi 5. */
#define TURN_WRITES	4

struct sim_gpio {
	struct gpio_chip chip;
	struct sim_host_state *host;
};

static struct sim_host_state *host_of(struct gpio_chip *chip)
{
	might_sleep_if(chip->can_sleep);
	WARN_ONCE(chip->can_sleep && sim_panicked, "a chip that sleeps is used in a panic");
	return container_of(chip, struct sim_gpio, chip)->host;
}

static u64 with_bits(u64 word, u64 mask, bool set)
{
	return set ? word | mask : word & ~mask;
}

/* One, but for a guest that has been told that its timer is faster. */
static unsigned int instructions_per_ns = 1;

/* The guest is arm64. To watch the clock would slow QEMU down. */
static void stall(s64 ns)
{
	s64 instructions = ns * instructions_per_ns;

	if (instructions > 0)
		asm volatile("1: subs %0, %0, #2; b.gt 1b" : "+r" (instructions) : : "cc");
}

static void calibrate_stall(void)
{
	const u32 ns = 50000;
	unsigned long flags;
	u32 took;

	local_irq_save(flags);
	took = ktime_get_ns();
	stall(ns);
	took = ktime_get_ns() - took;
	local_irq_restore(flags);
	instructions_per_ns = max(DIV_ROUND_CLOSEST(instructions_per_ns * ns, took), 1U);
}

/* Lines that no consumer holds forget what an earlier test did with them. */
void gpio_connect(struct sim_module *m)
{
	struct sim_host_state *host = &sim_hosts[m->config.host];
	struct sim_config *config = &m->config;

	config->posted |= config->profile == SIM_PI5;
	config->read_ns = config->read_ns ?: profiles[config->profile].read_ns;
	m->wires.turn_ns = profiles[config->profile].turn_reads * config->read_ns;

	for (unsigned int line = 0; line < GPIO_LINES; line++) {
		if (!m->wires.pins_of_line[line] || (host->requested & BIT_ULL(line)))
			continue;
		host->outputs &= ~BIT_ULL(line);
		host->bias = with_bits(host->bias, BIT_ULL(line),
				       config->pins_high || (PULLED_UP & BIT_ULL(line)));
	}
	m->wires.driven = wires_pins(m, host->outputs);
	m->wires.levels = wires_pins(m, host->levels);
	m->wires.bias = wires_pins(m, host->bias);
}

void gpio_find_owners(struct sim_host_state *host)
{
	for (unsigned int line = 0; line < GPIO_LINES; line++) {
		struct sim_module *m, *owner = NULL;
		unsigned int count = 0;

		list_for_each_entry(m, &host->modules, node) {
			if (!m->wires.pins_of_line[line])
				continue;
			owner = count++ || m->config.posted || m->config.call_ns ? NULL : m;
		}
		WRITE_ONCE(host->owners[line], owner);
	}
}

static s64 cross_link(struct sim_module *m, s64 now)
{
	const unsigned int every = m->config.dozes_every;
	struct sim_wires *w = &m->wires;

	if (now - w->link_ns > LINK_DOZE_NS || (every && m->count.activity % every == 0))
		w->link_ns = max(now, w->link_ns) + (m->config.wake_ns ?: LINK_WAKE_NS);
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
		bus_advance(m, cross_link(m, ktime_get_ns()));
	else if (matters)
		bus_advance(m, ktime_get_ns());
}

static __always_inline void write_pins(struct sim_module *m, u32 pins, u32 driven, u32 levels)
{
	struct sim_wires *w = &m->wires;

	if (driven == w->driven && levels == w->levels) {
		arrive(m, false);
	} else if (!(pins & ~DATA_PINS) && !w->faulty && bus_is_resting(&m->bus)) {
		arrive(m, false);
		w->driven = driven;
		w->levels = levels;
		m->bus.levels = wires_sound_levels(w);
	} else {
		arrive(m, true);
		wires_drive(m, driven, levels);
	}
}

/* A read comes back @ns after the writes before it have landed. Returns how long that is from now. */
static s64 await_reads(struct sim_module *m, u32 ns)
{
	if (!m->config.posted)
		return ns;
	m->wires.link_ns += ns;
	return m->wires.link_ns - ktime_get_ns();
}

enum direction { SAME_DIRECTION, INPUT, OUTPUT };

static __always_inline void write_line(struct gpio_chip *chip, unsigned int line,
				       enum direction direction, bool level)
{
	struct sim_host_state *host = host_of(chip);
	struct sim_module *m;
	unsigned long flags;
	s64 stall_ns = 0;

	/* On a Pi it goes through the pin controller, which takes a mutex. */
	WARN_ONCE(direction != SAME_DIRECTION && sim_panicked, "a direction is set in a panic");

	spin_lock_irqsave(&sim_lock, flags);
	if (direction != SAME_DIRECTION)
		host->outputs = with_bits(host->outputs, BIT_ULL(line), direction == OUTPUT);
	if (direction != INPUT)
		host->levels = with_bits(host->levels, BIT_ULL(line), level);

	list_for_each_entry(m, &host->modules, node) {
		u32 pins = m->wires.pins_of_line[line];
		u32 driven = m->wires.driven, levels = m->wires.levels;

		if (!pins)
			continue;
		if (direction != SAME_DIRECTION)
			driven = with_bits(driven, pins, direction == OUTPUT);
		if (direction != INPUT)
			levels = with_bits(levels, pins, level);
		write_pins(m, pins, driven, levels);
		if (direction != SAME_DIRECTION && m->wires.turn_ns)
			stall_ns = await_reads(m, m->wires.turn_ns +
					       m->config.posted * TURN_WRITES * LINK_SPACING_NS);
	}
	spin_unlock_irqrestore(&sim_lock, flags);
	stall(stall_ns);
}

static GPIO_SET_RESULT sim_gpio_set(struct gpio_chip *chip, unsigned int line, int value)
{
	write_line(chip, line, SAME_DIRECTION, value);
	return (GPIO_SET_RESULT)0;
}

static int sim_gpio_direction_input(struct gpio_chip *chip, unsigned int line)
{
	write_line(chip, line, INPUT, false);
	return 0;
}

static int sim_gpio_direction_output(struct gpio_chip *chip, unsigned int line, int value)
{
	write_line(chip, line, OUTPUT, value);
	return 0;
}

static int sim_gpio_set_config(struct gpio_chip *chip, unsigned int line, unsigned long config)
{
	enum pin_config_param param = pinconf_to_config_param(config);
	bool up = param == PIN_CONFIG_BIAS_PULL_UP;
	struct sim_host_state *host = host_of(chip);
	struct sim_module *m;
	unsigned long flags;

	if (!up && param != PIN_CONFIG_BIAS_PULL_DOWN && param != PIN_CONFIG_BIAS_DISABLE)
		return -ENOTSUPP;

	spin_lock_irqsave(&sim_lock, flags);
	host->bias = with_bits(host->bias, BIT_ULL(line), up);
	list_for_each_entry(m, &host->modules, node) {
		struct sim_wires *w = &m->wires;

		if (!w->pins_of_line[line])
			continue;
		arrive(m, true);
		w->bias = with_bits(w->bias, w->pins_of_line[line], up);
		wires_drive(m, w->driven, w->levels);
	}
	spin_unlock_irqrestore(&sim_lock, flags);
	return 0;
}

static noinline int read_line(struct sim_host_state *host, unsigned int line)
{
	bool answered = false, level;
	struct sim_module *m;
	unsigned long flags;
	s64 stall_ns = 0;

	spin_lock_irqsave(&sim_lock, flags);
	level = (host->outputs & BIT_ULL(line) ? host->levels : host->bias) & BIT_ULL(line);
	level &= !(host->grounded & BIT_ULL(line));
	list_for_each_entry(m, &host->modules, node) {
		u32 pins = m->wires.pins_of_line[line];

		if (!pins)
			continue;
		arrive(m, (pins & m->bus.drive) && m->bus.clock < m->bus.data_valid);
		/* On a shared line, a module that drives it wins over one that only pulls. */
		if (!answered)
			level = wires_sample(m, pins);
		answered |= pins & m->bus.drive;
		stall_ns = max(stall_ns, await_reads(m, m->config.read_ns));
	}
	spin_unlock_irqrestore(&sim_lock, flags);
	stall(stall_ns);
	return level;
}

/*
 * Drivers read an output back after each change, which on a real chip is one load.
 * So this case takes no lock: sockets outlive the chip, and a lost count does no harm.
 */
static int sim_gpio_get(struct gpio_chip *chip, unsigned int line)
{
	struct sim_host_state *host = host_of(chip);
	struct sim_module *m = READ_ONCE(host->owners[line]);
	u32 pins = m ? m->wires.pins_of_line[line] : 0;

	if (!pins || !(pins & m->wires.driven) || (pins & m->bus.drive) || m->wires.faulty)
		return read_line(host, line);
	m->count.activity++;
	stall(m->config.read_ns);
	return !!(pins & m->wires.levels);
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
	calibrate_stall();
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
	return switches_add_chip(gpio->host, &gpio->chip);
}

static const struct of_device_id sim_gpio_ids[] = {
	{ .compatible = "lcdterm,sim-gpio" },
	{ }
};

struct platform_driver sim_gpio_driver = {
	.driver = { .name = "lcdsim-gpio", .of_match_table = sim_gpio_ids },
	.probe = sim_gpio_probe,
};
