// SPDX-License-Identifier: GPL-2.0
#include <linux/device.h>
#include <linux/module.h>
#include <linux/serial.h>
#include <linux/slab.h>
#include <linux/string.h>
#include <linux/tty.h>
#include <linux/tty_flip.h>

#include "console.h"
#include "keys.h"
#include "lib/compat.h"
#include "tty.h"

#define LINES		256
#define WRITE_ROOM	4096

/*
 * A line outlasts its display. A file that was hung up keeps the line's tty in being, and the next
 * display with that number has to be reached through it.
 */
struct lcdterm_tty {
	struct tty_port port;
	struct mutex lock;		/* guards the next three; taken before the display's lock */
	struct lcdterm *lcd;		/* the display that has this number, or NULL */
	bool open;
	pid_t popup_tgid;
	struct lcdterm_stream stream;	/* one for all who write; guarded by the display's lock */
};

static struct tty_driver *driver;

static struct lcdterm_tty *line_of(struct tty_port *port)
{
	return container_of(port, struct lcdterm_tty, port);
}

/* The display's lock keeps answers and keys apart. */
static void answer(struct lcdterm_stream *stream, const u8 *bytes, size_t len)
{
	struct lcdterm_tty *line = container_of(stream, struct lcdterm_tty, stream);

	tty_insert_flip_string(&line->port, bytes, len);
	tty_flip_buffer_push(&line->port);
}

static void type_key(struct lcdterm *lcd, enum lcdterm_button button)
{
	struct lcdterm_stream *stream = &lcd->tty->stream;
	const char *key = lcdterm_terminal_key(lcdterm_page_of(&lcd->scene.pages, stream), button);

	answer(stream, key, strlen(key));
}

static void set_window(struct lcdterm_tty *line)
{
	struct lcdterm *lcd = line->lcd;
	struct tty_struct *tty;
	struct winsize size;

	lockdep_assert_held(&line->lock);

	if (!lcd || lcdterm_lock(lcd))
		return;
	size = (struct winsize){
		.ws_row = lcd->info.rows,
		.ws_col = lcd->info.columns,
		.ws_xpixel = lcd->info.columns * lcd->info.cell_width,
		.ws_ypixel = lcd->info.rows * LCDTERM_GLYPH_ROWS,
	};
	lcdterm_unlock(lcd);

	tty = tty_port_tty_get(&line->port);
	if (tty)
		tty_do_resize(tty, &size);
	tty_kref_put(tty);
}

void lcdterm_tty_resize(struct lcdterm *lcd)
{
	struct lcdterm_tty *line = READ_ONCE(lcd->tty);

	if (!line)
		return;
	mutex_lock(&line->lock);
	set_window(line);
	mutex_unlock(&line->lock);
}

static int line_activate(struct tty_port *port, struct tty_struct *tty)
{
	struct lcdterm_tty *line = line_of(port);
	int err = -ENODEV;

	mutex_lock(&line->lock);
	if (line->lcd) {
		line->open = true;
		lcdterm_keys_send_to(line->lcd, type_key);
		set_window(line);
		err = 0;
	}
	mutex_unlock(&line->lock);
	return err;
}

static void line_shutdown(struct tty_port *port)
{
	struct lcdterm_tty *line = line_of(port);

	mutex_lock(&line->lock);
	line->open = false;
	if (line->lcd) {
		lcdterm_close(line->lcd, &line->stream);
		lcdterm_keys_send_to(line->lcd, NULL);
	}
	mutex_unlock(&line->lock);
}

static const struct tty_port_operations port_ops = {
	.activate = line_activate,
	.shutdown = line_shutdown,
};

static int line_open(struct tty_struct *tty, struct file *file)
{
	return tty_port_open(tty->port, tty, file);
}

/* All who have the tty open share one pop-up, but it must not outlive the program that began it. */
static void line_close(struct tty_struct *tty, struct file *file)
{
	struct lcdterm_tty *line = line_of(tty->port);

	mutex_lock(&line->lock);
	if (current->flags & PF_EXITING && current->tgid == line->popup_tgid && line->lcd &&
	    !lcdterm_lock(line->lcd)) {
		lcdterm_popup_end(&line->lcd->scene.pages, &line->stream);
		lcdterm_commit(line->lcd);
	}
	mutex_unlock(&line->lock);
	tty_port_close(tty->port, tty, file);
}

static void line_hangup(struct tty_struct *tty)
{
	tty_port_hangup(tty->port);
}

static lcdterm_tty_ssize_t line_write(struct tty_struct *tty, const u8 *bytes,
				      lcdterm_tty_size_t len)
{
	struct lcdterm_tty *line = line_of(tty->port);
	/* LF returns the carriage anyway, and in mode charlcd CR LF would erase the row. */
	const bool added_cr = O_OPOST(tty) && O_ONLCR(tty) && len == 2 && !memcmp(bytes, "\r\n", 2);
	int err = -EIO;

	/*
	 * Other line disciplines, such as PPP, write with spinlocks held. The caller is the line
	 * discipline, so it cannot change; tty_ldisc_ref() would fail while a change is waiting.
	 */
	if (tty->ldisc->ops->num != N_TTY)
		return len;

	mutex_lock(&line->lock);
	if (line->lcd) {
		const bool had_popup = line->stream.place.in_popup;

		err = lcdterm_write(line->lcd, &line->stream, bytes + added_cr, len - added_cr);
		if (!had_popup && line->stream.place.in_popup)
			line->popup_tgid = current->tgid;
	}
	mutex_unlock(&line->lock);
	return err == -ENODEV ? -EIO : err ?: (lcdterm_tty_ssize_t)len;
}

