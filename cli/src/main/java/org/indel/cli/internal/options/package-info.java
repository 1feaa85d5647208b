/** The options that commands share, and the values that they stand for. */
@NullMarked
package org.indel.cli.internal.options;

import org.jspecify.annotations.NullMarked;
