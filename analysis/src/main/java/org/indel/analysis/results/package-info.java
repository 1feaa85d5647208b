/** Results as rows of named columns, the files that hold them, and runs that save as they go. */
@NullMarked
package org.indel.analysis.results;

import org.jspecify.annotations.NullMarked;
