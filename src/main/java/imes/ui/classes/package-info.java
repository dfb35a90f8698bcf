/** The classes that have one target. */
@NullMarked
package imes.ui.classes;

import org.jspecify.annotations.NullMarked;
