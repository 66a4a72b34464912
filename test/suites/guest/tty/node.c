// SPDX-License-Identifier: GPL-2.0
/* /dev/ttyLCDn: what it shows, what it answers, and how it comes and goes. */
#include "tty.h"

static struct lcd *start(void)
{
	return lcd_start("auxdisplay", SIM(PINS_4BIT, PIN_BL));
}

static struct lcd *start_plate(void)
{
	return lcd_start("plate", SIM(PI_PLATE(SIM_I2C_100K)));
}

RIG_TEST(both_nodes_write_one_screen)
{
	struct lcd *lcd = start();
	const int fd = tty_open(lcd, O_NOCTTY);

	EXPECT_TRUE(isatty(fd));
	EXPECT_FALSE(isatty(lcd_fd(lcd)));
	tty_send(fd, "one\n");
	lcd_send(lcd, "two\n");
	expect_rows(lcd, "one", "two");
	tty_send(fd, "three\n");
	expect_rows(lcd, "two", "three");
}

RIG_TEST(each_display_has_its_own)
{
	struct lcd *first = start(), *second = lcd_start("pack", SIM(BACKPACK(SIM_I2C_100K)));

	ASSERT_EQ(0, rig_run("echo zero >/dev/ttyLCD0; echo one >/dev/ttyLCD1"));
	expect_rows(first, "zero");
	expect_rows(second, "one");
	/* udev makes its link from this. */
	EXPECT_STREQ("rack", rig_read("/sys/class/tty/ttyLCD1/device/label"));
}

RIG_TEST(tcdrain_waits_for_the_lcd)
{
	struct lcd *lcd = start();
	const int fd = tty_open(lcd, O_NOCTTY);

	tty_send(fd, "drained");
	ASSERT_EQ(0, tcdrain(fd));
	expect_rows_now(lcd, "drained");
}

RIG_TEST(nul_and_bel_are_controls)
{
	struct lcd *lcd = start();

	tty_send(tty_open(lcd, O_NOCTTY), "\e[LG71f;a\0\ab\ue007");
	expect_codes(lcd, 0, 0, 'a', 'b', 7, ' ');
}

RIG_TEST(follows_the_mode)
{
	struct lcd *lcd = start();

	lcd_set(lcd, "mode", "charlcd");
	ASSERT_EQ(0, rig_run("printf '0123456789abcdefcut\\ntwo\\nx' >/dev/ttyLCD0"));
	expect_rows(lcd, "x123456789abcdef", "two");
}

RIG_TEST(mode_matrix_orbital_sets_brightness_and_contrast)
{
	struct lcd *oled = lcd_start("oled", SIM(SSD1311(SIM_I2C_100K)));
	struct lcd *lcd = lcd_start("st7032", SIM(ST7032(SIM_I2C_100K)));
	unsigned int full;

	lcd_sync(oled);
	full = sim_state(oled)->light;
	lcd_set(oled, "mode", "matrix-orbital");
	tty_send(tty_open(oled, O_NOCTTY), "\376\231\100");
	lcd_sync(oled);
	EXPECT_STREQ("64", lcd_get(oled, "brightness"));
	EXPECT_LT(sim_state(oled)->light, full);

	lcd_set(lcd, "mode", "matrix-orbital");
	tty_send(tty_open(lcd, O_NOCTTY), "\376P\244");
	lcd_sync(lcd);
	EXPECT_EQ(41, sim_state(lcd)->contrast);
}

RIG_TEST(settings_end_with_the_last_close)
{
	struct lcd *lcd = start();
	const int fd = tty_open(lcd, O_NOCTTY);
	struct termios termios;

	tty_make_raw(fd);
	close(fd);
	ASSERT_EQ(0, tcgetattr(tty_open(lcd, O_NOCTTY), &termios));
	EXPECT_EQ(ICANON, termios.c_lflag & (ICANON | ECHO));
}

RIG_TEST(half_a_sequence_ends_with_the_last_close_or_the_mode)
{
	struct lcd *lcd = start();
	int fd = tty_open(lcd, O_NOCTTY);

	tty_send(fd, "a\e[2");
	close(fd);
	fd = tty_open(lcd, O_NOCTTY);
	tty_send(fd, "J\e[2");
	lcd_send(lcd, "\e[2");
	lcd_set(lcd, "mode", "charlcd");
	lcd_set(lcd, "mode", "vt100");
	tty_send(fd, "J");
	lcd_send(lcd, "J");
	expect_rows(lcd, "aJJJ");
}

RIG_TEST(answers_requests_made_there_only)
{
	struct lcd *lcd = start();
	const int fd = tty_open(lcd, O_NOCTTY);

	tty_make_raw(fd);
	tty_send(fd, "\e[2;5H\e[6n\e[5n\e[c");
	EXPECT_STREQ("\e[2;5R\e[0n\e[?6c", tty_input(fd));
	lcd_send(lcd, "\e[6n\e[5n\e[c");
	EXPECT_STREQ("", tty_input(fd));
}

RIG_TEST(window_follows_size)
{
	struct lcd *lcd = start();
	struct winsize size;
	sigset_t signals;
	pid_t child;
	int fd;

	ASSERT_EQ(0, rig_run("stty -F /dev/ttyLCD0 size"));
	EXPECT_EQ(0, strncmp(rig_output(), "2 16", 4));
	EXPECT_EQ(-1, ioctl(tty_open(lcd, O_NOCTTY), TIOCSWINSZ, &(struct winsize){ 24, 80 }));

	child = rig_fork();
	if (!child) {
		sigemptyset(&signals);
		sigaddset(&signals, SIGWINCH);
		sigprocmask(SIG_BLOCK, &signals, NULL);
		setsid();
		fd = tty_open(lcd, 0);
		/* A cursor of its own must not outlast the screen that it is on. */
		tty_send(fd, "\e[L(\e[2;16H");
		lcd_set(lcd, "size", "8x2");
		expect_that(sigtimedwait(&signals, NULL, &(struct timespec){ 1 }), ==, SIGWINCH);
		expect_that(ioctl(fd, TIOCGWINSZ, &size), ==, 0);
		expect_that(size.ws_col, ==, 8);
		expect_that(size.ws_xpixel, ==, 40);
		tty_send(fd, "0123456789");
		_exit(0);
	}
	rig_join(child);
	expect_rows(lcd, "01234567", "89");
}

