/** Shared by the modules of indel; not part of the public API. */
@NullMarked
package org.indel.analysis.internal;

import org.jspecify.annotations.NullMarked;
