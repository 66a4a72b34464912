// SPDX-License-Identifier: GPL-2.0
/* The bench's parts, and those of a display at rest. A wrong picture or timing ends the run. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "bench.h"

#define IDLE_MS		60000

static enum sim_profile only_profile;

bool is_wanted(enum sim_profile profile)
{
	return !only_profile || profile == only_profile;
}

struct lcd *start_lcdterm(const char *node, const struct sim_config *config)
{
	struct lcd *lcd = lcd_start(node, config);

	lcd_set(lcd, "refresh_ms", "0");
	lcd_send(lcd, "\f");
	lcd_sync(lcd);
	return lcd;
}

static int64_t idle_cpu_ns(void)
{
	int64_t start = meter_cpu_ns();

	rig_sleep_ms(IDLE_MS);
	return meter_cpu_ns() - start;
}

static void idle_row(const char *name, const char *node, struct sim_config config)
{
	double share[SIM_NR_PROFILES];

	for_each_profile(p) {
		struct lcd *lcd;
		int64_t background;

		config.profile = p;
		lcd = start_lcdterm(node, &config);
		lcd_page(lcd, 0);
		expect_page(lcd, 0);
		background = idle_cpu_ns();
		lcd_set(lcd, "refresh_ms", "5000");
		share[p] = (idle_cpu_ns() - background) / (IDLE_MS * 1e6);
		sim_detach(lcd);
	}
	table_row(name, PERCENT, BOTH(share));
}

static void bench_idle(void)
{
	struct lcd *lcd = start_lcdterm("write-only", SIM(PINS_4BIT, MODULE_20X4));

	lcd_page(lcd, 0);
	expect_page(lcd, 0);
	sim_mark(lcd);
	table_section("Idle for a minute, with refresh_ms 0", "lcdterm");
	table_row("wake-ups", COUNT, meter_wake_ups(IDLE_MS));
	table_row("pin accesses", COUNT, sim_count(lcd)->activity);
	/* A zero above means something only if the same meter sees the repairs. */
	lcd_set(lcd, "refresh_ms", "5000");
	expect_that(meter_wake_ups(10000), >, 0);
	sim_detach(lcd);

	table_section("CPU of the self-repair, with refresh_ms 5000", PROFILES);
	idle_row("20x4, write-only", "write-only", *SIM(PINS_4BIT, MODULE_20X4));
	idle_row("20x4, read-back", "read-back", *SIM(PINS_4BIT, PIN_RW, MODULE_20X4));
	idle_row("T6963C, write-only", "graphic-write-only", *SIM(PINS_T6963C));
	idle_row("T6963C, read-back", "graphic-read-back", *SIM(PINS_T6963C, PIN_RD));
}

static void memory_row(const char *name, const char *node, const struct sim_config *config)
{
	struct heap heap;
	struct lcd *lcd;

	/* Loading the modules is not part of it. */
	sim_detach(start_lcdterm(node, config));
	meter_heap_begin();
	lcd = start_lcdterm(node, config);
	heap = meter_heap_end();
	sim_detach(lcd);
	table_row(name, SIZE, heap.own_bytes, heap.all_bytes);
}

static void bench_memory(void)
{
	table_section("Memory of a display: lcdterm's, and with the kernel's records", "own", "all");
	memory_row("20x4 on GPIO", "write-only", SIM(PINS_4BIT, MODULE_20X4));
	memory_row("20x4 on a backpack", "backpack", SIM(BACKPACK(SIM_I2C_100K), MODULE_20X4));
	memory_row("240x64 T6963C", "graphic-write-only", SIM(PINS_T6963C));
}

static const struct part {
	const char *name;
	void (*run)(void);
} parts[] = {
	{ "gpio", bench_gpio }, { "backpack", bench_backpack }, { "boards", bench_boards },
	{ "t6963c", bench_t6963c }, { "share", bench_share }, { "stream", bench_stream },
	{ "worst", bench_worst }, { "idle", bench_idle }, { "memory", bench_memory },
	{ "keys", bench_keys },
};

/* bench both|bcm2835|pi5 PART... */
int main(int argc, char **argv)
{
	if (argc > 1 && strcmp(argv[1], "both"))
		only_profile = strcmp(argv[1], "pi5") ? SIM_BCM2835 : SIM_PI5;

	for (int i = 2; i < argc; i++) {
		for (const struct part *part = parts; part < parts + RIG_COUNT(parts); part++) {
			if (strcmp(part->name, argv[i]))
				continue;
			rig_begin();
			part->run();
			rig_end();
		}
	}
	return EXIT_SUCCESS;
}
