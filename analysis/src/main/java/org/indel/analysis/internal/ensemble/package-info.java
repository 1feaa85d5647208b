/** Trials against random codebooks that are never stored. Not part of the public API. */
@NullMarked
package org.indel.analysis.internal.ensemble;

import org.jspecify.annotations.NullMarked;
