/** The tree of a {@code TreeCode}, and its list decoder. Not part of the public API. {@code docs/long-codes.md} has the method. */
@NullMarked
package org.indel.codec.internal.tree;

import org.jspecify.annotations.NullMarked;
