/** What a given stock delivers: exactly, by Kim's approximation, or by METRIC. docs/model.md has the mathematics. */
@NullMarked
package imes.queueing;

import org.jspecify.annotations.NullMarked;
