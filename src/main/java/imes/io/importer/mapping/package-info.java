/** What the user can say about how lists are read. Every guess is one of these answers, and gives way to theirs. */
@NullMarked
package imes.io.importer.mapping;

import org.jspecify.annotations.NullMarked;
