/** Reads and writes users' files. Every failure is an {@link imes.model.InputException} that names the place and a remedy. */
@NullMarked
package imes.io;

import org.jspecify.annotations.NullMarked;
