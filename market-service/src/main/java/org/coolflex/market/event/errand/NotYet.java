package org.coolflex.market.event.errand;

/** Work on a resource has gone as far as it can for now. It is taken up from the top at the next look. */
public final class NotYet extends RuntimeException {
    private static final long serialVersionUID = 1;

    public NotYet() {
        super(null, null, false, false);
    }
}
