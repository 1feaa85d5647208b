/** Information rates of a Markov input, measured by simulation. Every number here carries its standard error. */
@NullMarked
package org.indel.analysis.rates;

import org.jspecify.annotations.NullMarked;
