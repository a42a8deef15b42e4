package org.coolflex.physics.comfort;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.stream.Stream;

/** The conditions for which the standards vouch for a vote. The simplified model is held to those of ISO 7730. */
public final class Applicability {
    private record Limit(String name, double value, double lowest, double highest) {
        boolean isBroken() {
            return value < lowest || value > highest;
        }
    }

    private Applicability() {}

    /**
     * One sentence for each limit that is broken.
     *
     * @param airSpeedControl whether the occupants can turn the air speed down
     */
    public static List<String> breaches(ComfortModel model, Environment at, double pmv, boolean airSpeedControl) {
        boolean ashrae = model == ComfortModel.ASHRAE;
        return (ashrae ? ashrae(at, airSpeedControl) : iso(at, pmv))
                .filter(Limit::isBroken)
                .map(limit -> "%s is %s, but %s applies only from %s to %s"
                        .formatted(
                                limit.name,
                                brief(limit.value),
                                ashrae ? "ASHRAE 55" : "ISO 7730",
                                brief(limit.lowest),
                                brief(limit.highest)))
                .toList();
    }

    private static Stream<Limit> iso(Environment at, double pmv) {
        return Stream.of(
                new Limit("airC", at.airC(), 10, 30),
                new Limit("radiantC", at.radiantC(), 10, 40),
                new Limit("airSpeedMPerS", at.airSpeedMPerS(), 0, 1),
                new Limit("The vapour pressure in Pa", at.vapourPa(), 0, 2700),
                new Limit("met", at.met(), 0.8, 4),
                new Limit("clo", at.clo(), 0, 2),
                new Limit("pmv", pmv, -2, 2));
    }

    private static Stream<Limit> ashrae(Environment at, boolean airSpeedControl) {
        boolean feelsDraught = !airSpeedControl && at.clo() < 0.7 && at.met() < 1.3;
        return Stream.of(
                new Limit("airC", at.airC(), 10, 40),
                new Limit("radiantC", at.radiantC(), 10, 40),
                new Limit("airSpeedMPerS", at.airSpeedMPerS(), 0, feelsDraught ? draughtMPerS(at) : 2),
                new Limit("met", at.met(), 1, 4),
                new Limit("clo", at.clo(), 0, 1.5));
    }

    /** The fastest air for lightly dressed people at rest who cannot control it: 0.2 m/s at 23 °C, 0.8 at 25.5 °C. */
    private static double draughtMPerS(Environment at) {
        double operativeC = Math.max(23, Math.min(25.5, (at.airC() + at.radiantC()) / 2));
        return Math.max(0.2, Math.min(0.8, 50.49 - 4.4047 * operativeC + 0.096425 * operativeC * operativeC));
    }

    private static String brief(double value) {
        return BigDecimal.valueOf(value)
                .round(new MathContext(4))
                .stripTrailingZeros()
                .toPlainString();
    }
}
