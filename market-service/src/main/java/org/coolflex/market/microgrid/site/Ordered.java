package org.coolflex.market.microgrid.site;

import org.coolflex.intake.InvalidInputException;

/** Refuses a range whose ends are the wrong way round. */
public final class Ordered {
    private Ordered() {}

    public static void require(String lowField, double low, String highField, double high) {
        if (low > high) {
            throw new InvalidInputException("%s (%s) is above %s (%s); lower the one or raise the other"
                    .formatted(lowField, low, highField, high));
        }
    }
}
