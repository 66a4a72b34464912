// SPDX-License-Identifier: GPL-2.0
/* Many users of one display at once, on two CPUs. */
#include <signal.h>
#include <stdatomic.h>

#include "bus.h"

#define WRITERS		4
#define ROW_LEN		20
#define REBINDS		3
#define BLOCKS		30

static struct {
	atomic_bool stop;
	atomic_uint rows_written, settings_made, screens_read, writers_done;
} *shared;

/* While the display is away, or on its way. */
static void expect_absence(long ret)
{
	if (ret != -ENODEV && ret != -ENOENT && ret != -ENXIO)
		rig_fail("a call failed with %ld", ret);
}

/* The move works in both modes, and the letter tells the row. */
static long write_row(int fd, unsigned int row, unsigned int round)
{
	char text[64];
	int len = sprintf(text, "\e[Lx0y%u;", row);

	memset(text + len, 'A' + WRITERS * (round % 6) + row, ROW_LEN);
	return result(write(fd, text, len + ROW_LEN));
}

static void row_writer(struct lcd *lcd, unsigned int row)
{
	int fd = -1;

	for (unsigned int round = 0; !shared->stop; round++) {
		long ret;

		rig_sleep_us(rig_random(10000));
		if (fd < 0)
			fd = result(open(lcd->path, O_WRONLY));
		ret = fd < 0 ? fd : write_row(fd, row, round);
		if (ret > 0 && !rig_random(8))
			ret = result(fsync(fd));
		if (ret >= 0) {
			shared->rows_written++;
			continue;
		}
		expect_absence(ret);
		close(fd);
		fd = -1;
	}
	expect_that(write_row(lcd_open(lcd, O_WRONLY), row, 0), >, 0);
}

static void setter(struct lcd *lcd, unsigned int n)
{
	static const char *const settings[][2] = {
		{ "mode", "charlcd" }, { "mode", "vt100" },
		{ "backlight", "0" }, { "backlight", "1" },
		{ "refresh_ms", "0" }, { "refresh_ms", "200" },
		{ "cgram/0", "000a1f1f0e040000" }, { "cgram/0", "auto" },
		{ "rom", "a02" }, { "rom", "a00" },
		{ "blend", "xor" }, { "blend", "attribute" },
	};

	while (!shared->stop) {
		const char *const *setting = settings[rig_random(RIG_COUNT(settings))];
		bool t6963c = lcd->config.model == SIM_PG24064;
		int ret;

		if (!strcmp(setting[0], t6963c ? "rom" : "blend"))
			continue;
		ret = lcd_try_set(lcd, setting[0], setting[1]);
		if (ret)
			expect_absence(ret);
		else
			shared->settings_made++;
		rig_sleep_us(rig_random(10000));
	}
}

/* A row is one writer's one write, or as the first write after a probe left it. */
static void expect_whole_rows(const char *screen)
{
	if (strstr(screen, "lcdterm"))
		return;
	for (unsigned int row = 0; row < WRITERS; row++, screen = strchr(screen, '\n') + 1) {
		const char letter[] = { *screen, '\0' };

		if (strspn(screen, letter) < ROW_LEN ||
		    (*screen != ' ' && (*screen - 'A' - row) % WRITERS))
			rig_fail("row %u reads %.20s", row, screen);
	}
}

static void reader(struct lcd *lcd, unsigned int n)
{
	while (!shared->stop) {
		int fd = result(open(lcd->path, O_RDONLY));
		char screen[512] = "";
		long ret = fd < 0 ? fd : result(read(fd, screen, sizeof(screen) - 1));

		if (ret < 0) {
			expect_absence(ret);
		} else {
			expect_whole_rows(screen);
			shared->screens_read++;
		}
		close(fd);
		rig_sleep_us(rig_random(10000));
	}
}

BUS_TEST(writers_setters_and_rebinding)
{
	struct lcd *lcd = lcd_start(variant->node, &variant->config);
	char rows[WRITERS][ROW_LEN + 1] = {};
	pid_t rivals[WRITERS + 3];

	shared = shared_memory(sizeof(*shared));
	for (unsigned int n = 0; n < WRITERS + 2; n++)
		rivals[n] = spawn(n < WRITERS ? row_writer : setter, lcd, n);
	rivals[WRITERS + 2] = spawn(reader, lcd, WRITERS + 2);

	for (unsigned int round = 0; round <= REBINDS; round++) {
		shared->rows_written = 0;
		shared->settings_made = 0;
		shared->screens_read = 0;
		for (unsigned int ms = 0; shared->rows_written < 20 || shared->settings_made < 10 ||
					  shared->screens_read < 5; ms += 10) {
			ASSERT_LT(ms, 10000);
			rig_sleep_ms(10);
		}
		if (round < REBINDS) {
			rig_unbind(variant->node);
			rig_bind(variant->node, NULL);
		}
	}

	shared->stop = true;
	for (unsigned int n = 0; n < RIG_COUNT(rivals); n++)
		rig_join(rivals[n]);
	for (unsigned int row = 0; row < WRITERS; row++)
		memset(rows[row], 'A' + row, ROW_LEN);
	expect_rows(lcd, rows[0], rows[1], rows[2], rows[3]);
}

