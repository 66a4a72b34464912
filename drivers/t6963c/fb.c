// SPDX-License-Identifier: GPL-2.0
/*
 * /dev/fbN. Every kind of drawing ends in the deferred-I/O work, which has the
 * picture drawn and waits for the LCD. Flushing that work is all that fbdev
 * does for fsync(), so this is what makes fsync() wait.
 *
 * Open files and mappings keep the framebuffer alive after its display has gone.
 */
#include <linux/device.h>
#include <linux/fb.h>
#include <linux/mm.h>
#include <linux/module.h>
#include <linux/vmalloc.h>

#include "controller.h"

/* How long a program that draws through mmap() has to finish its frame. */
#define MMAP_DELAY_MS	5
/* A writer that is this many frames ahead of the LCD only wastes the CPU, and has to wait. */
#define MAX_BACKLOG	8
#define CONSOLE_COLORS	16

static bool fbcon;
module_param(fbcon, bool, 0644);
MODULE_PARM_DESC(fbcon, "Let the kernel console use the framebuffer (default: no)");

struct t6963c_fb {
	struct fb_deferred_io defio;	/* holds state, so displays cannot share one */
	struct mutex lock;	/* guards t and lcd; taken inside fbdev's and defio's locks */
	struct t6963c *t;	/* NULL once the LCD is unbound */
	struct lcdterm *lcd;
	u32 palette[CONSOLE_COLORS];
	atomic_t backlog;	/* bytes written since the picture was last drawn */
	bool blanked;
	bool console_refused;	/* the console has tried to take over */
};

static void t6963c_fb_flush(struct fb_info *info, struct list_head *pages)
{
	struct t6963c_fb *fb = info->par;

	atomic_set(&fb->backlog, 0);
	mutex_lock(&fb->lock);
	if (fb->t) {
		WRITE_ONCE(fb->t->blanked, READ_ONCE(fb->blanked));
		lcdterm_redraw(fb->lcd);
		/* There is nobody to tell of a failure, and the core keeps the picture. */
		lcdterm_sync(fb->lcd);
	}
	mutex_unlock(&fb->lock);
}

/* The console draws from any context. */
static void damage(struct fb_info *info)
{
	schedule_delayed_work(&info->deferred_work, 0);
}

static int t6963c_fb_open(struct fb_info *info, int user)
{
	struct t6963c_fb *fb = info->par;

	if (user || fbcon)
		return 0;

	fb->console_refused = true;
	return -EBUSY;
}

static ssize_t t6963c_fb_write(struct fb_info *info, const char __user *buf, size_t count,
			       loff_t *ppos)
{
	const ssize_t ret = fb_sys_write(info, buf, count, ppos);
	struct t6963c_fb *fb = info->par;

	if (ret <= 0)
		return ret;

	damage(info);
	if (atomic_add_return(ret, &fb->backlog) > MAX_BACKLOG * info->screen_size)
		flush_delayed_work(&info->deferred_work);
	return ret;
}

/* Unlike fsync(), this can say that the frame did not get there. */
static int t6963c_fb_ioctl(struct fb_info *info, unsigned int cmd, unsigned long arg)
{
	struct t6963c_fb *fb = info->par;
	int err;

	if (cmd != FBIO_WAITFORVSYNC)
		return -ENOTTY;

	flush_delayed_work(&info->deferred_work);
	mutex_lock(&fb->lock);
	err = fb->t ? lcdterm_sync(fb->lcd) : -ENODEV;
	mutex_unlock(&fb->lock);
	return err;
}

static void describe_mode(struct fb_var_screeninfo *var, unsigned int width, unsigned int height,
			  unsigned int depth)
{
	/* Red, green and blue, for each depth / 16. */
	static const struct fb_bitfield colors[][3] = {
		{ { 0, 1 }, { 0, 1 }, { 0, 1 } },
		{ { 11, 5 }, { 5, 6 }, { 0, 5 } },
		{ { 16, 8 }, { 8, 8 }, { 0, 8 } },
	};

	*var = (struct fb_var_screeninfo) {
		.xres = width,
		.yres = height,
		.xres_virtual = width,
		.yres_virtual = height,
		.bits_per_pixel = depth,
		.red = colors[depth / 16][0],
		.green = colors[depth / 16][1],
		.blue = colors[depth / 16][2],
		.activate = var->activate,
	};
}

