/** What the two executables share: where results go, and how failures are reported. Not part of the public API. */
@NullMarked
package org.indel.cli.internal;

import org.jspecify.annotations.NullMarked;
