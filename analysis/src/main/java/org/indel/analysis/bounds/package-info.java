/** Proven bounds on the capacity, in bits for each input bit. Nothing here is simulated. */
@NullMarked
package org.indel.analysis.bounds;

import org.jspecify.annotations.NullMarked;
