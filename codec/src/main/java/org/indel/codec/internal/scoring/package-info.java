/** Each metric of a pair of words, computed plainly and exactly. Not part of the public API. */
@NullMarked
package org.indel.codec.internal.scoring;

import org.jspecify.annotations.NullMarked;
