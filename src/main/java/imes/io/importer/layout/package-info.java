/** The first stage: from a sheet's cells to its header. */
@NullMarked
package imes.io.importer.layout;

import org.jspecify.annotations.NullMarked;
