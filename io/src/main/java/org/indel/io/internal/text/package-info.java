/** Reads text as people save it: one reader for codebooks, words, messages and results. Not part of the public API. */
@NullMarked
package org.indel.io.internal.text;

import org.jspecify.annotations.NullMarked;
