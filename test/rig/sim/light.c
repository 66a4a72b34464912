// SPDX-License-Identifier: GPL-2.0
/* The light of a module: switched by pins, dimmed by PWM, or driven by a chip on I2C. */
#include <linux/string.h>
#include <linux/time64.h>

#include "model.h"

#define FULL		255

#define PCA_MODE1	0x00
#define PCA_SLEEP	BIT(4)
#define PCA_MODE2	0x01
#define PCA_INVERT	BIT(4)
#define PCA_PWM0	0x02
#define PCA_GROUP	0x06
#define PCA_LEDOUT	0x08
#define PCA_REGISTERS	13
#define PCA_INCREMENT	BIT(7)	/* in the pointer */

#define SGM_CONTROL	0x00
#define SGM_RESET	0x07
#define SGM_ALWAYS_ON	0x18
#define SGM_SHUTDOWN_NS	(400 * NSEC_PER_USEC)	/* a KTD2026 takes about 500 */
#define SGM_RESET_NS	(200 * NSEC_PER_USEC)
#define SGM_ENABLE	0x04
#define SGM_CURRENT	0x06
#define SGM_STEPS	192

#define SN_SHUTDOWN	0x00
#define SN_ENABLE	BIT(5)
#define SN_ASLEEP	BIT(0)
#define SN_MODE		0x02
#define SN_BREATHING	BIT(5)
#define SN_CURRENT	0x03
#define SN_PWM		0x04
#define SN_LATCH	0x07
#define SN_RESET	0x2f

/**
 * struct light_chip - a chip that drives a light
 * @address: on I2C
 * @pointer_mask: the bits of the first byte that name a register
 * @defaults: the first registers after a reset; the others are zero
 * @used: a bit for each register that an earlier program may have written
 * @written: a register has been
 * @level: of red, green or blue
 */
struct light_chip {
	u8 address, pointer_mask;
	u8 defaults[9];
	u16 used;
	void (*written)(struct sim_module *m, u8 reg);
	u8 (*level)(const struct sim_module *m, unsigned int color);
};

static void reset_chip(struct sim_light *light)
{
	memset(light->reg, 0, sizeof(light->reg));
	memcpy(light->reg, light->chip->defaults, sizeof(light->chip->defaults));
	memset(light->latched, 0, sizeof(light->latched));
}

static void pca9633_written(struct sim_module *m, u8 reg)
{
	if (m->light.pointer & PCA_INCREMENT)
		m->light.pointer = PCA_INCREMENT | (reg + 1) % PCA_REGISTERS;
}

static u8 pca9633_level(const struct sim_module *m, unsigned int color)
{
	const u8 *reg = m->light.reg;
	unsigned int output = 2 - color;
	u8 duty = reg[PCA_MODE1] & PCA_SLEEP ? 0 : reg[PCA_PWM0 + output];
	const u8 by_state[] = { 0, FULL, duty, duty * reg[PCA_GROUP] / FULL };
	u8 level = by_state[(reg[PCA_LEDOUT] >> 2 * output) & 3];

	return reg[PCA_MODE2] & PCA_INVERT ? FULL - level : level;
}

static void sgm31323_written(struct sim_module *m, u8 reg)
{
	if (reg != SGM_CONTROL || (m->light.reg[reg] & SGM_RESET) != SGM_RESET)
		return;
	reset_chip(&m->light);
	m->light.ready_ns = m->now + SGM_RESET_NS;
}

/* Even the lowest step passes a current. */
static u8 sgm31323_level(const struct sim_module *m, unsigned int color)
{
	const u8 *reg = m->light.reg;

	if (((reg[SGM_ENABLE] >> 2 * color) & 3) != 1)
		return 0;
	return min(reg[SGM_CURRENT + color] + 1, SGM_STEPS) * FULL / SGM_STEPS;
}

/* Unless it is always on, an SGM31323 takes a long low on SDA to mean "shut down", and forgets. */
void light_overhear(struct sim_module *m, u8 byte, u32 bit_ns)
{
	struct sim_light *light = &m->light;
	const u16 bits = byte << 1;	/* the acknowledge is low too */

	if (!light->chip || light->chip->level != sgm31323_level)
		return;
	for (int bit = BITS_PER_BYTE; bit >= 0; bit--) {
		light->sda_low_ns = bits & BIT(bit) ? 0 : light->sda_low_ns + bit_ns;
		if (light->sda_low_ns >= SGM_SHUTDOWN_NS &&
		    (light->reg[SGM_CONTROL] & SGM_ALWAYS_ON) != SGM_ALWAYS_ON) {
			reset_chip(light);
			light_update(m);
		}
	}
}

static u8 unnamed_level(const struct sim_module *m, unsigned int color)
{
	return m->light.reg[1 + color];
}

static unsigned int sn3193_ma(const struct sim_module *m)
{
	static const u8 by_code[] = { 42, 10, 5, 30, 18, 18, 18, 18 };

	return by_code[(m->light.reg[SN_CURRENT] >> 2) & 7];
}

