/** Codebooks, the encoder, and decoders that return exactly the codeword with the largest metric. */
@NullMarked
package org.indel.codec;

import org.jspecify.annotations.NullMarked;
