// SPDX-License-Identifier: GPL-2.0
/* /dev/lcd */
#include <linux/fs.h>
#include <linux/minmax.h>
#include <linux/module.h>
#include <linux/sched/signal.h>
#include <linux/seq_file.h>
#include <linux/slab.h>
#include <linux/termios.h>
#include <linux/uaccess.h>
#include <linux/uio.h>

#include "core/term/rom.h"
#include "display.h"
#include "file.h"

/* This much of a write changes the screen in one step. */
#define ATOMIC_BYTES	4096

struct lcdterm_file {
	struct lcdterm *lcd;
	struct mutex lock;	/* guards the buffer; taken before the display's lock */
	u8 *buffer;		/* a step of a write, so that a page fault holds nobody else up */
	struct lcdterm_stream stream;	/* guarded by the display's lock */
};

static struct lcdterm_file *state_of(const struct file *file)
{
	const struct seq_file *seq = file->private_data;

	return seq->private;
}

static void show_cell(struct seq_file *seq, const struct lcdterm_rom *rom, u32 cell)
{
	u32 ch = lcdterm_cell_char(cell);
	u8 bytes[LCDTERM_UTF8_MAX];

	if (lcdterm_is_raw(ch))
		ch = lcdterm_rom_char(rom, ch - LCDTERM_RAW_BASE) ?: ch;
	seq_write(seq, bytes, lcdterm_utf8_encode(ch, bytes));
}

static int show_screen(struct seq_file *seq, void *unused)
{
	const struct lcdterm_file *state = seq->private;
	struct lcdterm *lcd = state->lcd;
	const struct lcdterm_place *place = &state->stream.place;
	const struct lcdterm_terminal *term;
	const int err = lcdterm_lock(lcd);

	if (err)
		return err;
	term = place->chose_page ? lcdterm_page(&lcd->scene.pages, place->page) : lcd->scene.showing;
	for (unsigned int row = 0; row < lcd->info.rows; row++) {
		for (unsigned int column = 0; column < lcd->info.columns; column++)
			show_cell(seq, lcd->scene.rom,
				  term ? *lcdterm_screen_at(&term->screen, row, column) : ' ');
		seq_putc(seq, '\n');
	}
	lcdterm_unlock(lcd);
	return 0;
}

static ssize_t lcdterm_read(struct kiocb *iocb, struct iov_iter *to)
{
	if (READ_ONCE(state_of(iocb->ki_filp)->lcd->gone))
		return -ENODEV;
	return seq_read_iter(iocb, to);
}

/* Opening to append seeks to the end, and C libraries forgive only ESPIPE. */
static loff_t lcdterm_llseek(struct file *file, loff_t offset, int whence)
{
	return whence == SEEK_END ? -ESPIPE : seq_lseek(file, offset, whence);
}

static ssize_t write_step(struct lcdterm_file *state, struct iov_iter *from)
{
	const size_t len = min_t(size_t, iov_iter_count(from), ATOMIC_BYTES);
	int err;

	if (mutex_lock_interruptible(&state->lock))
		return -ERESTARTSYS;

	err = copy_from_iter_full(state->buffer, len, from) ?
	      lcdterm_write(state->lcd, &state->stream, state->buffer, len) : -EFAULT;
	mutex_unlock(&state->lock);
	return err ?: (ssize_t)len;
}

static ssize_t lcdterm_write_iter(struct kiocb *iocb, struct iov_iter *from)
{
	struct lcdterm_file *state = state_of(iocb->ki_filp);
	ssize_t done = 0, ret = 0;

	while (iov_iter_count(from)) {
		if (done) {
			if (signal_pending(current))
				break;
			cond_resched();
		}
		ret = write_step(state, from);
		if (ret < 0)
			break;
		done += ret;
	}
	if (!done)
		return ret;

	ret = iocb->ki_flags & IOCB_DSYNC ? lcdterm_flush(state->lcd, NULL) : 0;
	return ret ?: done;
}

static int lcdterm_fsync(struct file *file, loff_t start, loff_t end, int datasync)
{
	return lcdterm_flush(state_of(file)->lcd, &state_of(file)->stream);
}

static long lcdterm_ioctl(struct file *file, unsigned int cmd, unsigned long arg)
{
	const struct lcdterm *lcd = state_of(file)->lcd;
	const struct winsize size = {
		.ws_row = lcd->info.rows,
		.ws_col = lcd->info.columns,
		.ws_xpixel = lcd->info.columns * lcd->info.cell_width,
		.ws_ypixel = lcd->info.rows * LCDTERM_GLYPH_ROWS,
	};

	if (READ_ONCE(lcd->gone))
		return -ENODEV;
	if (cmd != TIOCGWINSZ)
		return -ENOTTY;
	return copy_to_user((struct winsize __user *)arg, &size, sizeof(size)) ? -EFAULT : 0;
}

static void free_state(struct lcdterm_file *state)
{
	mutex_destroy(&state->lock);
	kfree(state->buffer);
	kfree(state);
}

/* misc_deregister() waits for this, so the display cannot be freed meanwhile. */
static int lcdterm_open(struct inode *inode, struct file *file)
{
	struct lcdterm_file *state = kzalloc(sizeof(*state), GFP_KERNEL_ACCOUNT);
	int err;

	if (!state)
		return -ENOMEM;

	state->lcd = container_of(file->private_data, struct lcdterm, misc);
	mutex_init(&state->lock);
	state->buffer = kmalloc(file->f_mode & FMODE_WRITE ? ATOMIC_BYTES : 0, GFP_KERNEL_ACCOUNT);

	file->private_data = NULL;
	err = state->buffer ? single_open(file, show_screen, state) : -ENOMEM;
	if (err) {
		free_state(state);
		return err;
	}

	kref_get(&state->lcd->kref);
	return 0;
}

static int lcdterm_release(struct inode *inode, struct file *file)
{
	struct lcdterm_file *state = state_of(file);

	lcdterm_close(state->lcd, &state->stream);
	lcdterm_put(state->lcd);
	free_state(state);
	return single_release(inode, file);
}

const struct file_operations lcdterm_fops = {
	.owner = THIS_MODULE,
	.open = lcdterm_open,
	.release = lcdterm_release,
	.llseek = lcdterm_llseek,
	.read_iter = lcdterm_read,
	.write_iter = lcdterm_write_iter,
	.splice_write = iter_file_splice_write,
	.fsync = lcdterm_fsync,
	.unlocked_ioctl = lcdterm_ioctl,
	.compat_ioctl = compat_ptr_ioctl,
};
