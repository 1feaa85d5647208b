/** A file as numbered frames under an erasure code. Not part of the public API. Stored files rely on every detail here. */
@NullMarked
package org.indel.codec.internal.frames;

import org.jspecify.annotations.NullMarked;
