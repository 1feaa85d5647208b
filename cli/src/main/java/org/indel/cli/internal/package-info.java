/** How the two executables report a failure. Not part of the public API. */
@NullMarked
package org.indel.cli.internal;

import org.jspecify.annotations.NullMarked;
