/** The best small code for a channel: one that is found, and an error rate that none can beat. */
@NullMarked
package org.indel.analysis.design;

import org.jspecify.annotations.NullMarked;
