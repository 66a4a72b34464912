// SPDX-License-Identifier: GPL-2.0
/* What lcdctl says of a display whose probe the kernel has put off. */
#include "harness.h"

static void expect_reason(const char *node, const char *reason)
{
	rig_load("lcdterm-hd44780");
	/* The write may fail with the probe. */
	rig_try_write("/sys/bus/platform/drivers_probe", node);
	expect_that(rig_is_bound(node), ==, false);
	rig_run("lcdctl list");
	if (!strstr(rig_output(), reason))
		rig_fail("lcdctl did not say \"%s\", but:\n%s", reason, rig_output());
}

RIG_TEST(for_a_disabled_pwm)
{
	expect_reason("needs-pwm",
		      "needs-pwm is waiting for /pwm-off (pwms), which is turned off.\n"
		      "Add dtoverlay=pwm");
}

RIG_TEST(for_a_chip_without_a_driver)
{
	rig_unbind("sim-gpio-late");
	expect_reason("needs-chip",
		      "needs-chip is waiting for /sim-gpio-late (rs-gpios), which has no driver.");
}

RIG_TEST(for_what_only_the_kernel_knows)
{
	rig_unbind("sim-gpio-late");
	expect_reason("needs-one-line", "needs-one-line is waiting for another device: ");
}

TEST_HARNESS_MAIN
