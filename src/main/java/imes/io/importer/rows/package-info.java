/** The third stage: from columns to the rows that count, with their names and numbers. */
@NullMarked
package imes.io.importer.rows;

import org.jspecify.annotations.NullMarked;
