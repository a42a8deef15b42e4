package org.coolflex.market.microgrid.core.study;

import java.util.List;
import org.coolflex.market.microgrid.core.realtime.Tracking;
import org.coolflex.market.microgrid.core.site.Conditions;
import org.coolflex.market.microgrid.core.site.RegulationWindow;
import org.coolflex.market.microgrid.core.site.Site;
import org.coolflex.market.microgrid.core.site.Tariff;

/**
 * Days of a site's life. Every series has a value for each quarter hour.
 *
 * @param conditions what really happens
 * @param tariff with the day-ahead prices
 * @param batteryFactors further sizes of battery to try, as multiples of the site's own
 */
public record StudyProblem(
        Site site,
        List<Day> days,
        Conditions conditions,
        Tariff tariff,
        double[] realTimePerKwh,
        Foresight foresight,
        Tracking tracking,
        double[] batteryFactors) {

    /** A calendar day, which may have 23 or 25 hours; its windows count from its own first hour. */
    public record Day(int firstHour, int hours, List<RegulationWindow> regulation) {}
}
