// SPDX-License-Identifier: GPL-2.0

#include <fcntl.h>
#include <fnmatch.h>
#include <glob.h>
#include <spawn.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

#include "machine.h"

static char *read_to_end(FILE *in, size_t *len)
{
	char *text;
	FILE *out = string_open(&text, len);
	bool failed;

	for (int c; (c = getc(in)) != EOF;)
		putc(c, out);
	failed = ferror(in);
	string_close(out);
	fclose(in);
	return failed ? NULL : text;
}

char *machine_read(const char *path, size_t *len)
{
	FILE *in = fopen(path, "re");

	return in ? read_to_end(in, len) : NULL;
}

int machine_run(const char *const *argv, const char **output)
{
	posix_spawn_file_actions_t actions;
	int ends[2], status, failed;
	char *text;
	size_t len;
	pid_t child;

	if (pipe2(ends, O_CLOEXEC) || posix_spawn_file_actions_init(&actions))
		die("cannot run %s: %m", argv[0]);
	posix_spawn_file_actions_adddup2(&actions, ends[1], STDOUT_FILENO);
	posix_spawn_file_actions_adddup2(&actions, ends[1], STDERR_FILENO);
	failed = posix_spawnp(&child, argv[0], &actions, NULL, (char *const *)argv, environ);
	posix_spawn_file_actions_destroy(&actions);
	close(ends[1]);

	text = read_to_end(fdopen(ends[0], "r"), &len);
	if (text && len && text[len - 1] == '\n')
		text[len - 1] = '\0';
	*output = text ?: "";
	if (failed || waitpid(child, &status, 0) < 0)
		return -1;
	return WIFEXITED(status) ? WEXITSTATUS(status) : EXIT_FAILURE;
}

bool machine_has(const char *fmt, ...)
{
	va_list args;
	char *path;
	bool has;

	va_start(args, fmt);
	path = vformat(fmt, args);
	va_end(args);
	has = !access(path, F_OK);
	free(path);
	return has;
}

const char *machine_script(const char *name)
{
	bool local = machine_has("/usr/local/lib/lcdterm/%s", name);

	return format("/usr%s/lib/lcdterm/%s", local ? "/local" : "", name);
}

static const char *setting(const char *text, const char *name)
{
	const char *start = strstr(text, name);

	if (!start)
		return NULL;
	start += strlen(name);
	return format("%.*s", (int)strcspn(start, "\n"), start);
}

/* The installer needs these paths too, so ask its script and keep no second copy of the rules. */
const struct boot *machine_boot(void)
{
	static struct boot boot;
	const char *said;

	if (!boot.overlays) {
		boot.overlays = machine_script("overlays");
		if (!machine_run(ARGV(machine_script("boot-overlays"), "where"), &said)) {
			boot.config = setting(said, "config=");
			boot.firmware = setting(said, "firmware=");
		}
	}
	return &boot;
}

static const char *follow(const char *device, const char *link)
{
	return realpath(format("%s/%s", device, link), NULL) ?: "";
}

const char *node_of_device(const char *device)
{
	const char *node = follow(device, "of_node");

	return *node ? node + strlen(DEVICE_TREE) : "";
}

const char *node_of_label(const char *label)
{
	char *node = zalloc(PATH_MAX, 1);

	read_value(DEVICE_TREE "/__symbols__", label, node, PATH_MAX);
	return node;
}

const char *driver_of_device(const char *device)
{
	return basename(follow(device, "driver"));
}

const char *display_of_device(const char *device)
{
	glob_t found;

	return glob(format("%s/misc/lcd*", device), 0, NULL, &found) ? NULL : found.gl_pathv[0];
}

/* The first pattern that fits a device's modalias gives its module. */
static const struct {
	const char *pattern;
	const char *module;
} modules[] = {
	{ "of:*C@(lcdterm|hit),hd44780?(C*)", "lcdterm-hd44780" },
	{ "of:*Ctoshiba,t6963c*", "lcdterm-t6963c" },
	{ "@(i2c:|of:*C*,)@(hd44780-*|aip31068|st703[26]|ssd1311)?(C*)", I2C_MODULE },
};

const char *module_of_device(const char *device)
{
	char alias[512];

	read_value(device, "modalias", alias, sizeof(alias));
	for (size_t i = 0; i < ARRAY_SIZE(modules); i++)
		if (!fnmatch(modules[i].pattern, alias, FNM_EXTMATCH))
			return modules[i].module;
	return NULL;
}

bool is_loaded(const char *module)
{
	char *name = strdupa(module);

	for (char *dash = name; (dash = strchr(dash, '-'));)
		*dash = '_';
	return machine_has("/sys/module/%s", name);
}

bool is_plain_file(const char *path)
{
	struct stat file;

	return !stat(path, &file) && S_ISREG(file.st_mode);
}