/* Only the depth is a choice. */
static int t6963c_fb_check_var(struct fb_var_screeninfo *var, struct fb_info *info)
{
	if (var->bits_per_pixel > T6963C_MAX_DEPTH)
		return -EINVAL;

	describe_mode(var, info->var.xres, info->var.yres, t6963c_round_depth(var->bits_per_pixel));
	return 0;
}

static void adopt_depth(struct fb_info *info, struct t6963c_picture *picture)
{
	const unsigned int depth = info->var.bits_per_pixel;

	t6963c_picture_set(picture, info->screen_buffer, depth);
	info->fix.visual = depth == 1 ? FB_VISUAL_MONO01 : FB_VISUAL_TRUECOLOR;
	info->fix.line_length = t6963c_line_length(picture, depth);
	info->screen_size = info->fix.line_length * picture->height;
	/* It never shrinks, since a program with a larger mapping would get SIGBUS. */
	info->fix.smem_len = max_t(u32, info->fix.smem_len, info->screen_size);
}

static int t6963c_fb_set_par(struct fb_info *info)
{
	struct t6963c_fb *fb = info->par;
	int err = 0;

	mutex_lock(&fb->lock);
	if (!fb->t) {
		err = -ENODEV;
	} else if (info->var.bits_per_pixel != fb->t->picture.depth) {
		adopt_depth(info, &fb->t->picture);
		damage(info);
	}
	mutex_unlock(&fb->lock);
	return err;
}

static u32 place(unsigned int value, const struct fb_bitfield *field)
{
	return (u16)value >> (16 - field->length) << field->offset;
}

static int t6963c_fb_setcolreg(unsigned int index, unsigned int red, unsigned int green,
			       unsigned int blue, unsigned int transp, struct fb_info *info)
{
	struct t6963c_fb *fb = info->par;

	if (index >= CONSOLE_COLORS)
		return -EINVAL;

	fb->palette[index] = place(red, &info->var.red) | place(green, &info->var.green) |
			     place(blue, &info->var.blue);
	return 0;
}

static int t6963c_fb_blank(int mode, struct fb_info *info)
{
	struct t6963c_fb *fb = info->par;

	WRITE_ONCE(fb->blanked, mode != FB_BLANK_UNBLANK);
	damage(info);
	return 0;
}

static void t6963c_fb_fillrect(struct fb_info *info, const struct fb_fillrect *rect)
{
	sys_fillrect(info, rect);
	damage(info);
}

static void t6963c_fb_copyarea(struct fb_info *info, const struct fb_copyarea *area)
{
	sys_copyarea(info, area);
	damage(info);
}

static void t6963c_fb_imageblit(struct fb_info *info, const struct fb_image *image)
{
	sys_imageblit(info, image);
	damage(info);
}

static void t6963c_fb_destroy(struct fb_info *info)
{
	fb_deferred_io_cleanup(info);
	/* Linux 6.12 forgets this for a page that was mapped but only ever read. */
	for (size_t offset = 0; offset < info->fix.smem_len; offset += PAGE_SIZE)
		vmalloc_to_page(info->screen_buffer + offset)->mapping = NULL;
	vfree(info->screen_buffer);
	framebuffer_release(info);
}

