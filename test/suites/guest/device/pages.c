// SPDX-License-Identifier: GPL-2.0
/* Pages and pop-ups as programs meet them. The cases of the suite "core" have the sequences. */
#include <glob.h>
#include <signal.h>
#include <sys/wait.h>
#include <termios.h>

#include "common.h"

#define MAX_POPUPS	32

static const char *first_row(int fd)
{
	static char text[9];

	expect_that(pread(fd, text, 8, 0), ==, 8);
	return text;
}

RIG_TEST(sysfs_turns_and_lists_pages)
{
	static const char *const wrong[] = { "8", "-1", "next", "1 2", "\n" };
	struct lcd *lcd = START(PINS);

	expect_text(lcd_get(lcd, "page"), "0");
	lcd_send(lcd, "\e[Lp2;two\e[Lp3;three\e[Lp5; ");
	expect_text(lcd_get(lcd, "pages"), "2 3");
	expect_rows(lcd, "lcdterm 20x4");

	lcd_set(lcd, "page", "2\n");
	for (size_t i = 0; i < RIG_COUNT(wrong); i++)
		EXPECT_EQ(-EINVAL, lcd_try_set(lcd, "page", wrong[i]));
	expect_text(lcd_get(lcd, "page"), "2");
	expect_rows(lcd, "two");

	lcd_set(lcd, "size", "20x4");
	expect_text(lcd_get(lcd, "pages"), "");
	expect_text(lcd_get(lcd, "page"), "2");
	lcd_send(lcd, "five\e[Lp2;again");
	expect_text(lcd_get(lcd, "pages"), "2 5");
	expect_rows(lcd, "again");
}

RIG_TEST(read_gives_what_shows_unless_a_page_is_chosen)
{
	struct lcd *lcd = START(PINS);
	const int plain = lcd_open(lcd, O_RDONLY), chooser = lcd_open(lcd, O_RDWR);

	lcd_send(lcd, "zero\e[L{up");
	expect_text(first_row(plain), "up      ");
	dprintf(chooser, "\e[Lp0;");
	expect_text(first_row(chooser), "zero    ");
	dprintf(chooser, "\e[Lp6;");
	expect_text(first_row(chooser), "        ");
}

RIG_TEST(popup_appears_with_its_text)
{
	struct lcd *lcd = START(PINS);
	const int popup = lcd_open(lcd, O_WRONLY | O_SYNC);

	lcd_send(lcd, "aaaa");
	lcd_sync(lcd);
	sim_mark(lcd);
	dprintf(popup, "\e[L{");
	rig_sleep_ms(500);
	dprintf(popup, "bbbb");
	expect_rows_now(lcd, "bbbb");
	dprintf(popup, "\e[L}\e[L{");
	expect_rows_now(lcd, "aaaa");
	EXPECT_EQ(0, sim_count(lcd)->blankings);

	EXPECT_EQ(0, fsync(popup));
	expect_rows_now(lcd, "");
}

static void check_killed(struct lcd *lcd, const char *path)
{
	const int other = open(path, O_WRONLY | O_NOCTTY);
	const pid_t child = rig_fork();

	rig_context("%s", path);
	if (!child) {
		dprintf(open(path, O_WRONLY | O_NOCTTY), "\e[L{up");
		pause();
	}
	rig_sleep_ms(200);
	close(open(path, O_WRONLY | O_NOCTTY));
	expect_rows(lcd, "up");
	rig_kill(child);
	expect_rows(lcd, "page");
	close(other);
}

RIG_TEST(killed_program_takes_its_popup)
{
	struct lcd *lcd = START(PINS);

	lcd_send(lcd, "page");
	check_killed(lcd, "/dev/lcd");
	check_killed(lcd, "/dev/ttyLCD0");
}

RIG_TEST(tty_has_pages_too)
{
	struct lcd *lcd = START(PACK);
	int tty = open("/dev/ttyLCD0", O_WRONLY | O_NOCTTY);

	dprintf(tty, "zero\e[Lp1;\e[LTa row that is far too long\none");
	lcd_set(lcd, "page", "1");
	expect_rows(lcd, "a row that is far to", "one");
	close(tty);
	tty = open("/dev/ttyLCD0", O_WRONLY | O_NOCTTY);
	dprintf(tty, "!");
	lcd_set(lcd, "page", "0");
	expect_rows(lcd, "zero!");
	close(tty);
}

