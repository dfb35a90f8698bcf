/** What a column can mean, and the words by which headers, units and dates say so. */
@NullMarked
package imes.io.importer.vocabulary;

import org.jspecify.annotations.NullMarked;
