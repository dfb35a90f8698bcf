/** Scenario files, in every format version. */
@NullMarked
package imes.io.scenario;

import org.jspecify.annotations.NullMarked;
