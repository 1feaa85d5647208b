/** Submitting a simulation to Slurm as a job array. */
@NullMarked
package org.indel.cli.internal.slurm;

import org.jspecify.annotations.NullMarked;
