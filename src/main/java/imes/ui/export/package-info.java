/** Exports of charts, tables and the report. */
@NullMarked
package imes.ui.export;

import org.jspecify.annotations.NullMarked;
