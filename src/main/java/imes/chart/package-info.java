/** JFreeChart charts of analysis data, in the product's own look. */
@NullMarked
package imes.chart;

import org.jspecify.annotations.NullMarked;
