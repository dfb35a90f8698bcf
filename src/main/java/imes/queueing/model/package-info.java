/** The interface that every model of a part has. */
@NullMarked
package imes.queueing.model;

import org.jspecify.annotations.NullMarked;