static unsigned int line_write_room(struct tty_struct *tty)
{
	return WRITE_ROOM;
}

/* tcdrain() is to the tty what fsync() is to /dev/lcd. */
static void line_wait_until_sent(struct tty_struct *tty, int timeout)
{
	struct lcdterm_tty *line = line_of(tty->port);
	struct lcdterm *lcd;

	mutex_lock(&line->lock);
	lcd = line->lcd;
	if (lcd)
		kref_get(&lcd->kref);
	mutex_unlock(&line->lock);

	if (lcd) {
		lcdterm_flush(lcd, &line->stream);
		lcdterm_put(lcd);
	}
}

/* The window is the display. */
static int line_resize(struct tty_struct *tty, struct winsize *size)
{
	bool same;

	mutex_lock(&tty->winsize_mutex);
	same = size->ws_row == tty->winsize.ws_row && size->ws_col == tty->winsize.ws_col;
	mutex_unlock(&tty->winsize_mutex);
	return same ? 0 : -EINVAL;
}

static const struct tty_operations line_ops = {
	.open = line_open,
	.close = line_close,
	.hangup = line_hangup,
	.write = line_write,
	.write_room = line_write_room,
	.wait_until_sent = line_wait_until_sent,
	.resize = line_resize,
};

/* The number is the caller's alone, so nobody else makes this line meanwhile. */
static struct lcdterm_tty *get_line(int id)
{
	struct lcdterm_tty *line;

	if (driver->ports[id])
		return line_of(driver->ports[id]);

	line = kzalloc(sizeof(*line), GFP_KERNEL);
	if (!line)
		return NULL;
	mutex_init(&line->lock);
	tty_port_init(&line->port);
	line->port.ops = &port_ops;
	line->port.closing_wait = ASYNC_CLOSING_WAIT_NONE;
	tty_port_link_device(&line->port, driver, id);
	return line;
}

static int attach(struct lcdterm_tty *line, struct lcdterm *lcd)
{
	const int err = lcdterm_lock(lcd);

	if (err)
		return err;
	line->stream = (struct lcdterm_stream){ .answer = answer };
	WRITE_ONCE(lcd->tty, line);
	lcdterm_unlock(lcd);

	mutex_lock(&line->lock);
	line->lcd = lcd;
	/* No hangup closes /dev/console. */
	if (line->open) {
		lcdterm_keys_send_to(lcd, type_key);
		set_window(line);
	}
	mutex_unlock(&line->lock);
	return 0;
}

static void detach(void *data)
{
	struct lcdterm_tty *line = data;
	struct tty_struct *tty;

	mutex_lock(&line->lock);
	lcdterm_keys_send_to(line->lcd, NULL);
	line->lcd = NULL;
	mutex_unlock(&line->lock);

	tty = tty_port_tty_get(&line->port);
	if (tty)
		tty_vhangup(tty);
	tty_kref_put(tty);
}

static void remove_node(void *data)
{
	const struct lcdterm *lcd = data;

	tty_unregister_device(driver, lcd->id);
}

int devm_lcdterm_tty_add(struct lcdterm *lcd)
{
	struct device *dev = lcd->misc.parent, *node;
	struct lcdterm_tty *line;
	int err;

	if (lcd->id >= LINES) {
		dev_warn(dev, "only displays 0 to %d get a tty\n", LINES - 1);
		return 0;
	}

	line = get_line(lcd->id);
	if (!line)
		return -ENOMEM;
	err = attach(line, lcd) ?: devm_add_action_or_reset(dev, detach, line);
	if (err)
		return err;

	/* Below the misc device, where udev finds the label and programs the settings. */
	node = tty_register_device(driver, lcd->id, lcd->misc.this_device);
	if (IS_ERR(node))
		return dev_err_probe(dev, PTR_ERR(node), "cannot create the tty\n");

	return devm_add_action_or_reset(dev, remove_node, lcd) ?:
	       devm_lcdterm_console_add(lcd, driver);
}

int __init lcdterm_tty_init(void)
{
	int err;

	driver = tty_alloc_driver(LINES, TTY_DRIVER_REAL_RAW | TTY_DRIVER_DYNAMIC_DEV |
					 TTY_DRIVER_RESET_TERMIOS);
	if (IS_ERR(driver))
		return PTR_ERR(driver);

	driver->driver_name = "lcdterm";
	driver->name = "ttyLCD";
	driver->type = TTY_DRIVER_TYPE_CONSOLE;
	driver->init_termios = tty_std_termios;
	driver->init_termios.c_iflag |= IUTF8;
	/* Or a button would scribble on the page of a program that reads no keys. */
	driver->init_termios.c_lflag &= ~ECHO;
	tty_set_operations(driver, &line_ops);

	err = tty_register_driver(driver);
	if (err)
		tty_driver_kref_put(driver);
	return err;
}

void lcdterm_tty_exit(void)
{
	tty_unregister_driver(driver);
	for (unsigned int id = 0; id < LINES; id++) {
		if (driver->ports[id]) {
			tty_port_destroy(driver->ports[id]);
			kfree(line_of(driver->ports[id]));
		}
	}
	tty_driver_kref_put(driver);
}
