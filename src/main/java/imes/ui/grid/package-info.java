/** The editable tables of bases and depots, which behave like a spreadsheet. */
@NullMarked
package imes.ui.grid;

import org.jspecify.annotations.NullMarked;
