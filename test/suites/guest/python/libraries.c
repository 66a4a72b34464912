// SPDX-License-Identifier: GPL-2.0
/*
 * lcdterm.rplcd and lcdterm.adafruit. Each picture is what that library's instructions leave on
 * an HD44780, however odd. Python is slow to start, so a test goes through many cases.
 */
#include "python.h"

#define IMPORT	"from lcdterm.rplcd import *; from lcdterm.adafruit import *\n"
#define RPLCD	"lcd = CharLCD('PCF8574', 0x27, cols=16, rows=2); w = lcd.write_string\n"
#define MONO	"lcd = Character_LCD_Mono(1, 2, 3, 4, 5, 6, 16, 2, 7)\n"
#define KEY	"[14, 17, 17, 14, 4, 6, 4, 7]"
#define KEY_HEX	"0e 11 11 0e 04 06 04 07"

struct picture {
	const char *code;
	const char *rows[5];
};

static const struct picture on_16x2[] = {
	/* RPLCD: line feeds and wrapping */
	{ RPLCD "w('one\\ntwo\\nX')", { "one   X", "   two" } },
	{ RPLCD "w('0123456789abcdef\\r\\nnext')", { "0123456789abcdef", "next" } },
	{ RPLCD "w('0123456789abcdef\\nX')", { "X123456789abcdef" } },
	{ RPLCD "w('-' * 32 + 'top')", { "top-------------", "----------------" } },
	{ RPLCD "lcd.auto_linebreaks = False; w('-' * 40 + 'on')", { "----------------", "on" } },
	/* Entry modes. A clear makes the chip count upwards again, and RPLCD does not know. */
	{ RPLCD "lcd.text_align_mode = 'right'; w('\\rabc')", { "             cba" } },
	{ RPLCD "lcd.text_align_mode = 'right'; lcd.clear(); lcd.cursor_pos = 0, 5; w('abc')",
	  { "     abc" } },
	{ RPLCD "lcd.cursor_pos = 0, 8; lcd.write_shift_mode = 'display'; w('a b')",
	  { "      a b" } },
	/* The shift goes round a line of 40. */
	{ RPLCD "w('abc'); lcd.shift_display(-2)", { "c" } },
	{ RPLCD "w('abc'); lcd.shift_display(-38)", { "  abc" } },
	{ RPLCD "w('abc'); lcd.shift_display(5); lcd.home(); w('X')", { "Xbc" } },
	/* Raw instructions, which RPLCD's idea of the screen does not follow */
	{ RPLCD "lcd.command(0xc3); lcd.write(0xff)", { "", "   \xff" } },
	{ RPLCD "w('abc'); lcd.command(1); lcd.home(); w('aXc')", { " X" } },
	/* The charmap picks the code, whichever ROM the LCD has. What it lacks is a space. */
	{ RPLCD "w('\\xdf\\xe4°€\\x1b[H')", { "\xdf\xe4   [H" } },
	{ "CharLCD(cols=16, rows=2, charmap='A00').write_string('°ä~x\\u0304→')",
	  { "\xdf\xe1 \xf8\x7e" } },
	{ "CharLCD(cols=16, rows=2, charmap='ST0B').write_string('°ä±')", { "\xb2\x84\x10" } },
	/* The forms of RPLCD.gpio and RPLCD.pigpio, and the default size of 20x4 */
	{ "CharLCD(11, 15, 18, 16, [1, 2, 3, 4], None, '', True, 4, 2).write_string('abcde')",
	  { "abcd", "e" } },
	{ "CharLCD(object(), *[None] * 8, True, *[None] * 4, 3, 2).write_string('abcde')",
	  { "abc", "de" } },
	{ "CharLCD(pin_rs=1, pins_data=[]).write_string('0123456789abcdefghijkl')",
	  { "0123456789abcdef", "kl" } },
	{ RPLCD "w('old')\nwith cleared(lcd), cursor(lcd, 1, 2): w('new')", { "", "  new" } },

	/* Adafruit */
	{ MONO "lcd.message = 'one\\ntwo\\nX'; lcd.message = 'O'", { "One", "Xwo" } },
	{ MONO "lcd.message = '0123456789abcdefgh'; lcd.move_left()", { "123456789abcdefg" } },
	{ MONO "lcd.cursor_position(99, 9); lcd.message = 'ab'; lcd.move_left()",
	  { "", "              ab" } },
	{ MONO "lcd.column_align = True; lcd.cursor_position(3, 0); lcd.message = 'a\\nb'",
	  { "   a", "   b" } },
	{ MONO "lcd.text_direction = lcd.RIGHT_TO_LEFT; lcd.message = 'ab\\ncd'",
	  { "              ba", "              dc" } },
	{ MONO "lcd.message = '°\\xdfŁ'; lcd.move_right()", { " \xb0\xdf\x41" } },
	{ "Character_LCD(1, 2, 3, 4, 5, 6, columns=16, lines=2).message = 'base'", { "base" } },
	{ "pin = digitalio.DigitalInOut(board.D22); pin.direction = digitalio.Direction.OUTPUT\n"
	  "Character_LCD_Mono(*[pin] * 6, 16, 2, pwmio.PWMOut(board.D4)).message = 'pins'",
	  { "pins" } },
	{ "Character_LCD_SPI(None, None, 16, 2).message = 'spi'", { "spi" } },
	{}
};

