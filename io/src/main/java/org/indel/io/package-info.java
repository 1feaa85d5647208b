/** The files that describe the model. The readers and writers that all modules share are in the internal packages. */
@NullMarked
package org.indel.io;

import org.jspecify.annotations.NullMarked;
