// SPDX-License-Identifier: GPL-2.0
/* /dev/lcdsimN. A module stays in its socket until SIM_DETACH, whoever has the node open. */
#include <linux/delay.h>
#include <linux/fs.h>
#include <linux/hrtimer.h>
#include <linux/miscdevice.h>
#include <linux/module.h>
#include <linux/mutex.h>
#include <linux/panic_notifier.h>
#include <linux/property.h>
#include <linux/reboot.h>
#include <linux/sched.h>
#include <linux/sizes.h>
#include <linux/slab.h>
#include <linux/uaccess.h>
#include <linux/vmalloc.h>

#include "model.h"

#define SCRATCH_SIZE	SZ_1M

struct sim_socket {
	struct miscdevice misc;
	char name[sizeof("lcdsim0")];
	struct sim_module module;
};

DEFINE_SPINLOCK(sim_lock);
struct sim_host_state sim_hosts[SIM_NR_HOSTS];

static struct sim_socket *sockets;

/* Guards the two buffers that stand between user memory and sim_lock. Taken before that. */
static DEFINE_MUTEX(ioctl_lock);
static struct sim_state state;
static void *scratch;

struct sim_host_state *sim_host_of(struct device *dev)
{
	u32 host;

	if (device_property_read_u32(dev, "lcdterm,host", &host) || host >= SIM_NR_HOSTS)
		return ERR_PTR(dev_err_probe(dev, -EINVAL, "lcdterm,host is missing or wrong\n"));
	return &sim_hosts[host];
}

void sim_sleep_until(s64 ns)
{
	ktime_t until = ns_to_ktime(ns);

	do {
		set_current_state(TASK_UNINTERRUPTIBLE);
	} while (schedule_hrtimeout(&until, HRTIMER_MODE_ABS));
}

static void mark(struct sim_module *m)
{
	m->count = (struct sim_counters){ };
	glass_mark(m);
}

static const struct sim_i2c_chip *i2c_chip_of(const struct sim_config *config)
{
	if (!on_expander(config))
		return NULL;
	return has_own_i2c(config) ? &sim_native : &sim_expanders[config->expander];
}

static int check_config(const struct sim_config *config)
{
	if (config->model >= SIM_NR_MODELS || config->host >= SIM_NR_HOSTS ||
	    config->start > SIM_WARM_PENDING || config->profile >= SIM_NR_PROFILES ||
	    config->expander >= SIM_NR_EXPANDERS ||
	    (config->light_address && !light_chip_at(config->light_address)))
		return -EINVAL;
	if (on_expander(config))
		return wires_check(config, i2c_chip_of(config)->lines);
	if (has_own_i2c(config) || config->expander || config->light_address)
		return -EINVAL;
	return wires_check(config, GPIO_LINES);
}

static int attach(struct sim_module *m, struct sim_config *config)
{
	const struct sim_controller *controller =
		config->model == SIM_PG24064 ? &sim_t6963c : &sim_hd44780;

	if (m->controller)
		return -EBUSY;
	if (check_config(config) || controller->configure(config))
		return -EINVAL;
	config->address = sim_address(config);

	memset(m, 0, offsetof(struct sim_module, glass.cells));
	m->config = *config;
	m->controller = controller;
	m->i2c_chip = i2c_chip_of(config);
	m->light.chip = light_chip_at(config->light_address);
	m->light.own_level = U8_MAX;
	m->now = ktime_get_ns();
	wires_init(m);
	if (!m->i2c_chip)
		gpio_connect(m);
	bus_init(m);
	fault_power_on(m, config->start, config->leftover);
	mark(m);
	list_add_tail(&m->node, &sim_hosts[config->host].modules);
	gpio_find_owners(&sim_hosts[config->host]);
	return 0;
}

static void detach(struct sim_module *m)
{
	if (!m->controller)
		return;
	list_del(&m->node);
	sim_hosts[m->config.host].grounded = 0;
	gpio_find_owners(&sim_hosts[m->config.host]);
	m->controller = NULL;
}

static void describe(const struct sim_module *m)
{
	memset(&state, 0, sizeof(state));
	state.count = m->count;
	memcpy(state.violations, m->violations, sizeof(state.violations));
	state.excused = m->excused;
	memcpy(state.first_violation, m->first_violation, sizeof(state.first_violation));
	state.fault_pending = m->faults.pending || m->faults.losing;
	state.port = m->port.shown;
	glass_describe(m, &state);
	light_describe(m, &state);
	m->controller->describe(m, &state);
}