RIG_TEST(unbind_hangs_up)
{
	struct lcd *lcd = start();
	const int old = tty_open(lcd, O_NOCTTY);
	const pid_t child = rig_fork();
	sigset_t signals;
	char byte;

	if (!child) {
		sigemptyset(&signals);
		sigaddset(&signals, SIGHUP);
		sigprocmask(SIG_BLOCK, &signals, NULL);
		setsid();
		expect_that(read(tty_open(lcd, 0), &byte, 1), <=, 0);
		expect_that(sigtimedwait(&signals, NULL, &(struct timespec){ 1 }), ==, SIGHUP);
		_exit(0);
	}
	rig_sleep_ms(500);
	lcd_unbind(lcd);
	rig_join(child);
	EXPECT_EQ(-1, write(old, "x", 1));
	EXPECT_EQ(EIO, errno);
	EXPECT_NE(0, access("/dev/ttyLCD0", F_OK));

	/* The file that was hung up stays so, and keeps nobody from the next display. */
	lcd_bind(lcd, "auxdisplay", NULL);
	tty_send(tty_open(lcd, O_NOCTTY), "again");
	EXPECT_EQ(-1, write(old, "x", 1));
	expect_rows(lcd, "again");
}

static void use_for_ever(const struct lcd *lcd, unsigned int seed)
{
	static const char *const texts[] = {
		"line\n", "\e[6n\e[c", "\e[?1049h", "\e[?1049l", "\e[L(\e[9;99Hx", "\376G\1",
	};

	rig_seed(seed);
	for (;;) {
		const int fd = seed % 2 ? open("/dev/lcd", O_WRONLY) : tty_try_open(lcd, O_NOCTTY);

		for (int n = 0; fd >= 0 && n < 4; n++) {
			const char *text = texts[rig_random(RIG_COUNT(texts))];

			if (write(fd, text, strlen(text)) < 0)
				break;
			rig_sleep_us(rig_random(10000));
		}
		if (!rig_random(4))
			tcdrain(fd);
		close(fd);
		rig_sleep_us(rig_random(20000));
	}
}

RIG_TEST(many_users_through_every_change)
{
	static const char *const modes[] = { "charlcd", "matrix-orbital", "vt100" };
	struct lcd *lcd = start();
	pid_t users[7];

	for (unsigned int i = 0; i < RIG_COUNT(users); i++) {
		users[i] = rig_fork();
		if (!users[i])
			use_for_ever(lcd, i + 2);
	}
	for (unsigned int round = 0; round < 9; round++) {
		lcd_set(lcd, "mode", modes[round % 3]);
		rig_sleep_ms(30);
		lcd_set(lcd, "size", "8x2");
		rig_sleep_ms(30);
		lcd_unbind(lcd);
		lcd_bind(lcd, "auxdisplay", NULL);
	}
	for (unsigned int i = 0; i < RIG_COUNT(users); i++)
		rig_kill(users[i]);

	tty_send(tty_open(lcd, O_NOCTTY), "\ecstill here");
	expect_rows(lcd, "still here");
}

RIG_TEST(buttons_are_keys)
{
	struct lcd *lcd = start_plate();
	const int fd = tty_open(lcd, O_NOCTTY);

	/* A line at a time, with no echo on the page. */
	tty_send(fd, "page");
	tap(lcd, BUTTON(UP));
	EXPECT_STREQ("", tty_input(fd));
	tap(lcd, BUTTON(SELECT));
	EXPECT_STREQ("\e[A\n", tty_input(fd));
	expect_rows(lcd, "page");

	tty_make_raw(fd);
	tap(lcd, BUTTON(DOWN));
	tap(lcd, BUTTON(LEFT));
	tty_send(fd, "\e[?1h");
	tap(lcd, BUTTON(RIGHT));
	tap(lcd, BUTTON(SELECT));
	EXPECT_STREQ("\e[B\e[D\eOC\r", tty_input(fd));
}

RIG_TEST(a_button_that_is_held_repeats)
{
	struct lcd *lcd = start_plate();
	const int fd = tty_open(lcd, O_NOCTTY);

	tty_make_raw(fd);
	sim_press(lcd, BUTTON(DOWN));
	rig_sleep_ms(1500);
	sim_press(lcd, 0);
	EXPECT_EQ(0, strncmp(tty_input(fd), "\e[B\e[B\e[B", 9));
	EXPECT_STREQ("", tty_input(fd));
}

RIG_TEST(buttons_are_not_read_for_a_closed_tty)
{
	struct lcd *lcd = start_plate();
	int fd = tty_open(lcd, O_NOCTTY);

	lcd_set(lcd, "refresh_ms", "0");
	close(fd);
	rig_sleep_ms(1000);
	sim_mark(lcd);
	tap(lcd, BUTTON(UP));
	EXPECT_EQ(0, sim_count(lcd)->i2c_transfers);
	fd = tty_open(lcd, O_NOCTTY);
	tty_make_raw(fd);
	EXPECT_STREQ("", tty_input(fd));
}

TEST_HARNESS_MAIN
