// SPDX-License-Identifier: GPL-2.0
/* lcdterm.Display */
#include <stdlib.h>

#include "keys.h"
#include "python.h"

#define OPEN		"from lcdterm import Display\nlcd = Display()\n"
#define HEART		"00 0a 1f 1f 0e 04 00 00"
#define FULL_BLOCK	0xff
#define MIDDLE_DOT	0xa5

static const char *const modes[] = { "vt100", "charlcd", "matrix-orbital" };

static void text_stays_text(struct lcd *lcd)
{
	py("lcd.show('a line that is too long', 'two\\nthree')");
	expect_rows(lcd, "a line that is t", "two");
	py("lcd.field(21, -1, -3, align='right'); lcd.field('ab', 0, 2, 6, align='center')");
	expect_rows(lcd, "a   ab  hat is t", "two           21");

	py("lcd.show('\\33[L-\\33[2J\\f\\b\\r\\0\\x9bx', 'y\\udcff\\tz')");
	expect_rows(lcd, "[L-[2J x", "y? z");
	expect_that(sim_state(lcd)->backlight, ==, 1);
	py("lcd.field('1\\n2', 1, 0, 3)");
	expect_rows(lcd, "[L-[2J x", "1 2z");

	/* Whatever takes more cells than characters, or fewer, keeps to its field. */
	py("lcd.show('e' * 16)\n"
	   "lcd.field('\\u0301o\\ufb03ce', 0, 1, 3)\n"
	   "lcd.field('u\\u0308\\u200b', 0, 5, 2)\n"
	   "lcd.field('👨\\u200d👩\\u200d👧🇵🇱x', 0, 8, 4)");
	expect_text(py("print(lcd.text[0][:8], lcd.text[0][10:])"), "eoffeü e x eeee");
	expect_codes(lcd, 0, 0, 'e', 'o', 'f', 'f', 'e', 0xf5, ' ', 'e');
}

static void bars_and_glyphs(struct lcd *lcd)
{
	py("lcd.clear(); lcd.bar(0.5, 0, label='V', track=True); lcd.bar(7, 1, 1, 2)");
	expect_codes(lcd, 0, 0, 'V', FULL_BLOCK);
	expect_codes(lcd, 0, 7, FULL_BLOCK);
	expect_that(sim_cell(lcd, 0, 8).dots[0] & 0x1b, ==, 0x18);
	expect_codes(lcd, 0, 9, MIDDLE_DOT, MIDDLE_DOT);
	expect_codes(lcd, 1, 0, ' ', FULL_BLOCK, FULL_BLOCK, ' ');
	py("lcd.bar(-1, 0); lcd.bar(float('nan'), 1)");
	expect_rows(lcd, "");

	py("lcd.show(lcd.glyph(0, [0, 10, 31, 31, 14, 4, 0, 0]) +\n"
	   "         lcd.glyph(7, ['#...#'] * 8) + lcd.glyph(1, '01 02 03 04 05 06 07'))");
	expect_glyph(lcd, 0, 0, HEART);
	expect_glyph(lcd, 0, 1, "11 11 11 11 11 11 11 11");
	expect_glyph(lcd, 0, 2, "01 02 03 04 05 06 07 00");
	py_fails("'dmesg' says", "lcd.glyph(0, [32] * 8)");
	expect_glyph(lcd, 0, 0, HEART);
	py("for slot in 0, 1, 7: lcd.glyph(slot, None)");
	expect_text(lcd_get(lcd, "cgram/7"), "auto");
}

static void pages_and_popups(struct lcd *lcd)
{
	py("lcd.show('zero'); Display(page=2).show('two'); Display(page=5).show('five')");
	expect_rows(lcd, "zero");
	expect_text(py("lcd.turn_page(); print(lcd.page, lcd.pages)"), "2 [0, 2, 5]");
	expect_rows(lcd, "two");
	py("lcd.page = 0; lcd.turn_page(backwards=True)");
	expect_rows(lcd, "five");
	py("lcd.turn_page()");

	py("block = lcd.popup('Door'); popup = block.__enter__()\n"
	   "popup.field('open', 1); lcd.field('under', 1)");
	expect_rows(lcd, "Door", "open");
	py("block.__exit__(None, None, None)");
	expect_rows(lcd, "zero", "under");
	py_fails("ZeroDivisionError", "with lcd.popup(): seen = lcd.text; 1 / 0");
	expect_text(py("print(''.join(seen).strip())"), "");
	expect_rows(lcd, "zero", "under");
}

