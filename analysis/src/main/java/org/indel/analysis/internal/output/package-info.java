/** Writes files so that nothing is ever lost. Not part of the public API. */
@NullMarked
package org.indel.analysis.internal.output;

import org.jspecify.annotations.NullMarked;
