/** Shared by the modules of indel; not part of the public API. */
@NullMarked
package org.indel.channel.internal;

import org.jspecify.annotations.NullMarked;
