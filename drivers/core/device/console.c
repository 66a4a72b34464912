// SPDX-License-Identifier: GPL-2.0
/*
 * printk() may be called anywhere, under any lock, lcdterm's own included. So a
 * message is only copied to a ring, and a work item prints the newest of it.
 */
#include <linux/console.h>
#include <linux/ctype.h>
#include <linux/device.h>
#include <linux/irq_work.h>
#include <linux/panic_notifier.h>
#include <linux/string.h>
#include <linux/tty_driver.h>

#include "console.h"

#define RING_BYTES	4096
#define BATCH_BYTES	(RING_BYTES / 2)	/* more than any screen holds */
#define BATCH_MS	100			/* so a flood costs ten updates a second */

struct lcdterm_console {
	struct console console;
	struct lcdterm *lcd;
	struct notifier_block panic;
	struct irq_work kick;	/* queues the work, which printk() may not do itself */
	struct delayed_work work;
	unsigned long pending;	/* bit 0: the kick or the work is on its way */
	unsigned long head;	/* counts the bytes put into the ring, by one writer at a time */
	unsigned long tail;	/* the head at the last batch */
	u8 ring[RING_BYTES];	/* a writer that overtakes the work has filled the screen anyway */
	u8 batch[BATCH_BYTES];
};

/* The length of a field such as "[   12.345678]" at the start of @text, or zero. */
static size_t field_length(const char *text, const char *end, const char *brackets, const char *fill)
{
	const char *at = text;

	if (at == end || *at++ != brackets[0])
		return 0;
	while (at < end && *at && (isdigit(*at) || strchr(fill, *at)))
		at++;
	return at < end && *at == brackets[1] && isdigit(at[-1]) ? at + 1 - text : 0;
}

/* The level, the time and the caller, of which printk may put any before each line. */
static const char *skip_prefix(const char *text, const char *end)
{
	const char *stamp = text + field_length(text, end, "<>", "");

	text = stamp + field_length(stamp, end, "[]", " .");
	text += field_length(text, end, "[]", " TC");
	return text + (text > stamp && text < end && *text == ' ');
}

static void console_write(struct console *console, const char *text, unsigned int len)
{
	struct lcdterm_console *con = container_of(console, struct lcdterm_console, console);
	const char *const end = text + len;
	unsigned long head = con->head;

	while ((text = skip_prefix(text, end)) < end) {
		do
			WRITE_ONCE(con->ring[head++ % RING_BYTES], *text);
		while (*text++ != '\n' && text < end);
	}
	smp_store_release(&con->head, head);	/* pairs with print_batch() */

	if (!test_and_set_bit(0, &con->pending))
		irq_work_queue(&con->kick);
}

static void kick(struct irq_work *work)
{
	struct lcdterm_console *con = container_of(work, struct lcdterm_console, kick);

	schedule_delayed_work(&con->work, msecs_to_jiffies(BATCH_MS));
}

static void print_batch(struct work_struct *work)
{
	struct lcdterm_console *con = container_of(work, struct lcdterm_console, work.work);
	struct lcdterm *lcd = con->lcd;
	unsigned long head;
	size_t len;

	clear_bit(0, &con->pending);
	smp_mb__after_atomic();			/* a message that is missed here kicks again */
	head = smp_load_acquire(&con->head);	/* pairs with console_write() */
	len = min_t(size_t, head - con->tail, BATCH_BYTES);
	con->tail = head;
	for (size_t i = 0; i < len; i++)
		con->batch[i] = READ_ONCE(con->ring[(head - len + i) % RING_BYTES]);

	if (!len || lcdterm_lock(lcd))
		return;
	lcdterm_terminal_log(&lcd->scene.term, con->batch, len);
	if (!lcdterm_is_lost(&lcd->worker)) {
		lcdterm_commit(lcd);
		return;
	}
	/* Ask for no pass: a bus that logs its failure would bring another message, for ever. */
	lcdterm_scene_changed(&lcd->scene);
	lcdterm_unlock(lcd);
}

/*
 * The other CPUs have stopped, perhaps with the display's lock held, and nothing
 * else will run again. The reset mends whatever a writer had left half done.
 */
static int show_panic(struct notifier_block *block, unsigned long event, void *reason)
{
	struct lcdterm_console *con = container_of(block, struct lcdterm_console, panic);
	struct lcdterm_terminal *term = &con->lcd->scene.term;
	const size_t room = min_t(size_t, lcdterm_screen_size(&term->screen) + 1, BATCH_BYTES);
	const size_t len = scnprintf(con->batch, room, "Panic: %s", (const char *)reason);

	lcdterm_terminal_reset(term);
	term->controls.backlight = true;
	/* Cut to fit and kept to one paragraph, since the start must not scroll away. */
	strreplace(con->batch, '\n', ' ');
	lcdterm_terminal_log(term, con->batch, len);
	lcdterm_worker_panic(&con->lcd->worker);
	return NOTIFY_DONE;
}

static struct tty_driver *console_tty(struct console *console, int *index)
{
	*index = console->index;
	return console->data;
}

static void remove_console(void *data)
{
	struct lcdterm_console *con = data;

	atomic_notifier_chain_unregister(&panic_notifier_list, &con->panic);
	unregister_console(&con->console);
	irq_work_sync(&con->kick);
	cancel_delayed_work_sync(&con->work);
}

int devm_lcdterm_console_add(struct lcdterm *lcd, struct tty_driver *driver)
{
	struct device *dev = lcd->misc.parent;
	struct lcdterm_console *con;

	/* With no console= at all, printk takes the first console that it is offered. */
	if (!console_set_on_cmdline)
		return 0;

	con = devm_kzalloc(dev, sizeof(*con), GFP_KERNEL);
	if (!con)
		return -ENOMEM;

	con->lcd = lcd;
	con->panic.notifier_call = show_panic;
	init_irq_work(&con->kick, kick);
	INIT_DELAYED_WORK(&con->work, print_batch);
	strscpy(con->console.name, driver->name, sizeof(con->console.name));
	con->console.index = lcd->id;
	con->console.flags = CON_PRINTBUFFER;
	con->console.write = console_write;
	con->console.device = console_tty;
	con->console.data = driver;

	register_console(&con->console);
	if (!(con->console.flags & CON_ENABLED)) {
		devm_kfree(dev, con);
		return 0;
	}

	atomic_notifier_chain_register(&panic_notifier_list, &con->panic);
	return devm_add_action_or_reset(dev, remove_console, con);
}
