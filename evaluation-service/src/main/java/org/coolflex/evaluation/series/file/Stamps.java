package org.coolflex.evaluation.series.file;

/** Which end of its interval a row's time marks. */
public enum Stamps {
    START,
    END
}
