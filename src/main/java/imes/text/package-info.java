/** Words and numbers as people read and write them, and the errors that bad input raises. */
@NullMarked
package imes.text;

import org.jspecify.annotations.NullMarked;
