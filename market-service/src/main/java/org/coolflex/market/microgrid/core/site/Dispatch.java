package org.coolflex.market.microgrid.core.site;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The site's flows in each step, and the battery's level at its end. */
public record Dispatch(
        double[] importKw,
        double[] exportKw,
        double[] pvKw,
        double[] chargeKw,
        double[] dischargeKw,
        double[] batteryKwh,
        double[] hvacKw,
        double[] unservedKw) {
    /** A smaller flow is a solver's rounding. */
    public static final double TOLERANCE_KW = 1e-4;

    public double netImportKw(int step) {
        return importKw[step] - exportKw[step];
    }

    public double[] netImportKw() {
        return IntStream.range(0, importKw.length)
                .mapToDouble(this::netImportKw)
                .toArray();
    }

    public double peakImportKw() {
        return Arrays.stream(importKw).max().orElse(0);
    }

    /** The same, with what is imported and exported at once set off: at equal prices a solver may choose both. */
    public Dispatch netted() {
        double[] netKw = netImportKw();
        return new Dispatch(
                Arrays.stream(netKw).map(kw -> Math.max(0, kw)).toArray(),
                Arrays.stream(netKw).map(kw -> Math.max(0, -kw)).toArray(),
                pvKw,
                chargeKw,
                dischargeKw,
                batteryKwh,
                hvacKw,
                unservedKw);
    }
}
