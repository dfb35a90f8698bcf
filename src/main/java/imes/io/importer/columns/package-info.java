/** The second stage: from a header to what the sheet is for and what each column means. */
@NullMarked
package imes.io.importer.columns;

import org.jspecify.annotations.NullMarked;
