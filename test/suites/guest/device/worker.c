// SPDX-License-Identifier: GPL-2.0
/* No writer and no setting can make the worker hog the bus. All times are the guest's. */
#include <sys/ioctl.h>

#include "common.h"
#include "timers.h"

#define WINDOW_MS	4000

BOARD(gpio, PINS);
BOARD(gpio_read_back, PINS_READ);
BOARD(backpack, PACK);
BOARD(backpack_read_back, PACK_READ);
BOARD(t6963c, GRAPHIC);

static bool is_graphic(const struct lcd *lcd)
{
	return lcd->config.model == SIM_PG24064;
}

static bool on_i2c(const struct lcd *lcd)
{
	return lcd->config.host == SIM_I2C_100K;
}

/* The time that the wire or the chip has been busy for since the mark. */
static int64_t bus_ns(struct lcd *lcd)
{
	const struct sim_counters *count = sim_count(lcd);

	if (on_i2c(lcd))
		return count->i2c_bits * 10000LL;
	return (count->instructions + count->data_writes + count->data_reads) *
	       (is_graphic(lcd) ? 8421LL : 61100LL);
}

static void expect_a_tenth(struct lcd *lcd, unsigned int window_ms)
{
	uint64_t repairs = lcd_counter(lcd, "repairs");

	sim_mark(lcd);
	rig_sleep_ms(window_ms);
	expect_that(bus_ns(lcd), <=, window_ms * MS / 10);
	expect_that(lcd_counter(lcd, "repairs") - repairs, >=, is_graphic(lcd) ? 0 : 2);
}

BOARD_TEST(shortest_period_takes_a_tenth_of_the_time)
{
	struct lcd *lcd = lcd_start(variant->node, &variant->config);

	lcd_set(lcd, "refresh_ms", "1");
	expect_text(lcd_get(lcd, "refresh_ms"), "1");
	expect_a_tenth(lcd, on_i2c(lcd) ? 5 * WINDOW_MS : WINDOW_MS);
	EXPECT_GE(lcd_counter(lcd, "repairs"), 1);
}

static pid_t repeat(struct lcd *lcd, void (*step)(struct lcd *lcd, unsigned int n), unsigned int us)
{
	pid_t child = rig_fork();

	for (unsigned int n = 0; !child; n++) {
		step(lcd, n);
		rig_sleep_us(us);
	}
	return child;
}

static void flip_lines(struct lcd *lcd, unsigned int n)
{
	lcd_print(lcd, n % 2 ? "\033[LN" : "\033[Ln");
}

BOARD_TEST(changes_of_lines_take_a_tenth_of_the_time)
{
	struct lcd *lcd = lcd_start(variant->node, &variant->config);
	pid_t child = repeat(lcd, flip_lines, 7000);

	rig_sleep_ms(1000);
	expect_a_tenth(lcd, WINDOW_MS);
	rig_kill(child);

	/* The last change is put off, not lost. */
	lcd_send(lcd, "\033[LN\fone\ntwo");
	rig_sleep_ms(2000);
	expect_rows_now(lcd, "one", "two");
	if (is_graphic(lcd))
		EXPECT_EQ(1, lcd_counter(lcd, "repairs"));
}

/* Every dot of all eight glyphs changes, and so does every cell. */
static void churn(struct lcd *lcd, unsigned int n)
{
	char text[512], *end = text;

	for (unsigned int slot = 0; slot < 8; slot++) {
		end += sprintf(end, "\033[LG%u", slot);
		for (unsigned int row = 0; row < 8; row++)
			end += sprintf(end, "%02x", (n + slot + row) % 31);
		*end++ = ';';
	}
	end = stpcpy(end, "\033[H");
	for (unsigned int cell = 0; cell < 80; cell++)
		*end++ = cell % 2 ? 'a' + (n + cell) % 23 : (n + cell) % 7;
	if (write(lcd_fd(lcd), text, end - text) < 0)
		expect_that(errno, ==, ENODEV);
}

/* The debug kernel's checks take longer than the bus does, so there only the bus's time counts. */
static void expect_within(struct lcd *lcd, int64_t took, int64_t bound)
{
	expect_that(bus_ns(lcd), <=, bound);
	if (!rig_is_debug_kernel())
		expect_that(took, <=, bound);
}

BOARD_TEST(glyph_churn_holds_nobody_up)
{
	struct lcd *lcd = lcd_start(variant->node, &variant->config);
	const int64_t bound = (on_i2c(lcd) ? 250 : 50) * MS;
	pid_t child = repeat(lcd, churn, on_i2c(lcd) ? 4000 : 1000);
	int64_t began;

	/* The debug kernel's worker never sleeps, and would send pages before this test woke. */
	if (rig_is_debug_kernel())
		rig_real_time(1);
	lcd_set(lcd, "refresh_ms", "1");
	for (unsigned int round = 0; round < 8; round++) {
		rig_sleep_ms(3 + 7 * round);
		sim_mark(lcd);
		began = rig_now_ns();
		lcd_set(lcd, "backlight", round % 2 ? "1" : "0");
		lcd_sync(lcd);
		expect_within(lcd, rig_now_ns() - began, bound);
		expect_that(sim_state(lcd)->backlight, ==, round % 2);
	}

	/* The kernel's own part of an unbind comes after the last byte. */
	sim_mark(lcd);
	began = rig_now_ns();
	lcd_unbind(lcd);
	expect_within(lcd, sim_state(lcd)->changed_ns - began, bound);
	rig_kill(child);
}

/* A Pi's mini UART has room for 0.7 ms of input. A quick LCD leaves no gap between strobes. */
RIG_TEST(no_interrupt_lasts_over_50_us)
{
	if (rig_is_debug_kernel())
		SKIP(return, "the checks slow the CPU down");

	for (unsigned int n = 0; n < 4; n++) {
		const char *node = n % 2 ? "quick" : "unlit";
		struct lcd *lcd = lcd_start(node, SIM(PINS_4BIT, .osc_hz = n % 2 * 2000000,
						      .profile = n / 2 ? SIM_PI5 : SIM_BCM2835));

		rig_context("%s, profile %u", node, lcd->config.profile);
		expect_that(longest_interrupt_us(lcd), <=, 50);
		sim_detach(lcd);
	}
}

/* This needs one CPU. QEMU runs two in long turns, and the ioctl would wait for the other. */
RIG_TEST(no_text_is_lost_while_tiocsetd_waits)
{
	struct lcd *lcd = START(PINS);
	const int fd = open("/dev/ttyLCD0", O_RDWR | O_NOCTTY);
	static char text[1 << 18];
	pid_t child;

	memset(text, 'x', sizeof(text));
	memcpy(text + sizeof(text) - 4, "\fend", 4);
	child = rig_fork();
	if (!child) {
		rig_sleep_ms(5);
		expect_that(ioctl(fd, TIOCSETD, &(int){ N_TTY }), ==, 0);
		_exit(0);
	}
	expect_that(write(fd, text, sizeof(text)), ==, sizeof(text));
	rig_join(child);
	expect_rows(lcd, "end");
}

TEST_HARNESS_MAIN
