// SPDX-License-Identifier: GPL-2.0
/* LCDd with the shipped configuration: first with a client of the test's own, then with lcdproc. */
#include <arpa/inet.h>

#include "../tty/switches.h"
#include "programs.h"

#define PORT	13666

static void __attribute__((constructor)) need_network(void)
{
	if (!rig_is_debug_kernel())
		return;
	puts("1..1\nok 1 lcdproc # SKIP the debug kernel has no network");
	exit(0);
}

/* Sets the display and the file up as the manual says. Returns once LCDd has had its say. */
static pid_t start_edited_server(struct lcd *lcd, const char *edit)
{
	pid_t server;

	lcd_set(lcd, "mode", "matrix-orbital");
	expect_that(rig_run("ip link set lo up; cd /src/Documentation/lcdproc\n"
			    "sed 's/^Size=.*/Size=%s/; %s' LCDd.conf >/etc/LCDd.conf",
			    lcd_get(lcd, "size"), edit), ==, 0);
	server = launch(NULL, "exec LCDd -f -r 1 -c /etc/LCDd.conf >/dev/null 2>/tmp/LCDd.log");
	await(lcd, 1, "Cli");
	return server;
}

static pid_t start_server(struct lcd *lcd)
{
	return start_edited_server(lcd, "");
}

static void order(int client, const char *commands)
{
	expect_that(dprintf(client, "%s\n", commands), >, 0);
	rig_sleep_ms(600);
}

/* A client with one empty screen, called s. */
static int start_client(void)
{
	const struct sockaddr_in address = {
		.sin_family = AF_INET,
		.sin_port = htons(PORT),
		.sin_addr.s_addr = htonl(INADDR_LOOPBACK),
	};
	const int client = socket(AF_INET, SOCK_STREAM, 0);

	expect_that(connect(client, (const struct sockaddr *)&address, sizeof(address)), ==, 0);
	order(client, "hello\nscreen_add s\nscreen_set s -priority foreground -heartbeat off");
	return client;
}

/* @lengths are in dots on this display, for bars of 11 to 15 in LCDproc's cells of five. */
static void try_bars(struct lcd *lcd, const unsigned int *lengths)
{
	const pid_t server = start_server(lcd);
	const int client = start_client();
	const unsigned int width = sim_state(lcd)->cell_width;
	char command[64];

	order(client, "widget_add s h hbar");
	for (unsigned int n = 0; n < 5; n++) {
		snprintf(command, sizeof(command), "widget_set s h 1 2 %u", 11 + n);
		rig_context("%s", command);
		order(client, command);
		expect_bar(lcd, 1, 0, lengths[n]);
	}

	/* With the heart of its own screen, LCDd has now defined all eight glyphs. */
	order(client, "widget_del s h\nwidget_add s v vbar\nwidget_set s v 1 2 11");
	expect_that(dark(lcd, 0, 5, width, 11), ==, width * 11);
	expect_that(dark(lcd, 0, 0, lcd->state.width, lcd->state.height), ==, width * 11);
	stop(server, SIGTERM);
}

RIG_TEST(bars_are_exact)
{
	try_bars(start_16x2(), (const unsigned int[]){ 11, 12, 13, 14, 15 });
}

RIG_TEST(bars_are_exact_on_a_rom_with_no_block)
{
	try_bars(start_a02(), (const unsigned int[]){ 11, 12, 13, 14, 15 });
}

RIG_TEST(bars_have_no_gaps_on_a_graphic_lcd)
{
	try_bars(start_graphic(), (const unsigned int[]){ 13, 14, 16, 17, 18 });
}

RIG_TEST(big_digits_icons_and_light)
{
	struct lcd *lcd = start_20x4();
	const pid_t server = start_server(lcd);
	const int client = start_client();

	order(client, "widget_add s n num\nwidget_set s n 1 7");
	expect_glyph(lcd, 0, 0, "1b 1b 1b 1b 00 00 00 00");
	expect_glyph(lcd, 0, 2, "18 18 18 18 18 18 18 18");
	expect_glyph(lcd, 1, 1, "03 03 03 03 18 18 18 18");
	expect_glyph(lcd, 2, 1, "18 18 18 18 18 18 18 18");
	expect_glyph(lcd, 3, 1, "18 18 18 18 00 00 00 00");

	order(client, "widget_del s n\nwidget_add s a icon\nwidget_set s a 1 1 ARROW_UP\n"
		      "widget_add s b icon\nwidget_set s b 2 1 ARROW_RIGHT\n"
		      "widget_add s t string\nwidget_set s t 3 1 {21\260C}");
	expect_glyph(lcd, 0, 0, "04 0e 15 04 04 04 04 00");
	expect_codes(lcd, 0, 1, 0x7e, '2', '1', 0xdf, 'C');

	EXPECT_TRUE(sim_state(lcd)->backlight);
	order(client, "screen_set s -backlight off");
	EXPECT_FALSE(sim_state(lcd)->backlight);
	order(client, "screen_set s -backlight on");
	EXPECT_TRUE(sim_state(lcd)->backlight);
	stop(server, SIGTERM);
}

