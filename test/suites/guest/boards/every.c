// SPDX-License-Identifier: GPL-2.0
/* What every character board must do. A violation at the pins fails a test as it ends. */
#include <fcntl.h>

#include "common.h"

#define MAX_AWAY_NS	5000000

static void on_every_board(void (*test)(const struct rig_board *board))
{
	for (size_t i = 0; i < RIG_COUNT(boards); i++) {
		/* The graphic module has suites of its own. */
		if (boards[i].config.model == SIM_PG24064)
			continue;
		printf("# %s\n", boards[i].name);
		test(&boards[i]);
		rig_end();
		rig_begin();
	}
}

#define BOARD_TEST(name)					\
	static void name(const struct rig_board *board);	\
	RIG_TEST(name)						\
	{							\
		on_every_board(name);				\
	}							\
	static void name(const struct rig_board *board)

static void check_cursor(struct lcd *lcd, unsigned int row, unsigned int column)
{
	lcd_print(lcd, "\033[%u;%uH\0337\3\0338", row + 1, column + 1);
	expect_glyph(lcd, row, column, HEART);
	expect_that(lcd->state.cursor.visible, ==, 1);
	expect_that(lcd->state.cursor.row, ==, row);
	expect_that(lcd->state.cursor.column, ==, column);
}

BOARD_TEST(text_glyphs_both_modes_and_unbind)
{
	struct lcd *lcd = start(board->name, board->config);

	expect_text(lcd_get(lcd, "controller"), board->controller);
	expect_text(lcd_get(lcd, "rom"), board->rom);
	lcd_page(lcd, 0);
	expect_page(lcd, 0);

	lcd_set(lcd, "cgram/3", HEART);
	lcd_send(lcd, "\033[?25h");
	for (unsigned int row = 0; row < board->config.rows; row++) {
		check_cursor(lcd, row, 0);
		check_cursor(lcd, row, board->config.columns - 1);
	}

	/* No ROM has the first, and each has the second. */
	lcd_send(lcd, "\fłä");
	lcd_sync(lcd);
	expect_that(sim_cell(lcd, 0, 0).from_cgram, ==, true);
	expect_that(sim_cell(lcd, 0, 1).from_cgram, ==, false);

	lcd_set(lcd, "mode", "charlcd");
	lcd_send(lcd, "\f one\033[Lx2y1;two\033[LR");
	expect_rows(lcd, "  one", "   two");
	lcd_send(lcd, "\033[LL\033[LL");
	expect_rows(lcd, "one", " two");

	lcd_unbind(lcd);
	expect_rows(lcd, "one", " two");
}

BOARD_TEST(pages_and_a_popup)
{
	struct lcd *lcd = start(board->name, board->config);
	const int popup = lcd_open(lcd, O_WRONLY);

	lcd_set(lcd, "refresh_ms", "0");
	lcd_send(lcd, "\fzero");
	expect_rows(lcd, "zero");
	sim_mark(lcd);
	lcd_send(lcd, "\e[Lp3;three");
	lcd_sync(lcd);
	expect_that(sim_count(lcd)->activity, ==, 0);

	lcd_set(lcd, "page", "3");
	expect_rows(lcd, "three");
	dprintf(popup, "\e[L{up");
	lcd_send(lcd, "!");
	expect_rows(lcd, "up");
	close(popup);
	expect_rows(lcd, "three!");
}

BOARD_TEST(starts_from_any_state)
{
	static const uint8_t iocon[] = { 0x00, 0x80, 0xa0, 0x20 };
	struct sim_config config = board->config;

	for (unsigned int i = 0; i < RIG_COUNT(iocon); i++) {
		struct lcd *lcd;

		config.start = i ? SIM_WARM_8BIT + (i - 1) : SIM_WARM_PENDING;
		config.nibble = i ? 2 : 0;
		config.leftover = 1 + i;
		config.iocon = config.expander == SIM_MCP23017 ? iocon[i] : iocon[i] & 0x20;
		rig_context("state %u", i);

		lcd = start(board->name, config);
		lcd_send(lcd, "\fup");
		expect_rows(lcd, "up");
		expect_that(lcd->state.cursor.visible, ==, 0);
		expect_that(lcd_counter(lcd, "errors"), ==, 0);
		sim_detach(lcd);
	}
}

