package org.coolflex.market.microgrid.core.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.coolflex.market.microgrid.core.site.Site;

/**
 * One way to run the site.
 *
 * @param batteryFactor the battery's size as a multiple of the site's own
 */
public record Variant(Flexibility flexibility, boolean export, double batteryFactor) {

    /** What is steered: the four cases of Sun and others, in their order. */
    public enum Flexibility {
        BATTERY_AND_BUILDINGS,
        BATTERY_ONLY,
        BUILDINGS_ONLY,
        NEITHER;

        boolean hasBattery() {
            return this == BATTERY_AND_BUILDINGS || this == BATTERY_ONLY;
        }
    }

    /** The four cases with and without export, then the two that have a battery at each further size. */
    public static List<Variant> all(double... batteryFactors) {
        List<Variant> all = new ArrayList<>();
        for (boolean export : new boolean[] {true, false}) {
            Stream.of(Flexibility.values())
                    .forEach(each -> all.add(new Variant(each, export, each.hasBattery() ? 1 : 0)));
        }
        for (Variant sized :
                all.stream().filter(each -> each.flexibility.hasBattery()).toList()) {
            Arrays.stream(batteryFactors)
                    .forEach(factor -> all.add(new Variant(sized.flexibility, sized.export, factor)));
        }
        return all;
    }

    /** The variant that a saving is measured from. */
    public Variant withNeither() {
        return new Variant(Flexibility.NEITHER, export, 0);
    }

    Site of(Site site) {
        boolean held = flexibility == Flexibility.BATTERY_ONLY || flexibility == Flexibility.NEITHER;
        return new Site(
                site.importLimitKw(),
                export ? site.exportLimitKw() : 0,
                site.battery().scaled(batteryFactor),
                site.groups(),
                held);
    }
}
