/** The published approximations: Kim's, METRIC and VARI-METRIC. */
@NullMarked
package imes.queueing.classic;

import org.jspecify.annotations.NullMarked;
