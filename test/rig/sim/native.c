// SPDX-License-Identifier: GPL-2.0
/* The I2C port of a controller that has its own: control bytes, and the payload after them. */
#include <linux/string.h>

#include "model.h"

#define CONTROL_CO	BIT(7)	/* one byte follows, and then another control byte */
#define CONTROL_RS	BIT(6)
#define SSD1311_ID	0x21
#define SSD1306_STATUS	0x43	/* the display is off */

static void native_power_on(struct sim_module *m, u32 seed)
{
	memset(&m->port, 0, sizeof(m->port));
	/* Whoever used a running chip last has most likely sent it text. */
	if (m->config.start != SIM_COLD)
		m->port.control = CONTROL_RS;
}

/* A byte takes the place of a strobe, for the counters and for the faults too. */
static void move_byte(struct sim_module *m, struct sim_strobe *strobe)
{
	strobe->select = m->port.control & CONTROL_RS;
	if (strobe->reading)
		m->controller->output(m, strobe);
	if (!m->faults.losing)
		m->controller->complete(m, strobe);
	m->faults.losing = 0;
	m->count.strobes++;
	if (m->faults.pending) {
		m->faults.delayed.after--;
		fault_strike_if_due(m);
	}
}

static void native_write(struct sim_module *m, unsigned int place, u8 byte)
{
	if (place && m->port.in_payload) {
		m->port.in_payload = !(m->port.control & CONTROL_CO);
		if (m->config.model == SIM_SSD1306)
			m->count.port_changes++;
		else
			move_byte(m, &(struct sim_strobe){ .data = byte });
		return;
	}
	if (place && m->config.model == SIM_AIP31068)
		bus_violation(m, SIM_PROTOCOL, "a second control byte in one transfer");
	if (byte & ~(CONTROL_CO | CONTROL_RS))
		bus_violation(m, SIM_PROTOCOL, "%02Xh is no control byte", byte);
	m->port.control = byte;
	m->port.in_payload = true;
}

/*
 * The last control byte chooses between the RAM and the status, with which an SSD1311's part
 * number takes turns. An SSD1306 has none, but its RAM may hold dots that look like it.
 */
static u8 native_read(struct sim_module *m, unsigned int place)
{
	struct sim_strobe strobe = { .reading = true };

	if (m->config.model == SIM_SSD1306)
		return m->port.control & CONTROL_RS ? SSD1311_ID : SSD1306_STATUS;
	move_byte(m, &strobe);
	return !strobe.select && place % 2 ? (strobe.data & BIT(7)) | SSD1311_ID : strobe.data;
}

static bool native_answers(struct sim_module *m, bool reading)
{
	if (reading && m->config.model == SIM_AIP31068 && !m->port.hung) {
		bus_violation(m, SIM_PROTOCOL, "a read hangs the chip");
		m->port.hung = true;
	}
	if (reading)
		return m->config.model == SIM_SSD1306 || m->config.model == SIM_SSD1311;
	return !m->port.hung;
}

const struct sim_i2c_chip sim_native = {
	.power_on = native_power_on,
	.write = native_write,
	.read = native_read,
	.answers = native_answers,
};
