/** The capacity: sources that come near it, and proven bounds on either side. {@code docs/capacity.md} has the proofs. */
@NullMarked
package org.indel.analysis.capacity;

import org.jspecify.annotations.NullMarked;
