/** Writing what a command finds: tables, words, explanations and figures. */
@NullMarked
package org.indel.cli.internal.output;

import org.jspecify.annotations.NullMarked;
