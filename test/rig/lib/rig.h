/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The test rig: simulated modules, the drivers bound to them, and checks on both.
 *
 * A call that goes wrong says why and ends the test as failed. The exceptions
 * have "try" in their name, and return a negative errno. A pointer to a result
 * is good until the next call of the same function for the same display.
 */
#ifndef RIG_H
#define RIG_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <sys/types.h>

#include "wiring.h"

#define RIG_PRINTF(n)	__attribute__((format(printf, n, (n) + 1)))
#define RIG_COUNT(array)	(sizeof(array) / sizeof((array)[0]))

/* Drivers that lcd_try_bind() does not pick by itself. */
#define DRIVER_IN_TREE	"hd44780"

/**
 * struct lcd - a simulated module, and the display that a driver makes of it
 * @config: as attached, with the I2C address filled in
 * @socket: its /dev/lcdsimN
 * @node: the device-tree node that is bound, or empty
 * @name: "lcd", "lcd1"...
 * @path: "/dev/lcd", "/dev/lcd1"...
 * @fd: @path, opened for reading and writing by lcd_fd(); or -1
 * @in_tree: the driver is the kernel's own
 * @state: what sim_state() last saw
 */
struct lcd {
	struct sim_config config;
	int socket;
	char node[64];
	char name[16];
	char path[32];
	int fd;
	bool in_tree;
	struct sim_state state;
};

/* boards.c: every kind of board */

/**
 * struct rig_board - a row of boards.def
 * @name: NULL after the last
 * @overlay: what follows "dtoverlay="
 * @controller: as sysfs names it
 * @rom: likewise
 * @config: the module that goes with that line, with its size in characters
 */
struct rig_board {
	const char *name, *overlay, *controller, *rom;
	struct sim_config config;
};