static long play(struct sim_module *m, size_t size)
{
	struct sim_step *step = scratch;

	if (size % sizeof(*step))
		return -EINVAL;
	for (size_t left = size / sizeof(*step); left; left--, step++) {
		bus_advance(m, m->now + step->wait_ns);
		if (step->sample)
			step->data = wires_sample(m, DATA_PINS);
		else
			wires_drive(m, m->wires.wired & ~step->released, step->levels);
	}
	return size;
}

static long give(const void *data, size_t size, const struct sim_buffer *buffer)
{
	if (size > buffer->size)
		return -ENOSPC;
	memcpy(scratch, data, size);
	return size;
}

static long give_dots(const struct sim_module *m, const struct sim_buffer *buffer)
{
	describe(m);
	if (state.width * state.height > buffer->size)
		return -ENOSPC;
	glass_dots(m, &state, buffer->blink, scratch);
	return state.width * state.height;
}

union argument {
	struct sim_config config;
	struct sim_fault fault;
	struct sim_buffer buffer;
	unsigned long number;
};

/* A positive result is the number of bytes in the scratch buffer. */
static long obey(struct sim_module *m, unsigned int cmd, union argument *arg)
{
	const struct sim_glass *glass = &m->glass;

	if (!m->controller && cmd != SIM_ATTACH && cmd != SIM_DETACH)
		return -ENODEV;

	switch (cmd) {
	case SIM_ATTACH:
		return attach(m, &arg->config);
	case SIM_DETACH:
		detach(m);
		return 0;
	case SIM_STATE:
		describe(m);
		return 0;
	case SIM_MARK:
		mark(m);
		return 0;
	case SIM_PRESS:
		if (arg->number & ~(m->wires.wired & BUTTON_PINS))
			return -EINVAL;
		m->wires.pressed = arg->number;
		return 0;
	case SIM_FORGIVE:
		memset(m->violations, 0, sizeof(m->violations));
		m->first_violation[0] = '\0';
		return 0;
	case SIM_FAULT:
		bus_advance(m, ktime_get_ns());
		return fault_inject(m, &arg->fault);
	case SIM_PLAY:
		return play(m, arg->buffer.size);
	case SIM_DOTS:
		return give_dots(m, &arg->buffer);
	case SIM_RAM:
		if (m->controller != &sim_t6963c)
			return -EINVAL;
		return give(m->t6963c.ram, sizeof(m->t6963c.ram), &arg->buffer);
	case SIM_CELLS:
		return give(glass->cells, glass->rows * glass->columns * sizeof(*glass->cells),
			    &arg->buffer);
	case SIM_CHANGES:
		if (glass->changes > SIM_HISTORY)
			return -EOVERFLOW;
		return give(glass->history, glass->changes * sizeof(*glass->history), &arg->buffer);
	}
	return -ENOTTY;
}

static long serve(struct sim_module *m, unsigned int cmd, void __user *user)
{
	union argument arg = { .number = (unsigned long)user };
	long ret;
	s64 now;

	if (cmd == SIM_CLOSE || cmd == SIM_RELEASE)
		return switches_move(&sim_hosts[m->config.host], arg.number, cmd == SIM_CLOSE);
	if (_IOC_DIR(cmd) == _IOC_WRITE &&
	    copy_from_user(&arg, user, min_t(size_t, _IOC_SIZE(cmd), sizeof(arg))))
		return -EFAULT;
	if (cmd == SIM_PLAY && arg.buffer.size > SCRATCH_SIZE)
		return -E2BIG;
	if (cmd == SIM_PLAY &&
	    copy_from_user(scratch, u64_to_user_ptr(arg.buffer.data), arg.buffer.size))
		return -EFAULT;

	spin_lock_irq(&sim_lock);
	ret = obey(m, cmd, &arg);
	now = m->now;
	spin_unlock_irq(&sim_lock);
	if (ret < 0)
		return ret;

	/* Playing puts the module ahead of the clock, where a host could not follow. */
	if (cmd == SIM_PLAY && now > ktime_get_ns())
		sim_sleep_until(now);
	if (cmd == SIM_STATE && copy_to_user(user, &state, sizeof(state)))
		return -EFAULT;
	if (ret && copy_to_user(u64_to_user_ptr(arg.buffer.data), scratch, ret))
		return -EFAULT;
	return ret;
}