static void keys(struct lcd *lcd, int pad)
{
	static const unsigned int codes[] = {
		KEY_ESC, KEY_UP, KEY_ESC, KEY_ENTER, KEY_LEFT, KEY_RIGHT, KEY_DOWN, KEY_ESC,
	};

	expect_text(py("print(lcd.key(0))"), "None");
	for (size_t i = 0; i < RIG_COUNT(codes); i++)
		keys_tap(pad, codes[i]);
	expect_text(py("with lcd.popup() as popup: print(popup.key(1), end=' ')\n"
		       "print(*iter(lambda: lcd.key(0.1), None))"),
		    "back up back enter left right down back");
}

RIG_TEST(a_character_lcd_in_every_mode)
{
	struct lcd *lcd = start_small();
	const int pad = keys_create("pad");
	pid_t menu;

	expect_text(py(OPEN "print(lcd.size, lcd.columns, lcd.rows)"), "(16, 2) 16 2");
	py_fails("dtoverlay=lcdterm-buttons", "lcd.key()");
	lcd_set(lcd, "inputs", "pad");
	for (size_t i = 0; i < RIG_COUNT(modes); i++) {
		rig_context("%s", modes[i]);
		lcd_set(lcd, "mode", modes[i]);
		text_stays_text(lcd);
		bars_and_glyphs(lcd);
		pages_and_popups(lcd);
		keys(lcd, pad);
	}

	rig_context("beside other programs");
	lcd_set(lcd, "mode", "vt100");
	lcd_send(lcd, "\fone");
	py("lcd.field('x', 1)");
	lcd_send(lcd, " two");
	py("lcd.write('\\33[2;3H'); lcd.write(b'raw')");
	expect_rows(lcd, "one two", "x raw");

	menu = rig_fork();
	if (!menu)
		_exit(rig_run("[ $(lcdctl menu --timeout 5 a b c) = c ]"));
	py_send("print(lcd.key(3))");
	rig_sleep_ms(1000);
	keys_tap(pad, KEY_DOWN);
	keys_tap(pad, KEY_DOWN);
	keys_tap(pad, KEY_ENTER);
	rig_join(menu);
	expect_text(py_wait(), "None");

	rig_context("bad input");
	py_fails("ValueError: the row must be a whole number from -2 to 1", "lcd.field('x', 2)");
	py_fails("ValueError: the width", "lcd.bar(1, 0, 10, 7)");
	py_fails("ValueError: align", "lcd.show('x', align='middle')");
	py_fails("ValueError: the slot must be a whole number from 0 to 7", "lcd.glyph(8, None)");
	py_fails("ValueError: the page", "Display(page=8)");
	py_fails("cannot be dimmed", "lcd.brightness = 1");
	py_fails("has one colour", "lcd.color");
	py_fails("too many pop-ups",
		 "from contextlib import ExitStack\n"
		 "with ExitStack() as stack:\n"
		 "    for _ in range(33): stack.enter_context(lcd.popup('x'))");
	expect_rows(lcd, "one two", "x raw");

	py("lcd.backlight = False; lcd.sync()");
	expect_that(sim_state(lcd)->backlight, ==, 0);
	py_send("lcd.key()");
	rig_sleep_ms(100);
	lcd_unbind(lcd);
	py_answer(RIG_HERE, "DisplayError: /dev/ttyLCD0: the display has gone");
	py_fails("DisplayError: /dev/lcd: the display has gone", "lcd.show('x')");
	py("lcd.close()");
	py_fails("there is no display /dev/lcd\nRun 'lcdctl list'", "Display()");
}

