// SPDX-License-Identifier: GPL-2.0
/* Text on the character modules. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "bench.h"

#define MB		(KB * KB)
#define CELLS		(COLUMNS * ROWS)
#define DIGIT_ROW	1
#define DIGIT_COLUMN	9
#define SETTLE_MS	60

/* An HD44780's own time for an address, for a character, and for a page. */
#define ADDRESS_NS(hz)	(39e3 * 270000 / (hz))
#define DATA_NS(hz)	(43e3 * 270000 / (hz))
#define PAGE_NS(hz)	(ADDRESS_NS(hz) + CELLS * DATA_NS(hz))
#define SITRONIX_NS	26.3e3

/* One transfer: start, stop, the address and these bytes. An expander takes four for each. */
#define BIT_TIMES(bytes)	(2 + 9 * (1 + (bytes)))
#define PORT_STATES		4

/* The script "run" gives each board the next I2C address, from this one on. */
#define FIRST_ADDRESS	0x40

/* It does not expect a backpack's pins to start high, so its start-up is excused as a fault. */
static struct lcd *start_in_tree(const char *node, const struct sim_config *config)
{
	struct lcd *lcd = sim_attach(config);

	sim_fault(lcd, SIM_POWER_CUT);
	rig_sleep_ms(100);
	if (config->host != SIM_GPIO)
		rig_bind("expander", NULL);
	lcd_bind(lcd, node, DRIVER_IN_TREE);
	lcd_send(lcd, "\f\033[Lc\033[Lb");
	rig_sleep_ms(10000);
	sim_fault(lcd, SIM_SETTLE);
	return lcd;
}

static size_t compose(const struct lcd *lcd, char *bytes, const char *opening, unsigned int page,
		      char digit)
{
	char *end = stpcpy(bytes, opening);

	for (unsigned int row = 0; row < lcd->state.rows; row++) {
		for (unsigned int column = 0; column < lcd->state.columns; column++)
			end[column] = lcd_page_char(page, row, column);
		if (digit && row == DIGIT_ROW)
			end[DIGIT_COLUMN] = digit;
		end += lcd->state.columns;
		*end++ = '\n';
	}
	return end - 1 - bytes;
}

size_t prepare_page(struct lcd *lcd, unsigned int round, char *bytes)
{
	return compose(lcd, bytes, "\033[H", round, 0);
}

static void check_new_page(struct lcd *lcd, unsigned int round)
{
	expect_page_now(lcd, round);
	expect_that(sim_count(lcd)->changes, ==, lcd->state.rows * lcd->state.columns);
}

static size_t prepare_digit(struct lcd *lcd, unsigned int round, char *bytes)
{
	return compose(lcd, bytes, "\f", 0, '0' + round % 10);
}

static void check_digit(struct lcd *lcd, unsigned int round)
{
	char rows[ROWS][COLUMNS + 1];

	compose(lcd, (char *)rows, "", 0, '0' + round % 10);
	for (unsigned int row = 0; row < ROWS; row++) {
		rows[row][COLUMNS] = '\0';
		expect_text(sim_text(lcd, row), rows[row]);
	}
}

static struct cost page_cost(struct lcd *lcd)
{
	const struct work page = { prepare_page, check_new_page, lcd_fd(lcd), SETTLE_MS };

	return meter_work(lcd, &page);
}

struct text_costs {
	struct cost page, digit;
};

static struct text_costs text_costs(struct lcd *lcd)
{
	const struct work digit = { prepare_digit, check_digit, lcd_fd(lcd), SETTLE_MS };
	struct text_costs costs = { page_cost(lcd) };

	costs.digit = meter_work(lcd, &digit);
	sim_detach(lcd);
	return costs;
}

/* The same page on lines that lead nowhere, and so cost nothing: the module is on another chip. */
static double cpu_of_driver_alone(void)
{
	struct lcd *lcd =
		start_lcdterm("write-only", SIM(PINS_4BIT, MODULE_20X4, .host = SIM_GPIO_LATE));
	const struct work page = { prepare_page, NULL, lcd_fd(lcd), SETTLE_MS };
	double cpu_ns = meter_work(lcd, &page).cpu_ns;

	sim_detach(lcd);
	return cpu_ns;
}