/* Waveshare runs its light of one colour at 42 mA, and DFRobot its own at 10. */
static unsigned int rated_ma(const struct sim_module *m)
{
	return m->config.one_color ? 42 : 10;
}

static void sn3193_written(struct sim_module *m, u8 reg)
{
	if (reg == SN_RESET)
		reset_chip(&m->light);
	if (reg == SN_LATCH)
		memcpy(m->light.latched, &m->light.reg[SN_PWM], sizeof(m->light.latched));
	if (sn3193_ma(m) > rated_ma(m) && memchr_inv(m->light.latched, 0, sizeof(m->light.latched)))
		bus_violation(m, SIM_PROTOCOL, "the light gets more current than it is made for");
}

static u8 sn3193_level(const struct sim_module *m, unsigned int color)
{
	const u8 *reg = m->light.reg;

	if ((reg[SN_SHUTDOWN] & (SN_ENABLE | SN_ASLEEP)) != SN_ENABLE ||
	    (reg[SN_MODE] & SN_BREATHING))
		return 0;
	return m->light.latched[m->config.one_color ? 0 : 2 - color] *
	       min(sn3193_ma(m), rated_ma(m)) / rated_ma(m);
}

static const struct light_chip chips[] = {
	{ 0x62, 0x0f, { 0x11, 0x05, [PCA_GROUP] = FULL }, 0x15d, pca9633_written, pca9633_level },
	{ 0x60, 0x0f, { 0x11, 0x05, [PCA_GROUP] = FULL }, 0x15d, pca9633_written, pca9633_level },
	{ 0x30, 0xff, { [SGM_CURRENT] = 79, 79, 79 }, 0x1d0, sgm31323_written, sgm31323_level },
	{ 0x2d, 0xff, { }, 0x00e, NULL, unnamed_level },
	{ 0x6b, 0xff, { SN_ASLEEP }, 0x07d, sn3193_written, sn3193_level },
};

const struct light_chip *light_chip_at(u8 address)
{
	for (unsigned int i = 0; i < ARRAY_SIZE(chips); i++)
		if (chips[i].address == address)
			return &chips[i];
	return NULL;
}

static void chip_power_on(struct sim_module *m, u32 seed)
{
	struct sim_light *light = &m->light;

	reset_chip(light);
	for (unsigned int reg = 0; seed && reg < BITS_PER_TYPE(light->chip->used); reg++)
		if (light->chip->used & BIT(reg))
			fault_noise(&light->reg[reg], 1, seed << 8 | reg);
}

/* Only the PCA9633 is known to step its pointer. */
static void chip_write(struct sim_module *m, unsigned int place, u8 byte)
{
	struct sim_light *light = &m->light;
	u8 reg = light->pointer & light->chip->pointer_mask;

	if (!place) {
		light->pointer = byte;
	} else if (m->now < light->ready_ns) {
		bus_violation(m, SIM_BUSY, "the light chip is still in reset");
	} else {
		light->reg[reg] = byte;
		if (light->chip->written)
			light->chip->written(m, reg);
		light_update(m);
	}
}

static u8 chip_read(struct sim_module *m, unsigned int place)
{
	u8 reg = m->light.pointer & m->light.chip->pointer_mask;

	pca9633_written(m, reg);
	return m->light.reg[reg];
}

static bool chip_answers(struct sim_module *m, bool reading)
{
	return !reading || m->light.chip->level == pca9633_level;
}

const struct sim_i2c_chip sim_light_chip = {
	.power_on = chip_power_on,
	.write = chip_write,
	.read = chip_read,
	.answers = chip_answers,
};

static u8 level_of(const struct sim_module *m, unsigned int color)
{
	const struct sim_config *config = &m->config;
	u32 pin = PIN(RED) << color, wired = m->wires.wired;
	u8 duty;

	if (m->faults.unplugged || (wired & pin & m->bus.levels))
		return 0;
	if ((wired & PIN(BL)) && !(m->bus.levels & PIN(BL)) != !!config->backlight_low)
		return 0;
	if (m->light.chip)
		return m->light.chip->level(m, color);
	if (!config->pwm)
		return m->light.own_level;
	duty = sim_pwm[config->pwm ^ SIM_WIRED].duty;
	return config->backlight_low && !(wired & PIN(BL)) ? FULL - duty : duty;
}

void light_update(struct sim_module *m)
{
	u8 color[3] = { level_of(m, 0), level_of(m, 1), level_of(m, 2) };

	if (!memcmp(color, m->light.color, sizeof(color)))
		return;
	memcpy(m->light.color, color, sizeof(color));
	m->count.light_changes++;
	glass_touch(m);
}

void light_describe(const struct sim_module *m, struct sim_state *state)
{
	memcpy(state->color, m->light.color, sizeof(state->color));
	state->light = max3(state->color[0], state->color[1], state->color[2]);
	state->backlight = !!state->light;
	if (m->config.pwm)
		state->pwm_period_ns = sim_pwm[m->config.pwm ^ SIM_WIRED].period_ns;
}
