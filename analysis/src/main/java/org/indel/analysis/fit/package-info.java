/** Estimates a channel's parameters from what went through it. Every number here carries its standard error. */
@NullMarked
package org.indel.analysis.fit;

import org.jspecify.annotations.NullMarked;
