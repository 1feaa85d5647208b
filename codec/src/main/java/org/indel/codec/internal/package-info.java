/** Shared by the modules of indel; not part of the public API. */
@NullMarked
package org.indel.codec.internal;

import org.jspecify.annotations.NullMarked;