BOARD_TEST(repair_cannot_be_seen)
{
	struct lcd *lcd = start(board->name, board->config);
	const struct sim_state *glass;

	draw_scene(lcd);
	lcd_send(lcd, "\033[LR");
	glass_remember(lcd);
	sim_mark(lcd);
	repair_wait(lcd);

	glass = sim_state(lcd);
	expect_that(lcd_counter(lcd, "repairs"), ==, 1);
	expect_that(glass->cursor_away_ns, <=, MAX_AWAY_NS);
	expect_that(glass->picture_away_ns, ==, 0);
	expect_that(glass->count.changes, ==, 0);
	expect_that(glass->count.light_changes, ==, 0);
	expect_remembered(lcd);
}

static void check_mended(struct lcd *lcd)
{
	expect_that(glass_is_as_remembered(lcd), ==, false);
	repair_wait(lcd);
	expect_remembered(lcd);
	sim_fault(lcd, SIM_SETTLE);
}

BOARD_TEST(repair_restores_picture_and_settings)
{
	struct lcd *lcd = start(board->name, board->config);

	draw_scene(lcd);
	glass_remember(lcd);

	rig_context("a power cut");
	sim_fault(lcd, SIM_POWER_CUT);
	check_mended(lcd);

	rig_context("scrambled RAM and a stray shift");
	sim_fault(lcd, SIM_SCRAMBLE, 1);
	sim_fault(lcd, SIM_INSTRUCTION, 0x18);
	check_mended(lcd);

	rig_context("text written blindly after a power cut");
	sim_fault(lcd, SIM_POWER_CUT);
	lcd_page(lcd, 1);
	lcd_try_sync(lcd);
	repair_wait(lcd);
	expect_page_now(lcd, 1);
}

BOARD_TEST(plugged_in_late)
{
	struct lcd *lcd = attach(board->name, board->config);
	const bool can_tell = on_i2c(&board->config) || board->config.pins[SIM_RW];

	sim_fault(lcd, SIM_UNPLUG);
	lcd_bind(lcd, board->name, NULL);
	lcd_send(lcd, "\fearly");
	expect_that(lcd_try_sync(lcd), ==, can_tell ? -EIO : 0);
	expect_text(lcd_get(lcd, "status"), can_tell ? "no-response" : "write-only");
	rig_sleep_ms(11000);
	expect_that(rig_log_count("does not answer"), ==, can_tell);

	sim_fault(lcd, SIM_PLUG_IN);
	repair_wait(lcd);
	expect_rows_now(lcd, "early");
	expect_that(lcd_try_sync(lcd), ==, 0);
}

/* A backpack answers at once, while the LCD behind it is still in its own reset. */
BOARD_TEST(replugged_while_a_program_writes)
{
	struct lcd *lcd;

	if (!on_i2c(&board->config))
		return;
	lcd = start(board->name, board->config);
	lcd_set(lcd, "refresh_ms", "0");

	for (unsigned int away_ms = 3; away_ms < 100; away_ms *= 10) {
		rig_context("%u ms away", away_ms);
		sim_fault(lcd, SIM_UNPLUG);
		for (unsigned int ms = 0; ms < away_ms + 10; ms++) {
			if (ms == away_ms)
				sim_fault(lcd, SIM_PLUG_IN);
			lcd_page(lcd, ms == away_ms + 9 ? away_ms : ms);
			rig_sleep_ms(1);
		}
		rig_sleep_ms(4000);
		expect_page(lcd, away_ms);
	}
}

BOARD_TEST(any_stream_and_any_fault)
{
	static const enum sim_fault_kind faults[] = {
		SIM_STRAY_STROBE, SIM_INSTRUCTION, SIM_POWER_CUT, SIM_I2C_ERRORS,
	};
	unsigned int seed = 0;

	/* Its streams take seven glyphs. */
	if (board->config.glyphs)
		return;
	for (const char *c = board->name; *c; c++)
		seed = seed * 31 + *c;
	repair_property(start(board->name, board->config), seed % 1000 * 1000, RIG_COUNT(faults),
			faults, RIG_COUNT(faults));
}

TEST_HARNESS_MAIN
