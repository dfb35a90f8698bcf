/** Reading and replacing files of any kind. */
@NullMarked
package imes.io.file;

import org.jspecify.annotations.NullMarked;
