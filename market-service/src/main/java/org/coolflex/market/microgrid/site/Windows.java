package org.coolflex.market.microgrid.site;

import java.util.List;
import org.coolflex.intake.InvalidInputException;
import org.coolflex.market.microgrid.core.site.RegulationWindow;

/** Checks the regulation windows of one day. */
public final class Windows {
    public static final int MOST = 8;

    private Windows() {}

    /** Returns the windows, unless two of them overlap. */
    public static List<RegulationWindow> apart(List<RegulationWindow> windows) {
        for (int later = 0; later < windows.size(); later++) {
            for (int earlier = 0; earlier < later; earlier++) {
                RegulationWindow one = windows.get(earlier);
                RegulationWindow other = windows.get(later);
                if (one.firstHour() < other.endHour() && other.firstHour() < one.endHour()) {
                    throw new InvalidInputException(
                            "regulation[%d]: it overlaps regulation[%d], and an hour can be sold only once; shorten one of them"
                                    .formatted(later, earlier));
                }
            }
        }
        return windows;
    }
}