static const struct picture on_20x4[] = {
	{ "CharLCD().write_string('a\\r\\nb\\r\\nc\\r\\nd')", { "a", "b", "c", "d" } },
	{ "lcd = CharLCD(); lcd.write_string('ab\\r\\ncd'); lcd.shift_display(-1)",
	  { "b", "d", "                   a", "                   c" } },
	{ RPLCD "w('0123456789abcdefg')", { "0123456789abcdef", "g" } },
	{ "Character_LCD(columns=20, lines=4).message = '-' * 20 + 'third'",
	  { "--------------------", "", "third" } },
	{}
};

static const struct picture on_16x4[] = {
	{ "CharLCD(cols=16).write_string('a\\r\\nb\\r\\nc\\r\\nd')", { "a", "b", "c", "d" } },
	{ "Character_LCD().message = 'a\\nb\\nc\\nd'", { "a", "b", "    c", "    d" } },
	{}
};

static const struct picture on_40x2[] = {
	{ "lcd = Character_LCD(); lcd.message = 'a' + ' ' * 39 + 'bc'; lcd.move_left()",
	  { "                                       a",
	    "c                                      b" } },
	{}
};

static const struct picture on_16x1[] = {
	{ "CharLCD(cols=8, rows=2).write_string('0123456789ab')", { "0123456789ab" } },
	{ "CharLCD(cols=16, rows=1).write_string('ba9876543210')", { "ba9876543210" } },
	{}
};

static void expect_pictures(struct lcd *lcd, const struct picture *picture)
{
	for (; picture->code; picture++) {
		rig_context("%s", picture->code);
		py(picture->code);
		check_rows(RIG_HERE, lcd, true, picture->rows);
	}
	rig_context("after the pictures");
}

static void expect_pictures_at(unsigned int columns, unsigned int rows,
			       const struct picture *pictures)
{
	struct lcd *lcd = lcd_start("small", SIM(PINS_4BIT, PIN_BL, .columns = columns,
						 .rows = rows));
	char size[8];

	snprintf(size, sizeof(size), "%ux%u", columns, rows);
	lcd_set(lcd, "size", size);
	expect_pictures(lcd, pictures);
	sim_detach(lcd);
}

static const struct sim_state *settled(struct lcd *lcd)
{
	lcd_sync(lcd);
	return sim_state(lcd);
}

static void check_glyphs_and_cursor(struct lcd *lcd)
{
	py(RPLCD "w('a'); lcd.create_char(0, " KEY "); w('\\0b'); lcd.write(8)");
	expect_glyph(lcd, 0, 1, KEY_HEX);
	expect_codes(lcd, 0, 2, 'b');
	expect_glyph(lcd, 0, 3, KEY_HEX);
	py(MONO "lcd.message = '\\x01'; lcd.create_char(9, " KEY ")");
	expect_glyph(lcd, 0, 0, KEY_HEX);

	py(RPLCD "lcd.cursor_mode = 'line'; w('abc\\n')");
	expect_that(settled(lcd)->cursor.visible, ==, 1);
	expect_that(sim_state(lcd)->cursor.row, ==, 1);
	expect_that(sim_state(lcd)->cursor.column, ==, 3);
	py("lcd.shift_display(-4)");
	expect_that(settled(lcd)->cursor.visible, ==, 0);
	py("lcd.home(); lcd.display_enabled = False");
	expect_rows(lcd, "");
	py("lcd.display_enabled = True");
	expect_rows(lcd, "abc");
}

static void check_no_flicker(struct lcd *lcd)
{
	py(RPLCD "w('Load\\r\\nTime 1')");
	lcd_sync(lcd);
	sim_mark(lcd);
	py("import time; lcd.clear(); time.sleep(0.005); w('Load'); time.sleep(0.005)\n"
	   "lcd.cursor_pos = 1, 0; w('Time 2')");
	expect_rows(lcd, "Load", "Time 2");
	expect_that(sim_state(lcd)->blanked[0][0], ==, 0);
	expect_that(sim_state(lcd)->blanked[1][0], ==, 0);
}