#define RIG_BOARD(name, overlay, controller, rom, width, height, ...) \
	{ #name, overlay, controller, rom, { .columns = width, .rows = height, __VA_ARGS__ } },

extern const struct rig_board rig_boards[];
/* NULL if there is none of that name. */
const struct rig_board *rig_board(const char *name);

/* rig.c: the life of a test */

/* Clears away what an earlier test left, and starts to watch the kernel log. */
void rig_begin(void);
/* Unbinds and detaches everything. Fails on any violation or kernel warning. */
void rig_end(void);
_Noreturn void rig_fail(const char *fmt, ...) RIG_PRINTF(1);
/* Sets a line for any later failure to print, such as a loop's seed. */
void rig_context(const char *fmt, ...) RIG_PRINTF(1);
/* How many kernel log lines since rig_begin() or rig_log_forget() contain @text. */
unsigned int rig_log_count(const char *text);
void rig_log_forget(void);
/* A child that dies with the test. It may use the rig, and ends with _exit(0). */
pid_t rig_fork(void);
/* Waits for a child, and fails if it did. */
void rig_join(pid_t child);
/* Ends a child that would run for ever, and fails if it has not. */
void rig_kill(pid_t child);
/* The same seed gives the same numbers, each below @limit. */
void rig_seed(uint64_t seed);
uint32_t rig_random(uint32_t limit);
int64_t rig_now_ns(void);
/* Gives this task that real-time priority, or with 0 makes it an ordinary one. */
void rig_real_time(int priority);
void rig_sleep_ms(unsigned int ms);
void rig_sleep_us(unsigned int us);

/* system.c: files, commands, kernel modules and driver binding */

/* The text of a file, less its last newline. */
const char *rig_read(const char *path_fmt, ...) RIG_PRINTF(1);
int rig_try_write(const char *path, const char *text);
void rig_write(const char *path, const char *text);
/* Runs a shell command and returns its exit status; rig_output() has stdout and stderr. */
int rig_run(const char *fmt, ...) RIG_PRINTF(1);
const char *rig_output(void);
/* "name [parameter=value...]", with what it depends on. Loaded already is fine. */
void rig_load(const char *module);
void rig_load_i2c_dev(void);	/* unless the kernel has it built in */
int rig_try_unload(const char *module);
void rig_unload(const char *module);
/*
 * Binds the platform device or I2C client of the node with this name. A NULL
 * @driver is the one of lcdterm, lcdsim or gpio-pcf857x that is compatible.
 */
int rig_try_bind(const char *node, const char *driver);
void rig_bind(const char *node, const char *driver);
void rig_unbind(const char *node);
bool rig_is_bound(const char *node);
/* The node's folder in sysfs. */
const char *rig_device(const char *node);
/* The name of a host's node, and the N of an I2C host's /dev/i2c-N. */
const char *rig_host(enum sim_host host);
unsigned int rig_i2c_bus(enum sim_host host);
/*
 * Writes to the adapter's new_device. The result, such as "3-0027", stands for a node in all of
 * these calls. The end of the test deletes the device, whoever made it.
 */
const char *rig_new_device(enum sim_host host, const char *name, unsigned int address);
void rig_delete_device(const char *node);
/* Off at the start of each test. A deferred probe is retried only while it is on. */
void rig_autoprobe(bool on);
/* Suspends every device, and resumes them. */
void rig_suspend(void);
/* The kernel is that of "make test-debug". */
bool rig_is_debug_kernel(void);

/* sim.c: the simulated module */

struct lcd *sim_attach(const struct sim_config *config);
/* Unbinds its driver first. Fails on any violation. */
void sim_detach(struct lcd *lcd);
/* These look at the module as it is now, and do not wait for the driver. */
const struct sim_state *sim_state(struct lcd *lcd);
const struct sim_counters *sim_count(struct lcd *lcd);
/* A byte for each dot, by rows of sim_state()->width; 1 is dark. */
const uint8_t *sim_dots(struct lcd *lcd, bool blink);
const uint8_t *sim_ram(struct lcd *lcd);
/* Every cell, by rows. */
const struct sim_picture *sim_cells(struct lcd *lcd);
struct sim_picture sim_cell(struct lcd *lcd, unsigned int row, unsigned int column);
/* Every picture that a cell has been given since sim_mark(), oldest first. */
const struct sim_picture *sim_changes(struct lcd *lcd, size_t *count);
/* A row in ASCII, less trailing spaces: '?' for other ROM codes and '*' for CGRAM. */
const char *sim_text(struct lcd *lcd, unsigned int row);
/* Zeroes the counters and forgets the history. */
void sim_mark(struct lcd *lcd);
/* Forgets the violations so far, such as those of a search for an unknown wiring. */
void sim_forgive(struct lcd *lcd);
/* Holds these buttons and lets go of the others: sim_press(lcd, BUTTON(UP) | BUTTON(LEFT)) */
#define BUTTON(name)	(1U << SIM_##name)
void sim_press(struct lcd *lcd, uint32_t buttons);
/* sim_fault(lcd, SIM_STRAY_STROBE, .after = 7), sim_fault(lcd, SIM_SHORT, SIM_D4, SIM_D5) */
#define sim_fault(lcd, ...)	sim_inject(lcd, &(const struct sim_fault){ .kind = __VA_ARGS__ })
void sim_inject(struct lcd *lcd, const struct sim_fault *fault);
void sim_play(struct lcd *lcd, struct sim_step *steps, size_t count);
/* Detaches a module whose violations are the point of the test. */
void sim_discard(struct lcd *lcd);

/* lcd.c: the display, as a program sees it */

/* sim_attach(), then lcd_bind() to lcdterm. The banner is still showing. */
struct lcd *lcd_start(const char *node, const struct sim_config *config);
/* The same with no node: @name, such as "hd44780-pcf8574", goes to new_device. */
struct lcd *lcd_start_new(const char *name, const struct sim_config *config);
int lcd_try_bind(struct lcd *lcd, const char *node, const char *driver);
void lcd_bind(struct lcd *lcd, const char *node, const char *driver);
/* Takes up a display that the kernel has bound by itself. */
void lcd_adopt(struct lcd *lcd, const char *node);
/* Closes lcd->fd first. The module stays attached. */
void lcd_unbind(struct lcd *lcd);
/* The descriptor that the calls below use, opened on first need. */
int lcd_fd(struct lcd *lcd);
void lcd_close(struct lcd *lcd);
/* Another descriptor, for the caller to close. */
int lcd_open(const struct lcd *lcd, int flags);
void lcd_write(struct lcd *lcd, const void *data, size_t len);
/* A string literal, NUL bytes and all. */
#define lcd_send(lcd, literal)	lcd_write(lcd, "" literal, sizeof(literal) - 1)
void lcd_print(struct lcd *lcd, const char *fmt, ...) RIG_PRINTF(2);
/* Fills the screen in one write. Pages n and n + 1 differ in every cell. */
void lcd_page(struct lcd *lcd, unsigned int page);
char lcd_page_char(unsigned int page, unsigned int row, unsigned int column);
int lcd_try_sync(struct lcd *lcd);
void lcd_sync(struct lcd *lcd);
/* What read() gives. */
const char *lcd_screen(struct lcd *lcd);
/* Files in /sys/class/misc/<name>/. */
const char *lcd_get(const struct lcd *lcd, const char *file);
int lcd_try_set(const struct lcd *lcd, const char *file, const char *value);
void lcd_set(const struct lcd *lcd, const char *file, const char *value);
/* A counter in debugfs. */
uint64_t lcd_counter(const struct lcd *lcd, const char *counter);

/* expect.c: checks on the glass. Each waits for a bound lcdterm with lcd_sync() first. */

#define RIG_TEXT(x)	#x
#define RIG_LINE(x)	RIG_TEXT(x)
#define RIG_HERE	__FILE__ ":" RIG_LINE(__LINE__)

/*
 * The whole glass, from the top; the rest of each row and any further rows
 * are blank. A byte is an HD44780 code, or on a T6963C the code of that ASCII
 * character.
 */
#define expect_rows(lcd, ...) \
	check_rows(RIG_HERE, lcd, true, (const char *const[]){ __VA_ARGS__, NULL })
/* The same without the wait. */
#define expect_rows_now(lcd, ...) \
	check_rows(RIG_HERE, lcd, false, (const char *const[]){ __VA_ARGS__, NULL })
/* What lcd_page() wrote. */
#define expect_page(lcd, page)		check_page(RIG_HERE, lcd, true, page)
#define expect_page_now(lcd, page)	check_page(RIG_HERE, lcd, false, page)
/* Raw codes, from a cell onwards. */
#define expect_codes(lcd, row, column, ...) \
	check_codes(RIG_HERE, lcd, row, column, (const uint8_t[]){ __VA_ARGS__ }, \
		    sizeof((const uint8_t[]){ __VA_ARGS__ }))
/* A cell shows CGRAM with these rows, written as in sysfs: "00 0a 1f 1f 0e 04 00 00". */
#define expect_glyph(lcd, row, column, rows)	check_glyph(RIG_HERE, lcd, row, column, rows)

/* Unlike the harness's checks, these two work in any function, and print rig_context(). */
#define expect_that(seen, op, wanted) do {						\
	long long __seen = (seen), __wanted = (wanted);					\
											\
	if (!(__seen op __wanted))							\
		rig_fail("%s: expected %s (%lld) %s %s (%lld)", RIG_HERE, #seen, __seen,	\
			 #op, #wanted, __wanted);					\
} while (0)
#define expect_text(seen, wanted)	check_text(RIG_HERE, seen, wanted)

void check_text(const char *where, const char *seen, const char *wanted);
void check_page(const char *where, struct lcd *lcd, bool sync, unsigned int page);
void check_rows(const char *where, struct lcd *lcd, bool sync, const char *const *rows);
void check_codes(const char *where, struct lcd *lcd, unsigned int row, unsigned int column,
		 const uint8_t *codes, size_t count);
void check_glyph(const char *where, struct lcd *lcd, unsigned int row, unsigned int column,
		 const char *rows);

#endif /* RIG_H */