void bench_gpio(void)
{
	struct text_costs old[SIM_NR_PROFILES], timed[SIM_NR_PROFILES], polled[SIM_NR_PROFILES];

	for_each_profile(p) {
		const struct sim_config *config = SIM(PINS_4BIT, MODULE_20X4, .profile = p);

		old[p] = text_costs(start_in_tree("in-tree", config));
		timed[p] = text_costs(start_lcdterm("write-only", config));
		polled[p] = text_costs(start_lcdterm("read-back", SIM(PINS_4BIT, PIN_RW,
								      MODULE_20X4, .profile = p)));
	}

	table_section("A 20x4 on GPIO: every cell changes", "limit", PROFILES);
	table_row("on the glass: write-only", TIME, PAGE_NS(190000), BOTH(timed, .page.glass_ns));
	table_row("              read-back", TIME, PAGE_NS(270000), BOTH(polled, .page.glass_ns));
	table_row("              in-tree", TIME, NONE, BOTH(old, .page.glass_ns));
	table_row("CPU: write-only", TIME, NONE, BOTH(timed, .page.cpu_ns));
	table_row("     the same, with no module", TIME, NONE, cpu_of_driver_alone(), NONE);
	table_row("     read-back", TIME, NONE, BOTH(polled, .page.cpu_ns));
	table_row("     in-tree", TIME, NONE, BOTH(old, .page.cpu_ns));
	table_row("inside write(): lcdterm", TIME, NONE, BOTH(timed, .page.write_ns));
	table_row("                in-tree", TIME, NONE, BOTH(old, .page.write_ns));

	table_section("The page is cleared and redrawn, and one digit differs", "limit", PROFILES);
	table_row("on the glass: write-only", TIME, ADDRESS_NS(190000),
		  BOTH(timed, .digit.glass_ns));
	table_row("              in-tree", TIME, NONE, BOTH(old, .digit.glass_ns));
	table_row("instructions: lcdterm", COUNT, 1, BOTH(timed, .digit.instructions));
	table_row("              in-tree", COUNT, NONE, BOTH(old, .digit.instructions));
	table_row("data bytes: lcdterm", COUNT, 1, BOTH(timed, .digit.data_bytes));
	table_row("            in-tree", COUNT, NONE, BOTH(old, .digit.data_bytes));
}

void bench_backpack(void)
{
	double page_bits = BIT_TIMES(PORT_STATES * CELLS);
	struct text_costs old, new;

	old = text_costs(start_in_tree("in-tree-backpack",
				       SIM(BACKPACK(SIM_I2C_100K), MODULE_20X4, .address = 0x26)));
	new = text_costs(start_lcdterm("backpack", SIM(BACKPACK(SIM_I2C_100K), MODULE_20X4)));

	table_section("A 20x4 on a PCF8574 backpack at 100 kHz", "limit", "in-tree", "lcdterm");
	table_row("page: on the glass", TIME, page_bits * 1e4, old.page.glass_ns, new.page.glass_ns);
	table_row("page: bit times", COUNT, page_bits, old.page.bit_times, new.page.bit_times);
	table_row("page: CPU", TIME, NONE, old.page.cpu_ns, new.page.cpu_ns);
	table_row("one digit: bit times", COUNT, BIT_TIMES(PORT_STATES * 2), old.digit.bit_times,
		  new.digit.bit_times);
}

/* A page is an address and the characters of each row. */
static double controller_ns(const struct sim_config *config)
{
	if (config->model == SIM_ST7032 || config->model == SIM_ST7036)
		return config->rows * (1 + config->columns) * SITRONIX_NS;
	if (config->model == SIM_WS0010)
		return config->rows * (1 + config->columns) * 600e3;
	if (config->model == SIM_NORITAKE)
		return config->rows * (500e3 + config->columns * DATA_NS(190000));
	return config->rows * (ADDRESS_NS(190000) + config->columns * DATA_NS(190000));
}

/* A chip's own I2C takes a transfer for each row, with two control bytes; an MCP230xx a register. */
static double wire_bits(const struct sim_config *config)
{
	/* An AiP31068 gets a transfer for each of them. */
	if (config->model == SIM_AIP31068)
		return config->rows * (BIT_TIMES(2) + BIT_TIMES(1 + config->columns));
	if (!config->pins[SIM_E])
		return config->rows * BIT_TIMES(3 + config->columns);
	return BIT_TIMES((config->expander != SIM_PCF8574) +
			 PORT_STATES * config->rows * (1 + config->columns));
}

static double board_ns(const char *node, const struct sim_config *config)
{
	struct lcd *lcd = start_lcdterm(node, config);
	double glass_ns = page_cost(lcd).glass_ns;

	sim_detach(lcd);
	return glass_ns;
}

static const char *board_title(const struct rig_board *board)
{
	static char title[40];

	snprintf(title, sizeof(title), "%s, %ux%u", board->name, board->config.columns,
		 board->config.rows);
	return title;
}

