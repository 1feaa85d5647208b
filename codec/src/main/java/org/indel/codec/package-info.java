/** Codebooks and their exact decoders, a decoder for sequencing reads, tree codes for long blocks, and codecs for files. */
@NullMarked
package org.indel.codec;

import org.jspecify.annotations.NullMarked;