RIG_TEST(buttons_work_the_menu_and_reach_a_client)
{
	struct lcd *lcd = start_plate();
	const pid_t server = start_server(lcd);
	char replies[512] = "";
	int client;

	tap(lcd, BUTTON(LEFT));
	await(lcd, 1, "Options");
	tap(lcd, BUTTON(SELECT));
	await(lcd, 1, "Heartbeat");
	tap(lcd, BUTTON(LEFT));
	tap(lcd, BUTTON(LEFT));
	await(lcd, 1, "Cli");

	client = start_client();
	order(client, "client_add_key Up Down Right Enter");
	tap(lcd, BUTTON(UP));
	tap(lcd, BUTTON(DOWN));
	tap(lcd, BUTTON(RIGHT));
	tap(lcd, BUTTON(SELECT));
	ASSERT_GT(read(client, replies, sizeof(replies) - 1), 0);
	EXPECT_NE(NULL, strstr(replies, "key Up\nkey Down\nkey Right\nkey Enter\n"));
	stop(server, SIGTERM);
}

static struct lcd *start_with_knob(void)
{
	struct lcd *lcd = start_20x4();

	rig_bind("lcdterm-knob@11", NULL);
	rig_bind("lcdterm-keys@16", NULL);
	return lcd;
}

RIG_TEST(knob_and_back_work_the_menu)
{
	struct lcd *lcd = start_with_knob();
	const pid_t server = start_server(lcd);

	rig_bind("lcdterm-keys@4", NULL);
	switch_tap(lcd, GPIO_BACK);
	await(lcd, 1, "Options");
	switch_tap(lcd, GPIO_ENTER);
	await(lcd, 1, ">Heartbeat");
	knob_click(lcd, GPIO_A, GPIO_B);
	await(lcd, 2, ">Backlight");
	knob_click(lcd, GPIO_B, GPIO_A);
	await(lcd, 1, ">Heartbeat");
	switch_tap(lcd, GPIO_BACK);
	switch_tap(lcd, GPIO_BACK);
	await(lcd, 1, "Cli");
	stop(server, SIGTERM);
}

RIG_TEST(knob_alone_works_the_menu)
{
	struct lcd *lcd = start_with_knob();
	const pid_t server = start_edited_server(lcd, "s/^KeyMap_A=.*/KeyMap_A=Escape/");

	knob_click(lcd, GPIO_B, GPIO_A);
	await(lcd, 1, "Options");
	switch_tap(lcd, GPIO_ENTER);
	await(lcd, 1, ">Heartbeat");
	knob_click(lcd, GPIO_A, GPIO_B);
	await(lcd, 2, ">Backlight");
	EXPECT_TRUE(sim_state(lcd)->backlight);
	/* The box has three states, and off is two pushes away. */
	for (int n = 0; n < 2; n++) {
		switch_tap(lcd, GPIO_ENTER);
		rig_sleep_ms(600);
	}
	EXPECT_FALSE(sim_state(lcd)->backlight);

	/* On past the last item. */
	for (int n = 0; n < 5 && !strstr(sim_text(lcd, 1), ">Heartbeat"); n++) {
		knob_click(lcd, GPIO_A, GPIO_B);
		rig_sleep_ms(400);
	}
	await(lcd, 1, ">Heartbeat");
	knob_click(lcd, GPIO_B, GPIO_A);
	knob_click(lcd, GPIO_B, GPIO_A);
	await(lcd, 1, "Cli");
	stop(server, SIGTERM);
}

RIG_TEST(russian_and_polish_show_with_a_charset)
{
	struct lcd *lcd = start_16x2();
	const pid_t server = start_server(lcd);
	const int client = start_client();

	rig_load("nls_iso8859-5");
	lcd_set(lcd, "charset", "iso8859-5");
	order(client, "widget_add s t string\nwidget_set s t 1 1 {\xbf\xe0\xd8\xd2\xd5\xe2}");
	EXPECT_NE(NULL, strstr(lcd_screen(lcd), "Привет"));
	lcd_sync(lcd);
	expect_text(sim_text(lcd, 0), "*p**e*");

	rig_load("nls_iso8859-2");
	lcd_set(lcd, "charset", "iso8859-2");
	order(client, "widget_set s t 1 1 {\xaf\xf3\xb3\xe6}");
	EXPECT_NE(NULL, strstr(lcd_screen(lcd), "Żółć"));
	stop(server, SIGTERM);
}

RIG_TEST(lcdproc_shows_the_processor)
{
	struct lcd *lcd = start_20x4();
	const pid_t server = start_server(lcd);
	pid_t client;

	ASSERT_EQ(0, rig_run("ln -sf /proc/mounts /etc/mtab; : >/etc/lcdproc.conf"));
	client = launch(NULL, "exec lcdproc -f -s 127.0.0.1 C");
	await(lcd, 1, "Usr");
	EXPECT_NE(NULL, strstr(sim_text(lcd, 0), "CPU"));
	EXPECT_NE(NULL, strstr(sim_text(lcd, 2), "Idle"));
	/* The title starts with two full blocks. */
	EXPECT_EQ(80, dark(lcd, 0, 0, 10, 8));
	stop(client, SIGTERM);
	stop(server, SIGTERM);
	await(lcd, 1, "Thanks for using");
}

TEST_HARNESS_MAIN