static void use_plate(struct lcd *lcd)
{
	int64_t began;

	expect_text(py("lcd.color = (255, 0, 255); lcd.sync(); print(lcd.color)"), "(255, 0, 255)");
	expect_that(memcmp(sim_state(lcd)->color, "\xff\x00\xff", 3), ==, 0);
	py_fails("ValueError: each colour", "lcd.color = (256, 0, 0)");

	py("lcd.key(0)");
	began = rig_now_ns();
	expect_text(py("print(lcd.key(2))"), "None");
	expect_that((rig_now_ns() - began) / 100000000, ==, 20);
	py_send("print(lcd.key())");
	sim_press(lcd, BUTTON(SELECT));
	expect_text(py_wait(), "enter");
	sim_press(lcd, 0);

	sim_fault(lcd, SIM_UNPLUG);
	py_fails("Check its power and wiring", "lcd.show('kept'); lcd.sync()");
	py("with lcd.popup('x'): pass");
	sim_fault(lcd, SIM_PLUG_IN);
	rig_sleep_ms(10000);
	expect_rows(lcd, "kept");
}

static void run_the_manual(struct lcd *lcd)
{
	py("page = open('/src/Documentation/python.rst').read()\n"
	   "def example(word):\n"
	   "    blocks = page.split('.. code:: python')[1:]\n"
	   "    lines = next(block for block in blocks if word in block).split('\\n')\n"
	   "    end = next(n for n, line in enumerate(lines) if line[:1].strip())\n"
	   "    exec('\\n'.join(line[4:] for line in lines[:end]), dict(globals()))\n"
	   "example('Living room')");
	lcd_sync(lcd);
	expect_text(sim_text(lcd, 1), "21.5?C  ????*");
	py("example('heart')");
	expect_glyph(lcd, 0, 2, HEART);

	py_send("example('Quit?')");
	rig_sleep_ms(5000);
	expect_text(sim_text(lcd, 0), "Load");
	for (int i = 0; i < 2; i++) {
		sim_press(lcd, BUTTON(SELECT));
		rig_sleep_ms(300);
		sim_press(lcd, 0);
		rig_sleep_ms(300);
		expect_text(sim_text(lcd, 0), i ? "Load" : "Quit?");
	}
	py_wait();
}

RIG_TEST(several_boards_by_name)
{
	struct lcd *plate = start_plate(), *large = start_large(), *graphic;

	setenv("LCDCTL_DEVICE", "front", 1);
	py(OPEN "lcd.show(1, 2, 3, lcd.size, align='right'); lcd.brightness = 51");
	expect_rows(large, "                   1", "                   2", "                   3",
		    "             (20, 4)");
	expect_that(abs(sim_state(large)->light - 51), <=, 1);

	/* These two have the same pins. */
	sim_detach(large);
	graphic = start_graphic();
	py("lcd = Display('lcd1'); lcd.show(lcd.size, lcd.glyph(127, [0x21] * 8)); lcd.bar(1, 7)");
	lcd_sync(graphic);
	expect_text(sim_text(graphic, 0), "(40, 8)");
	expect_that(sim_cell(graphic, 1, 0).dots[0], ==, 0x21);
	expect_that(sim_cell(graphic, 7, 39).dots[6], ==, 0x3f);
	expect_that(sim_cell(graphic, 7, 39).dots[7], ==, 0);

	py("lcd = Display('/dev/lcd')");
	use_plate(plate);
	py("lcd.close(); lcd = Display('lcd')\nimport os; del os.environ['LCDCTL_DEVICE']");
	run_the_manual(plate);

	py_fails("there is no display back\nPick one", "Display('back')");
	py_fails("/dev/null is not a display", "Display('/dev/null')");
	py_fails("sudo rm /dev/lcd9", "open('/dev/lcd9', 'w').close(); Display('/dev/lcd9')");
	unlink("/dev/lcd9");
	py_fails("adduser $USER video", "os.setuid(1000); Display()");
}

TEST_HARNESS_MAIN