static void check_light_and_errors(struct lcd *lcd)
{
	py("lcd = CharLCD('PCF8574', 0x27, None, 1, 16, 2, 8, 'A00', True, False)");
	expect_that(settled(lcd)->backlight, ==, 0);
	py("lcd.backlight_enabled = True");
	expect_that(settled(lcd)->backlight, ==, 1);
	py_fails("ValueError: cursor_pos", "lcd.cursor_pos = 2, 0");
	py_fails("contrast cannot be set", "lcd.contrast = 0.5");
	py_fails("cannot be dimmed", "CharLCD(backlight_pwm=True, backlight_enabled=0.5)");
	py_fails("ValueError: charmap", "CharLCD(charmap='B')");
	py_fails("ValueError: 40x4", "CharLCD(cols=40)");
	py_fails("TypeError: CharLCD() got an unexpected", "CharLCD(colums=16)");
	py_fails("has one colour", "Character_LCD_RGB().color = [100, 0, 0]");
	py_fails("Import the real module", "digitalio.DigitalInOut(board.D5).value = True");
	py_fails("has no keys", "Character_LCD_RGB_I2C().up_button");

	py("lcd = Character_LCD_I2C(None, 16, 2, address=0x21); lcd.message = 'dark'");
	expect_that(settled(lcd)->backlight, ==, 0);
	py("lcd.backlight = True; lcd.message = 'lit'");
	expect_that(settled(lcd)->backlight, ==, 1);
}

static void check_tall_font(void)
{
	struct lcd *lcd = lcd_start("one-line", SIM(PINS_4BIT, .rows = 1, .linear = 1));

	py("lcd = CharLCD(cols=16, rows=1, dotsize=10); lcd.create_char(2, " KEY ")\n"
	   "lcd.create_char(3, range(1, 9)); lcd.write_string('\\3 123456789')");
	expect_glyph(lcd, 0, 0, KEY_HEX " 01 02 03");
	expect_codes(lcd, 0, 9, '8', '9');
	sim_detach(lcd);
}

static void check_dimming(void)
{
	struct lcd *lcd = start_large();

	py("lcd = CharLCD(object(), backlight_pwm=True, backlight_enabled=0.5)");
	expect_text(lcd_get(lcd, "brightness"), "15");
	py("lcd.backlight_enabled = False; lcd.backlight_enabled = True");
	expect_that(settled(lcd)->light, ==, 255);
	sim_detach(lcd);
}

static void check_plate(void)
{
	struct lcd *lcd;

	rig_load("evdev");
	lcd = start_plate();
	py("lcd = Character_LCD_RGB_I2C(None, 16, 2); lcd.color = [2, 1, 100]\n"
	   "def held(): print(*(name for name in 'left up down right select'.split()\n"
	   "                    if getattr(lcd, name + '_button')))");
	expect_that(settled(lcd)->color[0], ==, 255);
	expect_that(sim_state(lcd)->color[1], ==, 0);
	expect_that(sim_state(lcd)->color[2], ==, 255);
	py("lcd.color = 0");
	expect_that(settled(lcd)->backlight, ==, 0);

	sim_press(lcd, BUTTON(LEFT) | BUTTON(UP));
	rig_sleep_ms(60);
	expect_text(py("held(); held()"), "left up\nleft up");
	sim_press(lcd, BUTTON(DOWN) | BUTTON(RIGHT) | BUTTON(SELECT));
	rig_sleep_ms(60);
	expect_text(py("held()"), "down right select");
	sim_press(lcd, 0);
	rig_sleep_ms(60);
	expect_text(py("held()"), "");

	/* With no input device to open, a press is told once. */
	expect_that(rig_run("rm /dev/input/event*"), ==, 0);
	expect_text(py("lcd = Character_LCD_RGB_I2C(None, 16, 2); held()"), "");
	rig_sleep_ms(60);
	sim_press(lcd, BUTTON(SELECT));
	rig_sleep_ms(60);
	expect_text(py("held(); held()"), "select\n");
	sim_detach(lcd);
	py_fails("the display has gone", "lcd.clear()");
}

static void check_graphic(void)
{
	struct lcd *lcd = start_graphic();

	py(RPLCD "w('0123456789abcdefg')");
	expect_rows(lcd, "0123456789abcdef", "g");
	py("lcd = CharLCD(charmap='A00'); lcd.write_string('ä→'); lcd.write(0xf7)");
	expect_that(strncmp(lcd_screen(lcd), "ä→π ", strlen("ä→π ")), ==, 0);
	py("lcd.create_char(2, " KEY "); lcd.write(2)");
	expect_glyph(lcd, 0, 3, KEY_HEX);
	py("Character_LCD().message = '21\\xdf'");
	expect_that(strncmp(lcd_screen(lcd), "21° ", strlen("21° ")), ==, 0);
	sim_detach(lcd);
}

RIG_TEST(pictures)
{
	py(IMPORT);
	expect_pictures_at(16, 2, on_16x2);
	expect_pictures_at(20, 4, on_20x4);
	expect_pictures_at(16, 4, on_16x4);
	expect_pictures_at(40, 2, on_40x2);
	expect_pictures_at(16, 1, on_16x1);
	check_graphic();
}

RIG_TEST(glyphs_cursor_light_and_buttons)
{
	struct lcd *lcd = start_small();

	py(IMPORT);
	check_glyphs_and_cursor(lcd);
	check_no_flicker(lcd);
	lcd_set(lcd, "mode", "charlcd");
	check_glyphs_and_cursor(lcd);
	check_light_and_errors(lcd);
	sim_detach(lcd);
	check_tall_font();
	check_dimming();
	check_plate();
}

TEST_HARNESS_MAIN
