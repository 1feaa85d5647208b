/** {@code indel bench}: JMH benchmarks, and the table of ratios that they end in. */
@NullMarked
package org.indel.bench;

import org.jspecify.annotations.NullMarked;
