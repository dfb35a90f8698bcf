/** Immutable inputs and results, and the one table of input fields that every other layer reads. */
@NullMarked
package imes.model;

import org.jspecify.annotations.NullMarked;
