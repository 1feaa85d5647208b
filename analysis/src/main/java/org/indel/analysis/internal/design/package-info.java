/** The searches for a good code, and for the prices that prove that none is much better. */
@NullMarked
package org.indel.analysis.internal.design;

import org.jspecify.annotations.NullMarked;
