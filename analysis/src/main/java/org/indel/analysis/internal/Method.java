package org.indel.analysis.internal;

import org.indel.channel.internal.Labels;

/** How a row of {@code indel simulate} got its error rate. */
public enum Method {
    SIMULATED,
    ENSEMBLE,
    EXACT,
    RARE;

    public String label() {
        return Labels.of(this);
    }
}