static void gpio_board_row(const struct rig_board *board)
{
	struct sim_config config = board->config;
	double ns[SIM_NR_PROFILES];

	for_each_profile(p) {
		config.profile = p;
		ns[p] = board_ns(board->name, &config);
	}
	table_row(board_title(board), TIME, controller_ns(&config), BOTH(ns));
}

static void i2c_board_row(const struct rig_board *board)
{
	struct sim_config config = board->config;
	double slow_ns, bits = wire_bits(&config);
	char fast_node[32];

	config.address = FIRST_ADDRESS + (board - rig_boards);
	slow_ns = board_ns(board->name, &config);
	config.host = SIM_I2C_400K;
	snprintf(fast_node, sizeof(fast_node), "%s-400k", board->name);
	table_row(board_title(board), TIME, controller_ns(&config), bits * 1e4, slow_ns,
		  bits * 2.5e3, board_ns(fast_node, &config));
}

void bench_boards(void)
{
	table_section("A page on each kind of module on GPIO, write-only", "chip", PROFILES);
	for (const struct rig_board *board = rig_boards; board->name; board++)
		if (board->config.host == SIM_GPIO && board->config.model != SIM_PG24064)
			gpio_board_row(board);

	table_section("A page on each I2C board", "chip", "wire 100k", "lcdterm", "wire 400k",
		      "lcdterm");
	for (const struct rig_board *board = rig_boards; board->name; board++)
		if (board->config.host != SIM_GPIO)
			i2c_board_row(board);
}

/* Lines of a log, the last four of which are page 0. */
static char *make_log(const struct lcd *lcd, size_t size)
{
	static const char *const messages[] = {
		"usb 1-1: new high-speed USB device number 4 using xhci_hcd",
		"eth0: link up", "sensor: 21.5°C, 48% humidity", "cron: session opened for root",
	};
	char *log = malloc(size + 128);
	size_t len = 0;

	if (!log)
		rig_fail("out of memory");
	for (unsigned int n = 0; len < size && len < 64 * KB; n++)
		len += sprintf(log + len, "[%8u] %s\n", n * 137, messages[n % RIG_COUNT(messages)]);
	for (; len < size; len *= 2)
		memcpy(log + len, log, len < size - len ? len : size - len);
	compose(lcd, log + size - ROWS * (COLUMNS + 1) - 1, "\n", 0, 0);
	return log;
}

/* Writes as cat does, 64 KB at a time. Returns when it was done. */
static int64_t cat(struct lcd *lcd, const char *log, size_t size)
{
	for (size_t done = 0; done < size; done += 64 * KB)
		lcd_write(lcd, log + done, size - done < 64 * KB ? size - done : 64 * KB);
	return rig_now_ns();
}

static double in_tree_ns_per_byte(enum sim_profile profile)
{
	struct lcd *lcd = start_in_tree("in-tree", SIM(PINS_4BIT, MODULE_20X4, .profile = profile));
	char *log = make_log(lcd, 2 * KB);
	int64_t start = rig_now_ns(), took = cat(lcd, log, 2 * KB) - start;

	free(log);
	sim_detach(lcd);
	return took / (2.0 * KB);
}

struct stream {
	double byte_ns, lag_ns;
	struct heap heap;
};

static struct stream stream_costs(enum sim_profile profile, size_t size)
{
	struct lcd *lcd =
		start_lcdterm("write-only", SIM(PINS_4BIT, MODULE_20X4, .profile = profile));
	char *log = make_log(lcd, size);
	struct stream stream;
	int64_t start, end;

	meter_heap_begin();
	start = rig_now_ns();
	end = cat(lcd, log, size);
	stream.heap = meter_heap_end();
	expect_page_now(lcd, 0);
	stream.byte_ns = (double)(end - start) / size;
	stream.lag_ns = sim_state(lcd)->changed_ns - end;
	free(log);
	sim_detach(lcd);
	return stream;
}

void bench_stream(void)
{
	struct stream stream[SIM_NR_PROFILES];
	double in_tree[SIM_NR_PROFILES];

	for_each_profile(p) {
		in_tree[p] = in_tree_ns_per_byte(p);
		stream[p] = stream_costs(p, 4 * MB);
	}
	table_section("4 MB of log text to a 20x4 on GPIO", PROFILES);
	table_row("time for a byte: lcdterm", TIME, BOTH(stream, .byte_ns));
	table_row("                 in-tree, of 2 KB", TIME, BOTH(in_tree));
	table_row("last screen, after the end", TIME, BOTH(stream, .lag_ns));
	table_row("allocations in write()", COUNT, BOTH(stream, .heap.calls));
	table_row("memory gained", SIZE, BOTH(stream, .heap.own_bytes));
}