static long sim_ioctl(struct file *file, unsigned int cmd, unsigned long arg)
{
	struct sim_socket *socket = container_of(file->private_data, struct sim_socket, misc);
	long ret;

	mutex_lock(&ioctl_lock);
	ret = serve(&socket->module, cmd, (void __user *)arg);
	mutex_unlock(&ioctl_lock);
	return ret;
}

static const struct file_operations sim_fops = {
	.owner = THIS_MODULE,
	.unlocked_ioctl = sim_ioctl,
};

static void log_glass(const struct sim_socket *socket)
{
	const struct sim_module *m = &socket->module;
	char text[SIM_MAX_COLUMNS + 1] = "";

	describe(m);
	for (unsigned int row = 0; row < state.rows; row++) {
		for (unsigned int column = 0; column < state.columns; column++)
			text[column] = sim_ascii(m->config.model, state.codes[row][column]);
		pr_emerg("%s: |%s|\n", socket->name, text);
	}
	pr_emerg("%s: light %s, first violation: %s\n", socket->name,
		 state.backlight ? "on" : "off", m->first_violation[0] ? m->first_violation : "none");
}

/* After a panic or a reboot no program is left to look. Every other CPU has stopped by now. */
static int log_last_words(struct notifier_block *block, unsigned long mode, void *command)
{
	for (unsigned int i = 0; i < SIM_SOCKETS; i++)
		if (sockets[i].module.controller)
			log_glass(&sockets[i]);
	return NOTIFY_DONE;
}

bool sim_panicked;

static int note_panic(struct notifier_block *block, unsigned long event, void *reason)
{
	sim_panicked = true;
	return NOTIFY_DONE;
}

static struct notifier_block panic_block = { .notifier_call = note_panic, .priority = INT_MAX };
static struct notifier_block restart_block = { .notifier_call = log_last_words, .priority = 255 };

static struct platform_driver *const drivers[] = {
	&sim_gpio_driver, &sim_i2c_driver, &sim_pwm_driver,
};

static void remove_sockets(unsigned int count)
{
	while (count--)
		misc_deregister(&sockets[count].misc);
	vfree(sockets);
	vfree(scratch);
}

static int __init add_socket(unsigned int index)
{
	struct sim_socket *socket = &sockets[index];

	snprintf(socket->name, sizeof(socket->name), "lcdsim%c", '0' + index);
	socket->misc.minor = MISC_DYNAMIC_MINOR;
	socket->misc.name = socket->name;
	socket->misc.fops = &sim_fops;
	return misc_register(&socket->misc);
}

static int __init sim_init(void)
{
	unsigned int added = 0;
	int err = -ENOMEM;

	font_init();
	for (unsigned int i = 0; i < SIM_NR_HOSTS; i++)
		INIT_LIST_HEAD(&sim_hosts[i].modules);

	sockets = vzalloc(array_size(SIM_SOCKETS, sizeof(*sockets)));
	scratch = vmalloc(SCRATCH_SIZE);
	if (!sockets || !scratch)
		goto fail;
	for (; added < SIM_SOCKETS; added++) {
		err = add_socket(added);
		if (err)
			goto fail;
	}
	err = platform_register_drivers(drivers, ARRAY_SIZE(drivers));
	if (err)
		goto fail;
	register_restart_handler(&restart_block);
	atomic_notifier_chain_register(&panic_notifier_list, &panic_block);
	return 0;
fail:
	remove_sockets(added);
	return err;
}
module_init(sim_init);

static void __exit sim_exit(void)
{
	atomic_notifier_chain_unregister(&panic_notifier_list, &panic_block);
	unregister_restart_handler(&restart_block);
	platform_unregister_drivers(drivers, ARRAY_SIZE(drivers));
	remove_sockets(SIM_SOCKETS);
}
module_exit(sim_exit);

MODULE_DESCRIPTION("Simulated character and graphic modules, with the hosts that they hang on");
MODULE_LICENSE("GPL");
