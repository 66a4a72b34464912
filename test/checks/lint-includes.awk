# SPDX-License-Identifier: GPL-2.0
#
# Reads the product's C files, and reports each #include that goes against the flow of data.
# Writes which file includes which to the file "edges", as pairs for tsort, with x.c and x.h as one.

BEGIN {
	# What each folder may include, apart from its own files. The longest name counts.
	core = "include/ drivers/lib/compat.h "
	may["drivers/core/device/"] = core "drivers/core/"
	may["drivers/core/paint/"] = core "drivers/core/map/mapper.h drivers/core/term/ drivers/core/text/"
	may["drivers/core/map/"] = core "drivers/core/term/ drivers/core/text/"
	may["drivers/core/term/"] = core "drivers/core/text/"
	may["drivers/core/text/"] = ""
	may["drivers/lib/"] = "include/"
	may["drivers/hd44780/"] = "include/ drivers/lib/"
	may["drivers/t6963c/"] = "include/ drivers/lib/"
	may["include/"] = ""
	may["tools/lcdctl/"] = "include/ drivers/core/text/ drivers/core/map/mapper.h " \
		"drivers/core/term/rom.h drivers/hd44780/rom/rom.h drivers/t6963c/rom.h"

	for (i = 1; i < ARGC; i++)
		exists[ARGV[i]] = 1
}

function resolve(name, quoted,	i, n, places, path)
{
	path = FILENAME
	sub(/[^\/]*$/, "", path)
	n = split((quoted ? path " " folder : "") " include/ drivers/", places, " ")
	for (i = 1; i <= n; i++) {
		path = places[i] name
		while (sub(/[^\/.]+\/\.\.\//, "", path))
			continue
		if (path in exists)
			return path
	}
	return ""
}

function allowed(path,	i, n, prefixes)
{
	n = split(folder " " may[folder], prefixes, " ")
	for (i = 1; i <= n; i++)
		if (index(path, prefixes[i]) == 1)
			return 1
	return 0
}

function stem(path)
{
	sub(/\.[ch]$/, "", path)
	return path
}

FNR == 1 {
	folder = ""
	for (name in may)
		if (index(FILENAME, name) == 1 && length(name) > length(folder))
			folder = name
	if (!folder)
		print FILENAME ": lint-includes.awk does not say what this folder may include"
}

FILENAME ~ /^drivers/ && /ktime_get(_ns)?\(/ {
	print FILENAME ":" FNR ": ktime_get() can hang in a panic, so use lcdterm_now()"
}

folder && /^#[ \t]*include[ \t]*["<]/ {
	split($0, part, /["<>]/)
	path = resolve(part[2], /include[ \t]*"/)
	if (!path)
		next
	if (!allowed(path))
		print FILENAME ":" FNR ": " folder " may not include " path
	print stem(FILENAME), stem(path) >edges
}
