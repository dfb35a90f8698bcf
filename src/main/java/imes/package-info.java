/** The entry point. The command line and the file formats are the supported interfaces; every class is internal. */
@NullMarked
package imes;

import org.jspecify.annotations.NullMarked;
