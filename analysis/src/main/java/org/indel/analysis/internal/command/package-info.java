/** What the two executables share: where results go, and how failures are reported. Not part of the public API. */
@NullMarked
package org.indel.analysis.internal.command;

import org.jspecify.annotations.NullMarked;