static const struct fb_ops t6963c_fb_ops = {
	.owner		= THIS_MODULE,
	.fb_open	= t6963c_fb_open,
	.fb_read	= fb_sys_read,
	.fb_write	= t6963c_fb_write,
	.fb_ioctl	= t6963c_fb_ioctl,
	.fb_compat_ioctl = t6963c_fb_ioctl,
	.fb_check_var	= t6963c_fb_check_var,
	.fb_set_par	= t6963c_fb_set_par,
	.fb_setcolreg	= t6963c_fb_setcolreg,
	.fb_blank	= t6963c_fb_blank,
	.fb_fillrect	= t6963c_fb_fillrect,
	.fb_copyarea	= t6963c_fb_copyarea,
	.fb_imageblit	= t6963c_fb_imageblit,
	.fb_mmap	= fb_deferred_io_mmap,
	.fb_destroy	= t6963c_fb_destroy,
};

static struct fb_info *create(struct device *dev, struct t6963c *t, struct lcdterm *lcd)
{
	struct fb_info *info = framebuffer_alloc(sizeof(struct t6963c_fb), dev);
	struct t6963c_picture *picture = &t->picture;
	struct t6963c_fb *fb;

	if (!info)
		return NULL;

	fb = info->par;
	fb->t = t;
	fb->lcd = lcd;
	fb->defio.delay = msecs_to_jiffies(MMAP_DELAY_MS);
	fb->defio.deferred_io = t6963c_fb_flush;
	mutex_init(&fb->lock);

	info->flags = FBINFO_VIRTFB;
	info->fbops = &t6963c_fb_ops;
	info->fbdefio = &fb->defio;
	info->pseudo_palette = fb->palette;
	strscpy(info->fix.id, "t6963c", sizeof(info->fix.id));
	describe_mode(&info->var, picture->width, picture->height, picture->depth);

	/* Mappings outlive a change of depth, so there is room for the greatest from the start. */
	info->fix.smem_len = t6963c_line_length(picture, T6963C_MAX_DEPTH) * picture->height;
	info->screen_buffer = __vmalloc(PAGE_ALIGN(info->fix.smem_len),
					GFP_KERNEL | __GFP_ZERO | __GFP_NOWARN);
	if (!info->screen_buffer || fb_deferred_io_init(info)) {
		vfree(info->screen_buffer);
		framebuffer_release(info);
		return NULL;
	}

	info->fix.smem_len = 0;
	adopt_depth(info, picture);
	return info;
}

static void t6963c_fb_unregister(void *data)
{
	struct fb_info *info = data;
	struct t6963c_fb *fb = info->par;

	flush_delayed_work(&info->deferred_work);
	mutex_lock(&fb->lock);
	t6963c_picture_drop(&fb->t->picture, info->screen_buffer);
	fb->t = NULL;
	mutex_unlock(&fb->lock);

	/* Whoever drops the last reference calls t6963c_fb_destroy(). */
	unregister_framebuffer(info);
}

static struct fb_info *add(struct device *dev, struct t6963c *t, struct lcdterm *lcd)
{
	struct fb_info *info = create(dev, t, lcd);
	struct t6963c_fb *fb;
	int err;

	if (!info)
		return ERR_PTR(-ENOMEM);
	fb = info->par;

	/*
	 * The console's attempt to take over is the last step. When we turn it
	 * down, fbdev passes its error on, yet leaves the framebuffer registered.
	 */
	err = register_framebuffer(info);
	if (!err || fb->console_refused)
		return info;

	t6963c_picture_drop(&t->picture, info->screen_buffer);
	t6963c_fb_destroy(info);
	return ERR_PTR(err);
}

int devm_t6963c_fb_register(struct device *dev, struct t6963c *t, struct lcdterm *lcd)
{
	struct fb_info *info = add(dev, t, lcd);

	/*
	 * The console binds to fb0 alone, so that is left to a monitor whose driver has yet to
	 * load. fbdev hands out the lowest free number: hold on to it while taking another.
	 */
	if (!IS_ERR(info) && !info->node && !fbcon) {
		struct fb_info *first = info;

		info = add(dev, t, lcd);
		t6963c_fb_unregister(first);
	}
	if (IS_ERR(info))
		return dev_err_probe(dev, PTR_ERR(info), "cannot register the framebuffer\n");

	return devm_add_action_or_reset(dev, t6963c_fb_unregister, info);
}
