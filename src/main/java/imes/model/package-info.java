/** The queueing problem as the engine takes it: valid, immutable, and with every value worked out. */
@NullMarked
package imes.model;

import org.jspecify.annotations.NullMarked;
