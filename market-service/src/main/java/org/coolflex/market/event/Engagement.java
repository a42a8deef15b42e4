package org.coolflex.market.event;

import org.coolflex.market.resource.ResourceRequest;

/** How long before a window a resource may prepare, and how long after it the resource is still recovering. */
public record Engagement(int hoursBefore, int hoursAfter) {
    /** A baseline is adjusted by the hours before the last one, so cooling ahead in those would raise it. */
    public static final Engagement DISTRICT = new Engagement(1, 3);

    /** A controller paces the rooms' recovery, which takes up to about seven hours. */
    public static final Engagement FLEET = new Engagement(0, 8);

    static Engagement of(ResourceRequest.Kind kind) {
        return switch (kind) {
            case DISTRICT -> DISTRICT;
            case FLEET -> FLEET;
            case SITE -> new Engagement(0, 0);
        };
    }
}
