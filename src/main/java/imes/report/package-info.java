/** Charts as image files, and the report as a PDF or a workbook. */
@NullMarked
package imes.report;

import org.jspecify.annotations.NullMarked;
