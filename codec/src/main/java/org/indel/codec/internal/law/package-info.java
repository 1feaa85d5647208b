/** The law of the output of a source and a channel. Not part of the public API. */
@NullMarked
package org.indel.codec.internal.law;

import org.jspecify.annotations.NullMarked;
