// SPDX-License-Identifier: GPL-2.0
/* Switches from a GPIO chip's lines to ground, and the interrupts that their edges raise. */
#include <linux/delay.h>
#include <linux/gpio/driver.h>
#include <linux/irq.h>
#include <linux/mutex.h>

#include "model.h"

/* A contact that has just moved springs back for these times, and holds for as long between. */
static const u16 bounces_us[] = { 900, 400, 150 };

/* Guards each host's chip. Taken before sim_lock. */
static DEFINE_MUTEX(chip_lock);

static void mask(struct irq_data *data)
{
	gpiochip_disable_irq(irq_data_get_irq_chip_data(data), irqd_to_hwirq(data));
}

static void unmask(struct irq_data *data)
{
	gpiochip_enable_irq(irq_data_get_irq_chip_data(data), irqd_to_hwirq(data));
}

static int set_type(struct irq_data *data, unsigned int type)
{
	return type & IRQ_TYPE_LEVEL_MASK ? -EINVAL : 0;
}

static const struct irq_chip edges = {
	.name = "lcdsim",
	.irq_mask = mask,
	.irq_unmask = unmask,
	.irq_set_type = set_type,
	.flags = IRQCHIP_IMMUTABLE,
	GPIOCHIP_IRQ_RESOURCE_HELPERS,
};

static void forget_chip(void *data)
{
	struct sim_host_state *host = data;

	mutex_lock(&chip_lock);
	host->chip = NULL;
	mutex_unlock(&chip_lock);
}

int switches_add_chip(struct sim_host_state *host, struct gpio_chip *chip)
{
	int err;

	gpio_irq_chip_set_chip(&chip->irq, &edges);
	chip->irq.handler = handle_simple_irq;
	err = devm_gpiochip_add_data(chip->parent, chip, NULL);
	if (err)
		return err;

	mutex_lock(&chip_lock);
	host->chip = chip;
	mutex_unlock(&chip_lock);
	return devm_add_action_or_reset(chip->parent, forget_chip, host);
}

/* A line that is not pulled up is low either way, and has no edge. */
static void set_contact(struct sim_host_state *host, unsigned int line, bool closed)
{
	const unsigned int irq = irq_find_mapping(host->chip->irq.domain, line);
	const u32 edge = closed ? IRQ_TYPE_EDGE_FALLING : IRQ_TYPE_EDGE_RISING;
	bool moves;

	spin_lock_irq(&sim_lock);
	host->grounded = (host->grounded & ~BIT_ULL(line)) | (u64)closed << line;
	moves = host->bias & ~host->outputs & BIT_ULL(line);
	spin_unlock_irq(&sim_lock);

	if (moves && irq && (irq_get_trigger_type(irq) & edge))
		generic_handle_irq_safe(irq);
}

static void bounce(struct sim_host_state *host, unsigned int line, bool closed)
{
	set_contact(host, line, closed);
	for (unsigned int i = 0; i < 2 * ARRAY_SIZE(bounces_us); i++) {
		usleep_range(bounces_us[i / 2], bounces_us[i / 2] + 10);
		set_contact(host, line, i % 2 ? closed : !closed);
	}
}

int switches_move(struct sim_host_state *host, unsigned long line, bool closed)
{
	int err = 0;

	mutex_lock(&chip_lock);
	if (!host->chip || line >= GPIO_LINES)
		err = -EINVAL;
	else if (closed != !!(host->grounded & BIT_ULL(line)))
		bounce(host, line, closed);
	mutex_unlock(&chip_lock);
	return err;
}
