// SPDX-License-Identifier: GPL-2.0
/*
 * /dev/fbN. Every kind of drawing ends in the deferred-I/O work, which hands the
 * picture over and waits for the glass. Flushing that work is all that fbdev
 * does for fsync(), so this is what makes fsync() wait.
 *
 * Open files and mappings keep the framebuffer alive after its display has gone.
 */
#include <linux/device.h>
#include <linux/fb.h>
#include <linux/module.h>
#include <linux/vmalloc.h>

#include "fb.h"

/* How long a program that draws through mmap() has to finish its frame. */
#define MMAP_DELAY_MS	5

static bool fbcon;
module_param(fbcon, bool, 0644);
MODULE_PARM_DESC(fbcon, "Let the kernel console use the framebuffer (default: no)");

/**
 * struct t6963c_fb - the driver's part of a struct fb_info
 * @defio: deferred I/O keeps state in here, so it cannot be shared
 * @lock: guards @t and @lcd; taken inside deferred I/O's own lock
 * @t: the module, or NULL once it is unbound
 * @lcd: its display
 * @blanked: as last asked
 * @console_refused: the console has tried to take over
 */
struct t6963c_fb {
	struct fb_deferred_io defio;
	struct mutex lock;
	struct t6963c *t;
	struct lcdterm *lcd;
	bool blanked;
	bool console_refused;
};

static void t6963c_fb_flush(struct fb_info *info, struct list_head *pages)
{
	struct t6963c_fb *fb = info->par;

	mutex_lock(&fb->lock);
	if (fb->t) {
		t6963c_set_picture(fb->t, info->screen_buffer, READ_ONCE(fb->blanked));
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
	ssize_t ret = fb_sys_write(info, buf, count, ppos);

	if (ret > 0)
		damage(info);
	return ret;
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
	vfree(info->screen_buffer);
	framebuffer_release(info);
}

static const struct fb_ops t6963c_fb_ops = {
	.owner		= THIS_MODULE,
	.fb_open	= t6963c_fb_open,
	.fb_read	= fb_sys_read,
	.fb_write	= t6963c_fb_write,
	.fb_blank	= t6963c_fb_blank,
	.fb_fillrect	= t6963c_fb_fillrect,
	.fb_copyarea	= t6963c_fb_copyarea,
	.fb_imageblit	= t6963c_fb_imageblit,
	.fb_mmap	= fb_deferred_io_mmap,
	.fb_destroy	= t6963c_fb_destroy,
};

static void describe(struct fb_info *info, const struct t6963c *t)
{
	const struct fb_bitfield one_bit = { .length = 1 };

	info->flags = FBINFO_VIRTFB;
	info->fbops = &t6963c_fb_ops;
	info->fix = (struct fb_fix_screeninfo) {
		.id = "t6963c",
		.type = FB_TYPE_PACKED_PIXELS,
		.visual = FB_VISUAL_MONO01,
		.line_length = t6963c_line_length(t),
		.smem_len = t6963c_line_length(t) * t->height,
	};
	info->var = (struct fb_var_screeninfo) {
		.xres = t->width,
		.yres = t->height,
		.xres_virtual = t->width,
		.yres_virtual = t->height,
		.bits_per_pixel = 1,
		.red = one_bit,
		.green = one_bit,
		.blue = one_bit,
	};
}

static struct fb_info *create(struct device *dev, struct t6963c *t, struct lcdterm *lcd)
{
	struct fb_info *info = framebuffer_alloc(sizeof(struct t6963c_fb), dev);
	struct t6963c_fb *fb;

	if (!info)
		return NULL;

	fb = info->par;
	fb->t = t;
	fb->lcd = lcd;
	fb->defio.delay = msecs_to_jiffies(MMAP_DELAY_MS);
	fb->defio.deferred_io = t6963c_fb_flush;
	mutex_init(&fb->lock);

	describe(info, t);
	info->fbdefio = &fb->defio;
	info->screen_buffer = __vmalloc(PAGE_ALIGN(info->fix.smem_len),
					GFP_KERNEL | __GFP_ZERO | __GFP_NOWARN);
	if (!info->screen_buffer || fb_deferred_io_init(info)) {
		vfree(info->screen_buffer);
		framebuffer_release(info);
		return NULL;
	}
	return info;
}

static void t6963c_fb_unregister(void *data)
{
	struct fb_info *info = data;
	struct t6963c_fb *fb = info->par;

	flush_delayed_work(&info->deferred_work);
	mutex_lock(&fb->lock);
	fb->t = NULL;
	mutex_unlock(&fb->lock);

	/* Whoever drops the last reference calls t6963c_fb_destroy(). */
	unregister_framebuffer(info);
}

int devm_t6963c_fb_register(struct device *dev, struct t6963c *t, struct lcdterm *lcd)
{
	struct fb_info *info = create(dev, t, lcd);
	struct t6963c_fb *fb;
	int ret;

	if (!info)
		return -ENOMEM;
	fb = info->par;

	/*
	 * The console's attempt to take over is the last step. When we turn it
	 * down, fbdev passes its error on, yet leaves the framebuffer registered.
	 */
	ret = register_framebuffer(info);
	if (ret && !fb->console_refused) {
		t6963c_fb_destroy(info);
		return dev_err_probe(dev, ret, "cannot register the framebuffer\n");
	}

	return devm_add_action_or_reset(dev, t6963c_fb_unregister, info);
}
