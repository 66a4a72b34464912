# SPDX-License-Identifier: GPL-2.0
# Prints each overlay line for a display that the given pages print, once, with the parameters of its
# dtparam= lines and without "dtoverlay=". It leaves out those on a bus that another overlay makes.

function flush() {
	if (line != "" && line !~ /,bus=|^lcdterm-buttons/ && !seen[line]++)
		print line
	line = ""
}

line != "" && sub(/^ *dtparam=/, ",") {
	line = line $0
	next
}

{ flush() }

match($0, /dtoverlay=lcdterm-[a-z0-9][^` ]*/) {
	line = substr($0, RSTART, RLENGTH)
	sub(/dtoverlay=/, "", line)
}

END { flush() }
