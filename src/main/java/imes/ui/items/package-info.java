/** The item list, and the commands that add, duplicate, rename and remove items and bases. */
@NullMarked
package imes.ui.items;

import org.jspecify.annotations.NullMarked;
