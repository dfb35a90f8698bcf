/** The command line: a thin front on the same calls as the window. docs/reference/commands.md and output.md are its contract. */
@NullMarked
package imes.cli;

import org.jspecify.annotations.NullMarked;