RIG_TEST(one_popup_too_many_is_refused)
{
	struct lcd *lcd = START(PINS);
	int fds[MAX_POPUPS];

	lcd_send(lcd, "page");
	for (int n = 0; n < MAX_POPUPS; n++) {
		fds[n] = lcd_open(lcd, O_WRONLY);
		ASSERT_GT(dprintf(fds[n], "\e[L{%d", n), 0);
	}
	EXPECT_EQ(-1, write(lcd_fd(lcd), "\e[L{more", 8));
	EXPECT_EQ(EBUSY, errno);
	EXPECT_EQ(1, rig_log_count("at most 32 pop-ups"));
	expect_rows(lcd, "31");

	close(fds[0]);
	lcd_send(lcd, "\e[L{more");
	expect_rows(lcd, "more");
	lcd_send(lcd, "\e[L}");
	for (int n = 1; n < MAX_POPUPS; n++)
		close(fds[n]);
	expect_rows(lcd, "page");
}

RIG_TEST(lost_lcd_comes_back_with_what_shows_by_then)
{
	struct lcd *lcd = START(PACK);

	sim_fault(lcd, SIM_UNPLUG);
	lcd_send(lcd, "\e[Lp1;one\e[L{up");
	EXPECT_EQ(-EIO, lcd_try_sync(lcd));
	lcd_set(lcd, "page", "1");
	lcd_close(lcd);
	sim_fault(lcd, SIM_PLUG_IN);
	rig_sleep_ms(3000);
	expect_rows_now(lcd, "one");
}

RIG_TEST(turning_a_page_sends_no_more_than_writing_it)
{
	struct lcd *lcd = START(PINS);
	unsigned int strobes[2];

	lcd_send(lcd, "\e[Lp1;Температура 21\e[Lp0;");
	for (int turn = 0; turn < 2; turn++) {
		lcd_send(lcd, "\fHumidity 40 %");
		lcd_sync(lcd);
		sim_mark(lcd);
		if (turn)
			lcd_set(lcd, "page", "1");
		else
			lcd_send(lcd, "\fТемпература 21");
		lcd_sync(lcd);
		strobes[turn] = sim_count(lcd)->strobes;
	}
	EXPECT_GT(strobes[1], 0);
	EXPECT_LE(strobes[1], strobes[0]);
}

static void paint(struct lcd *lcd, char dots)
{
	char frame[128 * 32 / 8], path[256];
	glob_t found;
	int fd;

	snprintf(path, sizeof(path), "%s/graphics/fb*", rig_device(lcd->node));
	expect_that(glob(path, 0, NULL, &found), ==, 0);
	snprintf(path, sizeof(path), "/dev/%s", basename(found.gl_pathv[0]));
	globfree(&found);
	fd = open(path, O_WRONLY);
	memset(frame, dots, sizeof(frame));
	expect_that(write(fd, frame, sizeof(frame)), ==, sizeof(frame));
	expect_that(fsync(fd), ==, 0);
	close(fd);
}

static bool last_dot(struct lcd *lcd)
{
	lcd_sync(lcd);
	return sim_dots(lcd, false)[100 + 31 * sim_state(lcd)->width];
}

RIG_TEST(framebuffer_belongs_to_page_0)
{
	struct lcd *lcd = START(GRAPHIC);

	lcd_set(lcd, "refresh_ms", "0");
	lcd_set(lcd, "page", "1");
	lcd_sync(lcd);
	sim_mark(lcd);
	paint(lcd, 0xff);
	EXPECT_EQ(0, sim_count(lcd)->activity);
	EXPECT_FALSE(last_dot(lcd));
	expect_text(lcd_get(lcd, "pages"), "0");

	lcd_set(lcd, "page", "0");
	EXPECT_TRUE(last_dot(lcd));
	lcd_send(lcd, "\e[L{up");
	EXPECT_FALSE(last_dot(lcd));
	lcd_close(lcd);
	EXPECT_TRUE(last_dot(lcd));
}

/* On an OLED, letters of the old picture beside the new are plain to see. */
RIG_TEST(lcd_goes_from_one_whole_picture_to_the_next)
{
	struct lcd *lcd = START(PINS);

	lcd_send(lcd, "\fone two");
	lcd_sync(lcd);
	lcd_send(lcd, "\fa b");
	rig_sleep_ms(15);
	expect_rows_now(lcd, "one two");
	rig_sleep_ms(40);
	expect_rows_now(lcd, "a b");
	lcd_send(lcd, "\r b c");
	rig_sleep_ms(15);
	expect_rows_now(lcd, " b c");
}

TEST_HARNESS_MAIN
