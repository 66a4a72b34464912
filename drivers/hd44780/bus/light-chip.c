// SPDX-License-Identifier: GPL-2.0
#include <linux/delay.h>
#include <linux/i2c.h>
#include <linux/property.h>
#include <linux/string.h>

#include "lib/light.h"
#include "lib/property.h"
#include "light-chip.h"

#define PROPERTY	"lcdterm,light-address"
#define CURRENT		"lcdterm,light-milliamp"
#define MONO		"lcdterm,light-mono"
#define RESET_US	200

/* An SN3193 drives 10 mA unless 42 is asked for, which could burn some LEDs out. */
#define SN3193		0x6b
#define SN3193_CURRENT	0x03
#define SN3193_LOW_MA	10
#define SN3193_HIGH_MA	42
#define SN3193_ONE_LED	0x0000ff	/* the channel that is blue on other boards */

struct reg_value {
	u8 reg;
	u8 value;
};

/* A register that the light chip does not have is zero. */
struct light_chip_type {
	u8 address;			/* also tells it from the other types */
	struct reg_value reset;		/* turns the light off for a moment */
	u8 nr_setup;
	struct reg_value setup[3];	/* makes the levels drive the LEDs */
	u8 levels[LIGHT_CHIP_CHANNELS];	/* the registers of red, green and blue */
	u8 max_level;
	u8 switches;			/* two bits for each channel, since level 0 still glows */
	u8 latch;			/* is written for new levels to take effect */
};

static const struct light_chip_type types[] = {
	{	/* PCA9632 or PCA9633: awake, and each channel on its own PWM */
		.address = 0x62, .levels = { 0x04, 0x03, 0x02 }, .max_level = 255,
		.nr_setup = 2, .setup = { { 0x00, 0x00 }, { 0x08, 0xaa } },
	}, {
		.address = 0x60, .levels = { 0x04, 0x03, 0x02 }, .max_level = 255,
		.nr_setup = 2, .setup = { { 0x00, 0x00 }, { 0x08, 0xaa } },
	}, {	/* SGM31323: always on, or it may take a run of zeros on SDA for "shut down" */
		.address = 0x30, .levels = { 0x06, 0x07, 0x08 }, .max_level = 191,
		.reset = { 0x00, 0x07 }, .switches = 0x04,
		.nr_setup = 1, .setup = { { 0x00, 0x18 } },
	}, {	/* DFRobot's, which it does not name */
		.address = 0x2d, .levels = { 0x01, 0x02, 0x03 }, .max_level = 255,
	}, {	/* SN3193: outputs on, no breathing, and PWM mode */
		.address = SN3193, .levels = { 0x06, 0x05, 0x04 }, .max_level = 255,
		.reset = { 0x2f, 0x00 }, .latch = 0x07,
		.nr_setup = 3, .setup = { { 0x00, 0x20 }, { 0x01, 0x00 }, { 0x02, 0x01 } },
	},
};

static int set(const struct light_chip *light, u8 reg, u8 value)
{
	return i2c_smbus_write_byte_data(light->client, reg, value);
}

static int send_levels(const struct light_chip *light)
{
	const struct light_chip_type *type = light->type;
	u8 switches = 0;
	int err = 0;

	for (unsigned int i = 0; !err && i < LIGHT_CHIP_CHANNELS; i++) {
		err = set(light, type->levels[i], DIV_ROUND_CLOSEST(light->levels[i] *
								    type->max_level, U8_MAX));
		switches |= !!light->levels[i] << 2 * i;
	}
	if (!err && type->switches)
		err = set(light, type->switches, switches);
	if (!err && type->latch)
		err = set(light, type->latch, 0);
	return err;
}

void hd44780_light_chip_restore(struct light_chip *light)
{
	const struct light_chip_type *type = light->type;
	int err = 0;

	if (!light->client)
		return;

	/* A light chip may reset before it acknowledges, so an error here means nothing. */
	if (!light->started && (type->reset.reg || type->reset.value)) {
		set(light, type->reset.reg, type->reset.value);
		fsleep(RESET_US);
	}
	for (unsigned int i = 0; !err && i < type->nr_setup; i++)
		err = set(light, type->setup[i].reg, type->setup[i].value);
	if (!err && type->address == SN3193)
		err = set(light, SN3193_CURRENT, light->high_current ? 0x00 : 0x04);
	err = err ?: send_levels(light);

	if (err && !light->started && !light->silent) {
		dev_warn(&light->client->dev, PROPERTY ": no light chip answers at 0x%02x\n",
			 type->address);
		light->silent = true;
	}
	light->started |= !err;
	light->error = light->started ? err : 0;
}

int hd44780_light_chip_set(struct light_chip *light, const struct lcdterm_controls *controls)
{
	const u32 color = light->mono ? SN3193_ONE_LED : controls->color;
	u8 levels[LIGHT_CHIP_CHANNELS];

	for (unsigned int i = 0; i < LIGHT_CHIP_CHANNELS; i++) {
		const u8 share = color >> 8 * (LIGHT_CHIP_CHANNELS - 1 - i);

		levels[i] = DIV_ROUND_CLOSEST(share * lcdterm_light_level(controls), U8_MAX);
	}
	if (!light->error && !memcmp(levels, light->levels, sizeof(levels)))
		return 0;
	memcpy(light->levels, levels, sizeof(levels));

	/* Before it has started, leave it to the reset of the LCD, which sends these levels. */
	if (light->started && (light->error || send_levels(light)))
		hd44780_light_chip_restore(light);
	return light->error;
}

static int read_leds(struct light_chip *light, struct device *dev, int address)
{
	const int ma = lcdterm_property(dev, CURRENT, SN3193_LOW_MA, SN3193_HIGH_MA, 0);

	if (ma < 0)
		return ma;
	if (ma && ma != SN3193_LOW_MA && ma != SN3193_HIGH_MA)
		return dev_err_probe(dev, -EINVAL, CURRENT " is %d, but must be 10 or 42\n", ma);

	light->high_current = ma == SN3193_HIGH_MA;
	light->mono = device_property_read_bool(dev, MONO);
	if ((ma || light->mono) && address != SN3193)
		return dev_err_probe(dev, -EINVAL, CURRENT " and " MONO " are for the light at 0x6b\n");
	return 0;
}

int devm_hd44780_light_chip_get(struct light_chip *light, struct i2c_client *lcd)
{
	struct device *dev = &lcd->dev;
	const int address = lcdterm_property(dev, PROPERTY, 0, 0x7f, 0);
	const int err = address < 0 ? address : read_leds(light, dev, address);

	if (err || !address)
		return err;

	for (unsigned int i = 0; i < ARRAY_SIZE(types); i++)
		if (types[i].address == address)
			light->type = &types[i];
	if (!light->type)
		return dev_err_probe(dev, -EINVAL,
				     PROPERTY " is 0x%02x, but must be 0x2d, 0x30, 0x60, 0x62 or 0x6b\n",
				     address);

	light->client = devm_i2c_new_dummy_device(dev, lcd->adapter, address);
	if (IS_ERR(light->client))
		return dev_err_probe(dev, PTR_ERR(light->client),
				     PROPERTY ": 0x%02x is not available\n", address);
	return 0;
}
