// SPDX-License-Identifier: GPL-2.0
/*
 * The real worker, with a false clock and a false controller: a 20x4 on a backpack at 100 kHz.
 * Faults strike between any two calls of the controller, by the seed of each round.
 */
#include "core/paint/worker.h"
#include "test.h"

#define MS		NSEC_PER_MSEC
#define ROWS		4
#define COLUMNS		20
#define CELLS		(ROWS * COLUMNS)
#define BYTE_NS		360000
#define DEAF_NS		(40 * MS)	/* the LCD's own reset, while its backpack answers */
#define ROUNDS		1500

/* What Documentation/reliability.rst promises. */
#define MENDED_NS	(3000 * MS)

ktime_t false_now;
u32 lcdterm_min_timer_ns;

static struct lcdterm_info info;
static struct lcdterm_scene scene;
static struct lcdterm_worker worker;
static struct lcdterm_stream stream;

static struct {
	u8 text[CELLS];
	bool in_step;		/* a whole reset has reached it since the last fault */
	bool lit;
	bool cut;		/* its supply is off, at least until a call has failed */
	ktime_t cut_ends;	/* counted from that call */
	ktime_t deaf_until;
	unsigned int errors, light_errors;
	ktime_t stall_ns;
	unsigned int blankings;
} lcd;

static unsigned int fault_odds, message_odds, pages;

static void put_page(void)
{
	char text[CELLS + 16];
	int len = sprintf(text, "\e[H\e[L%c", ++pages % 3 ? '+' : '-');

	memset(text + len, 'A' + pages % 26, CELLS);
	lcdterm_terminal_write(&scene.term, &stream, (u8 *)text, len + CELLS);
}

/* As the console does, a @message asks for no pass while the LCD is lost. */
static unsigned long write_page(bool message)
{
	unsigned long ticket = 0;

	mutex_lock(&scene.lock);
	put_page();
	if (message && lcdterm_is_lost(&worker))
		lcdterm_scene_changed(&scene);
	else
		ticket = lcdterm_worker_kick(&worker);
	mutex_unlock(&scene.lock);
	return ticket;
}

static void strike(void)
{
	switch (random_below(4)) {
	case 0:
		lcd.errors = 1 + random_below(3);
		break;
	case 1:
		lcd.light_errors = 1 + random_below(4);
		break;
	case 2:
		lcd.stall_ns = random_below(2000) * MS;
		break;
	default:
		lcd.cut = true;
		lcd.cut_ends = 0;
	}
}

/* Returns 1 if the LCD has heard a transfer of @bytes, 0 if only its backpack has, or an error. */
static int transfer(unsigned int bytes)
{
	const ktime_t began = false_now;

	assert(!scene.lock.held);
	if (fault_odds && !random_below(fault_odds))
		strike();
	if (message_odds && !random_below(message_odds))
		write_page(true);
	false_now += lcd.stall_ns + BYTE_NS;
	lcd.stall_ns = 0;

	if (lcd.cut && (!lcd.cut_ends || began < lcd.cut_ends)) {
		lcd.cut_ends = lcd.cut_ends ?: false_now + random_below(1 << random_below(12)) * MS;
		return -ENXIO;
	}
	if (lcd.cut) {
		memset(lcd.text, '#', CELLS);
		lcd.deaf_until = lcd.cut_ends + DEAF_NS;
		lcd.in_step = false;
		lcd.cut = false;
	}
	if (lcd.errors) {
		lcd.errors--;
		lcd.in_step = false;
		return -EIO;
	}
	false_now += (bytes - 1) * BYTE_NS;
	return began >= lcd.deaf_until;
}

static unsigned int locate(const void *ctx, unsigned int row, unsigned int column)
{
	return row * COLUMNS + column;
}

static int reset(void *ctx, const struct lcdterm_controls *controls, bool cold)
{
	int ret;

	false_now += cold ? info.power_up_ms * MS : 0;
	ret = transfer(30);
	if (ret > 0) {
		lcd.in_step = true;
		lcd.blankings += cold;
	}
	return min(ret, 0);
}