static void page_writer(struct lcd *lcd, unsigned int n)
{
	static const char *const texts[] = {
		"\e[L{", "\e[L}", "\e[Lp1;", "\e[Lp7;", "\e[Lp0;", "\e[L{é\e[L}\e[L{", "text", "\f",
		"\e[LT", "\e[L(\e[4;20Hx", "\e[?1049h", "\xd0",
	};
	const char *path = n % 4 ? lcd->path : "/dev/ttyLCD0";
	char screen[512];

	signal(SIGHUP, SIG_IGN);
	while (!shared->stop) {
		const int fd = open(path, O_RDWR | O_NOCTTY | O_NONBLOCK);

		for (unsigned int left = rig_random(8); left && fd >= 0; left--) {
			const char *text = texts[rig_random(RIG_COUNT(texts))];

			shared->rows_written += write(fd, text, strlen(text)) > 0;
			shared->screens_read += read(fd, screen, sizeof(screen)) > 0;
			rig_sleep_us(rig_random(3000));
		}
		close(fd);
		rig_sleep_us(rig_random(3000));
	}
}

RIG_TEST(pages_and_popups_through_every_change)
{
	static const char *const settings[][2] = {
		{ "page", "1" }, { "size", "16x2" }, { "mode", "matrix-orbital" }, { "page", "7" },
		{ "size", "20x4" }, { "mode", "vt100" },
	};
	struct lcd *lcd = start_gpio();
	pid_t writers[WRITERS];

	shared = shared_memory(sizeof(*shared));
	for (unsigned int n = 0; n < WRITERS; n++)
		writers[n] = spawn(page_writer, lcd, n);
	for (unsigned int round = 0; round < REBINDS; round++) {
		for (size_t i = 0; i < RIG_COUNT(settings); i++) {
			lcd_set(lcd, settings[i][0], settings[i][1]);
			lcd_get(lcd, "pages");
			rig_sleep_ms(10);
		}
		rig_unbind(_bus_gpio_variant.node);
		rig_bind(_bus_gpio_variant.node, NULL);
	}
	shared->stop = true;
	for (unsigned int n = 0; n < WRITERS; n++)
		rig_join(writers[n]);
	EXPECT_GT(shared->rows_written, 50);
	EXPECT_GT(shared->screens_read, 5);

	/* No pop-up is left behind. */
	lcd_send(lcd, "\e[?1049l\fdone");
	expect_rows(lcd, "done");
}

/* From its first byte to its last but one, a block has a # on the screen. */
static void block_writer(struct lcd *lcd, unsigned int n)
{
	static const char head[] = "#\e[H";
	int fd = lcd_open(lcd, O_WRONLY);
	char block[ATOMIC_WRITE];

	memset(block, '#', sizeof(block));
	memcpy(block + sizeof(block) - 4 * ROW_LEN - strlen(head), head, strlen(head));
	memset(block + sizeof(block) - 4 * ROW_LEN, 'a' + n, 4 * ROW_LEN);
	for (unsigned int round = 0; round < BLOCKS; round++) {
		expect_that(write(fd, block, sizeof(block)), ==, sizeof(block));
		rig_sleep_us(rig_random(2000));
	}
	shared->writers_done++;
}

RIG_TEST(write_of_4096_bytes_is_one_step)
{
	struct lcd *lcd = start_gpio();
	const struct sim_picture *changes;
	unsigned int seen = 0;
	pid_t writers[2];
	size_t count;

	shared = shared_memory(sizeof(*shared));
	lcd_send(lcd, "\f");
	for (unsigned int n = 0; n < RIG_COUNT(writers); n++)
		writers[n] = spawn(block_writer, lcd, n);
	while (shared->writers_done < RIG_COUNT(writers)) {
		const char *screen = lcd_screen(lcd);
		const char letter[] = { *screen, '\n', '\0' };

		ASSERT_NE('#', *screen);
		ASSERT_EQ(strlen(screen), strspn(screen, letter));
		if (*screen != ' ')
			seen |= 1 << (*screen - 'a');
		rig_sleep_us(rig_random(200));
	}
	for (unsigned int n = 0; n < RIG_COUNT(writers); n++)
		rig_join(writers[n]);
	EXPECT_EQ(3, seen);

	lcd_sync(lcd);
	changes = sim_changes(lcd, &count);
	for (size_t i = 0; i < count; i++)
		ASSERT_NE('#', changes[i].code);
}

TEST_HARNESS_MAIN
