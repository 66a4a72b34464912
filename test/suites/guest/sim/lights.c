// SPDX-License-Identifier: GPL-2.0
/* The light chips, and the PWM chip. */
#include <linux/i2c.h>

#include "i2c.h"

static struct lcd *attach_light(const struct sim_config *config, int *bus)
{
	*bus = open_bus(config->host, config->light_address);
	return sim_attach(config);
}

#define LIGHT(address, ...)	SIM(AIP31068(SIM_I2C_400K), .light_address = address, __VA_ARGS__)

RIG_TEST(pca9633)
{
	for (unsigned int address = 0x60; address <= 0x62; address += 2) {
		int bus;
		struct lcd *lcd = attach_light(LIGHT(address), &bus);

		put(bus, 0x82, 0x10, 0x20, 0x40);
		put(bus, 0x08, 0xaa);
		EXPECT_EQ(color_of(lcd), 0);
		put(bus, 0x00, 0x00);
		EXPECT_EQ(color_of(lcd), 0x402010);
		put(bus, 0x06, 0x01, 0x80);
		put(bus, 0x08, 0x31);
		EXPECT_EQ(color_of(lcd), 0x2000ff);
		EXPECT_EQ(get_register(bus, 0x06), 0x80);
		EXPECT_EQ(sim_count(lcd)->light_changes, 2);
		sim_fault(lcd, SIM_POWER_CUT);
		EXPECT_FALSE(sim_state(lcd)->backlight);
		sim_detach(lcd);
	}
}

RIG_TEST(sgm31323)
{
	int bus;
	struct lcd *lcd = attach_light(LIGHT(0x30, .leftover = 1), &bus);
	/* In one call, so that the second comes too soon after the reset on a slow kernel too. */
	struct i2c_msg writes[] = {
		{ .addr = 0x30, .len = 2, .buf = (uint8_t[]){ 0x00, 0x07 } },
		{ .addr = 0x30, .len = 2, .buf = (uint8_t[]){ 0x04, 0x15 } },
	};

	ASSERT_EQ(ioctl(bus, I2C_RDWR, &(struct i2c_rdwr_ioctl_data){ writes, 2 }), 2);
	EXPECT_EQ(color_of(lcd), 0);
	rig_sleep_us(200);
	put(bus, 0x04, 0x15);
	put(bus, 0x06, 191);
	put(bus, 0x07, 95);
	put(bus, 0x08, 0);
	EXPECT_EQ(color_of(lcd), 0xff7f01);
	put(bus, 0x04, 0x05);
	EXPECT_EQ(color_of(lcd), 0xff7f00);
	expect_violations(lcd, SIM_BUSY, 1);
}

RIG_TEST(sgm31323_shuts_down_on_a_long_low_unless_always_on)
{
	static const uint8_t zeros[24] = { 0x40 };

	for (int always_on = 0; always_on < 2; always_on++) {
		int bus;
		struct lcd *lcd = attach_light(LIGHT(0x30), &bus);
		const int text = open_module(lcd);

		put(bus, 0x00, always_on ? 0x18 : 0x00);
		put(bus, 0x04, 0x15);
		ASSERT_EQ(write(text, zeros, 12), 12);
		EXPECT_TRUE(sim_state(lcd)->backlight);
		ASSERT_EQ(write(text, zeros, 24), 24);
		EXPECT_EQ(sim_state(lcd)->backlight, always_on);
		/* The LCD itself cannot take bytes at this rate. */
		sim_discard(lcd);
	}
}

RIG_TEST(the_chip_at_2d)
{
	int bus;
	struct lcd *lcd = attach_light(LIGHT(0x2d), &bus);

	for (uint8_t reg = 1; reg <= 3; reg++)
		put(bus, reg, reg * 0x11);
	EXPECT_EQ(color_of(lcd), 0x112233);
	EXPECT_EQ(sim_state(lcd)->light, 0x33);
	sim_fault(lcd, SIM_UNPLUG);
	EXPECT_EQ(send(bus, 1, 1), -1);
}

RIG_TEST(sn3193)
{
	for (int one_color = 0; one_color < 2; one_color++) {
		int bus;
		struct lcd *lcd = attach_light(LIGHT(0x6b, .one_color = one_color), &bus);

		put(bus, 0x00, 0x20);
		put(bus, 0x03, one_color ? 0x00 : 0x04);
		for (uint8_t reg = 4; reg <= 6; reg++)
			put(bus, reg, reg * 0x11);
		EXPECT_EQ(color_of(lcd), 0);
		put(bus, 0x07, 0x00);
		EXPECT_EQ(color_of(lcd), one_color ? 0x444444 : 0x665544);
		put(bus, 0x2f, 0x00);
		EXPECT_EQ(color_of(lcd), 0);
		sim_detach(lcd);
	}
}

RIG_TEST(sn3193_current)
{
	for (int waveshare = 1; waveshare >= 0; waveshare--) {
		int bus;
		struct lcd *lcd = attach_light(LIGHT(0x6b, .one_color = waveshare), &bus);

		put(bus, 0x00, 0x20);
		put(bus, 0x03, 0x04);
		put(bus, 0x04, 0xff);
		put(bus, 0x07, 0x00);
		EXPECT_EQ(sim_state(lcd)->light, waveshare ? 60 : 255);
		put(bus, 0x03, 0x00);
		EXPECT_EQ(sim_state(lcd)->light, 255);
		if (waveshare)
			sim_detach(lcd);
		else
			expect_violations(lcd, SIM_PROTOCOL, 1);
	}
}

static void set_pwm(const char *commands)
{
	if (rig_run("set -e; cd %s/pwm/pwmchip*; %s", rig_device("sim-pwm"), commands))
		rig_fail("%s: %s", commands, rig_output());
}

RIG_TEST(pwm)
{
	struct lcd *lcd = sim_attach(SIM(PINS_4BIT, .pwm = SIM_LINE(1)));
	struct lcd *other = sim_attach(SIM(BACKPACK(SIM_I2C_100K), .pwm = SIM_LINE(0)));

	set_pwm("echo 1 >export; cd pwm1; echo 1000000 >period; echo 200000 >duty_cycle");
	EXPECT_FALSE(sim_state(lcd)->backlight);
	set_pwm("echo 1 >pwm1/enable");
	EXPECT_EQ(sim_state(lcd)->light, 51);
	EXPECT_EQ(sim_state(lcd)->pwm_period_ns, 1000000);
	EXPECT_FALSE(sim_state(other)->backlight);
	set_pwm("echo inversed >pwm1/polarity");
	EXPECT_EQ(sim_state(lcd)->light, 204);
	set_pwm("echo 0 >pwm1/enable; echo 1 >unexport");
	EXPECT_FALSE(sim_state(lcd)->backlight);
}

TEST_HARNESS_MAIN