static int store(void *ctx, enum lcdterm_plane plane, unsigned int offset, const u8 *data,
		 unsigned int len)
{
	const int ret = transfer(len);

	if (ret > 0 && plane == LCDTERM_TEXT)
		for (unsigned int i = 0; i < len; i++)
			lcd.text[offset + i] = lcd.in_step ? data[i] : '#';
	return min(ret, 0);
}

static int finish(void *ctx, const struct lcdterm_controls *controls)
{
	return min(transfer(1), 0);
}

static int light(void *ctx, const struct lcdterm_controls *controls)
{
	if (lcd.lit != controls->backlight && lcd.light_errors) {
		lcd.light_errors--;
		return -EIO;
	}
	lcd.lit = controls->backlight;
	return 0;
}

static int buttons(void *ctx)
{
	return min(transfer(3), 0);
}

static const struct lcdterm_ops ops = {
	.locate = locate, .reset = reset, .write = store, .finish = finish, .light = light,
	.buttons = buttons,
};

void false_schedule(void)
{
	if (!worker.work.pending) {
		assert(worker.timer.expires != KTIME_MAX);
		false_now = max(false_now, worker.timer.expires);
		hrtimer_cancel(&worker.timer);
		worker.timer.function(&worker.timer);
	}
	flush_work(&worker.work);
}

static void run_for(ktime_t ns)
{
	const ktime_t end = false_now + ns;

	while (false_now < end && (worker.work.pending || worker.timer.expires < end))
		false_schedule();
	false_now = max(false_now, end);
}

static void start(unsigned int refresh_ms)
{
	int err;

	memset(&lcd, 0, sizeof(lcd));
	memset(&scene, 0, sizeof(scene));
	memset(&worker, 0, sizeof(worker));
	fault_odds = 0;
	message_odds = 0;
	false_now = 10000 * MS;
	info = (struct lcdterm_info){
		.ops = &ops, .rom = all_roms[0], .plane_size = { CELLS, 64 }, .byte_ns = BYTE_NS,
		.power_up_ms = 50, .rows = ROWS, .columns = COLUMNS, .line_length = COLUMNS,
		.cell_width = 5, .glyph_codes = 16, .burst = 16, .slice = 10,
	};
	err = lcdterm_scene_init(&scene, &info) ?: lcdterm_worker_init(&worker, NULL, &info, &scene);
	assert(!err);
	scene.refresh_ms = refresh_ms;
	lcdterm_worker_start(&worker);
	write_page(false);
	run_for(100 * MS);
}

static void stop(void)
{
	lcdterm_worker_park(&worker);
	expect(!worker.work.pending && worker.timer.expires == KTIME_MAX, "a parked worker goes on");
	lcdterm_worker_free(&worker);
	lcdterm_scene_free(&scene);
}

static bool has_arrived(void)
{
	for (unsigned int i = 0; i < CELLS; i++)
		if (lcd.text[i] != scene.term.screen.cells[i])
			return false;
	return lcd.lit == scene.term.controls.backlight;
}

static void write_and_sync(unsigned int seed)
{
	const unsigned int odds = message_odds;

	message_odds = 0;
	if (!lcdterm_worker_wait(&worker, write_page(false)))
		expect(has_arrived(), "seed %u: fsync() returns 0 too early", seed);
	message_odds = odds;
}

