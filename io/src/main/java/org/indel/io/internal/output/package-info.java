/** Writes files so that nothing is ever lost. Not part of the public API. */
@NullMarked
package org.indel.io.internal.output;

import org.jspecify.annotations.NullMarked;
