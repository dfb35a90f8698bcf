/** Grids of cells in CSV, TSV and xlsx files. Nothing here knows what a column means. */
@NullMarked
package imes.io.sheet;

import org.jspecify.annotations.NullMarked;