static void any_mixture_of_faults_is_mended(void)
{
	static const unsigned int periods[] = { 0, 0, 1, 700, 5000, 3600000 };

	for (unsigned int seed = 0; seed < ROUNDS; seed++) {
		srandom(seed);
		start(periods[seed % ARRAY_SIZE(periods)]);
		fault_odds = 5 << random_below(5);
		message_odds = seed % 4 ? 0 : 40;

		for (unsigned int step = 1 + random_below(25); step; step--) {
			const unsigned int choice = random_below(4);

			if (choice == 0)
				write_and_sync(seed);
			else if (choice == 1)
				lcdterm_worker_buttons(&worker);
			else
				write_page(choice == 2);
			run_for(random_below(1 << random_below(11)) * MS);
		}

		fault_odds = 0;
		message_odds = 0;
		lcd.errors = 0;
		lcd.light_errors = 0;
		lcd.stall_ns = 0;
		if (lcd.cut)
			lcd.cut_ends = min(lcd.cut_ends, false_now);
		run_for(MENDED_NS);
		expect(has_arrived() && !lcdterm_is_lost(&worker), "seed %u: not mended", seed);
		expect(!lcdterm_worker_wait(&worker, write_page(false)), "seed %u: EIO", seed);
		stop();
	}
}

static void stall_in_a_repair_is_not_charged(void)
{
	start(5000);
	for (unsigned int calls = 0; calls < 4; calls++) {
		while (calls && worker.state != LCDTERM_CHECKING)
			false_schedule();
		lcd.stall_ns = 900 * MS;
		while (lcd.stall_ns || worker.state != LCDTERM_HEALTHY)
			false_schedule();

		lcd.errors = 1;
		write_page(false);
		run_for(200 * MS);
		expect(has_arrived(), "an error after a stall freezes the display");
	}
	stop();
}

static void one_error_neither_blanks_nor_fails(void)
{
	start(0);
	lcd.errors = 1;
	lcd.blankings = 0;
	expect(!lcdterm_worker_wait(&worker, write_page(false)) && has_arrived(), "fsync() fails");
	expect(!lcd.blankings, "the LCD is started from cold");
	run_for(MS);
	expect(worker.timer.expires == KTIME_MAX, "an idle worker keeps a timer");
	stop();
}

static void message_during_a_rebuild_arrives(void)
{
	start(0);
	lcd.errors = 2;
	expect(lcdterm_worker_wait(&worker, write_page(false)) == -EIO, "the LCD is not lost");
	message_odds = 1;
	false_schedule();
	message_odds = 0;
	run_for(100 * MS);
	expect(has_arrived(), "the last message is not shown");
	stop();
}

static void print(const char *text, ktime_t then_ms)
{
	mutex_lock(&scene.lock);
	lcdterm_pages_write(&scene.pages, &stream, (const u8 *)text, strlen(text));
	lcdterm_worker_kick(&worker);
	mutex_unlock(&scene.lock);
	run_for(then_ms * MS);
}

#define expect_start(wanted) \
	expect(!memcmp(lcd.text, wanted, strlen(wanted)), "line %d: %.20s", __LINE__, lcd.text)

static void only_whole_pictures_show(void)
{
	start(0);
	print("\fone two", 100);
	print("\fa b", 20);
	expect_start("one two ");
	run_for(10 * MS);
	expect_start("a b     ");

	/* A changed digit, and a step of a marquee, show at once. */
	print("\fa c", 2);
	expect_start("a c     ");
	print("\r c a", 4);
	expect_start(" c a    ");

	/* Redraws that overlap the wait of the one before: each shows whole, one redraw late. */
	for (unsigned int n = 0; n < 20; n++) {
		print("\f", 8);
		print(n % 2 ? "xx" : "y ", 8);
		expect(lcd.text[3] != ' ', "redraw %u shows half done", n);
		print(n % 2 ? " z" : "zz", 4);
		if (n)
			expect(lcd.text[0] == (n % 2 ? 'y' : 'x'), "redraw %u is held back", n);
	}
	stop();
}

void test_recovery(void)
{
	RUN("recovery", only_whole_pictures_show);
	RUN("recovery", any_mixture_of_faults_is_mended);
	RUN("recovery", stall_in_a_repair_is_not_charged);
	RUN("recovery", one_error_neither_blanks_nor_fails);
	RUN("recovery", message_during_a_rebuild_arrives);
}
