package org.coolflex.evaluation.potential;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.coolflex.evaluation.potential.core.PowerRange.Hour;
import org.coolflex.evaluation.potential.core.Willingness;
import org.coolflex.intake.InvalidInputException;
import org.coolflex.platform.profile.Measure;
import org.coolflex.platform.profile.Profile;
import org.coolflex.platform.profile.Profiles;
import org.coolflex.platform.profile.TimeGrid;
import org.coolflex.platform.security.Caller;
import org.jspecify.annotations.Nullable;

/** A request's weather, prices and comfort, worked out for each hour. */
record Outlook(
        TimeGrid grid, double rangeK, @Nullable Willingness response, List<Double> willingness, List<Hour> hours) {
    static Outlook of(PotentialRequest request, Profiles profiles, Caller caller) {
        TimeGrid grid = request.grid();
        double[] outdoorC = profiles.resolve("outdoorC", request.outdoorC(), Measure.TEMPERATURE, grid, caller);
        Profile sun = Objects.requireNonNullElse(request.irradianceWPerM2(), Profile.ofConstant(0));
        double[] irradiance = profiles.resolve("irradianceWPerM2", sun, Measure.IRRADIANCE, grid, caller);
        Willingness response = null;
        List<Double> willingness;
        if (request.pricePerKwh() != null) {
            double[] prices = profiles.resolve("pricePerKwh", request.pricePerKwh(), Measure.PRICE, grid, caller);
            response = request.willingness().to(prices, request.basePricePerKwh());
            willingness = Arrays.stream(prices).mapToObj(response::at).toList();
        } else if (request.basePricePerKwh() == null) {
            willingness = Collections.nCopies(grid.count(), 0.0);
        } else {
            throw new InvalidInputException("basePricePerKwh: there is no price to compare it with; add pricePerKwh");
        }
        double rangeK = request.comfort().widthK();
        List<Hour> hours = IntStream.range(0, grid.count())
                .mapToObj(i -> new Hour(
                        outdoorC[i], Math.max(0, irradiance[i]), Willingness.shiftK(rangeK, willingness.get(i))))
                .toList();
        return new Outlook(grid, rangeK, response, willingness, hours);
    }

    double widestShiftK() {
        return hours.stream().mapToDouble(Hour::shiftK).max().orElseThrow();
    }
}
