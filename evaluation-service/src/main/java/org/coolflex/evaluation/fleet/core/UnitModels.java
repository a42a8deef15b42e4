package org.coolflex.evaluation.fleet.core;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.coolflex.evaluation.fleet.core.mixture.Mixture;
import org.coolflex.evaluation.fleet.core.mixture.MixtureRegression;
import org.coolflex.evaluation.fleet.core.mixture.MixtureSearch;
import org.coolflex.evaluation.fleet.core.mixture.Samples;
import org.coolflex.intake.InvalidInputException;
import org.coolflex.physics.room.FleetModel;
import org.coolflex.physics.room.Room;
import smile.math.MathEx;

/**
 * Completes a fleet's unit models. An unsurveyed room gets {@code 1/(R·eer)}, {@code C/eer} and {@code 1/eer} from a
 * regression on its own telemetry in each component of the survey's mixture. Power and stored energy are linear in
 * those three, so the fleet's totals come out unbiased.
 */
public final class UnitModels {
    private static final long SEED = 1;

    /** A unit without a rating is taken to be sized for its coolest tolerated temperature on this day. */
    private static final double DESIGN_OUTDOOR_C = 50;

    private static final double DESIGN_IRRADIANCE_W_PER_M2 = 1000;

    /** How far beyond the surveyed range an estimate may go, as a factor. */
    private static final double REACH = 2;

    private final Fleet fleet;
    private final Ratings ratings;
    private final double outdoorC;

    private UnitModels(Fleet fleet, double outdoorC) {
        this.fleet = fleet;
        this.ratings = new Ratings(fleet);
        this.outdoorC = outdoorC;
    }

    /** The models; {@code outdoorC} is the temperature at which the telemetry was taken. */
    public static FleetModel complete(Fleet fleet, int version, double outdoorC) {
        UnitModels models = new UnitModels(fleet, outdoorC);
        int[] surveyed = fleet.where(fleet::isSurveyed);
        Survey.shortfall(fleet.size(), surveyed.length).ifPresent(reason -> {
            throw new InvalidInputException(reason);
        });
        IntFunction<Room> rooms = surveyed.length == fleet.size()
                ? unit -> fleet.room(unit, models.ratings.kw(unit))
                : models.learnFrom(Survey.draw(surveyed, SEED));
        List<FleetModel.Unit> units = IntStream.range(0, fleet.size())
                .mapToObj(unit -> models.unit(unit, models.rated(unit, rooms.apply(unit))))
                .toList();
        return FleetModel.of(version, fleet.size() - surveyed.length, units);
    }

    private IntFunction<Room> learnFrom(int[] survey) {
        double[][] places = Samples.rows(survey, this::place);
        double[][] targets = Samples.rows(survey, this::targets);
        Mixture mixture = MixtureSearch.fit(places, null, SEED, share -> {});
        MixtureRegression regression = new MixtureRegression(
                mixture.responsibilities(places), Samples.rows(survey, this::regressors), targets);
        double[] least = MathEx.colMin(targets);
        double[] most = MathEx.colMax(targets);
        return unit -> {
            if (fleet.isSurveyed(unit)) {
                return fleet.room(unit, ratings.kw(unit));
            }
            double[] estimate =
                    regression.predict(mixture.responsibilities(place(unit)), regression.terms(regressors(unit)));
            Arrays.setAll(estimate, i -> Math.max(least[i] / REACH, Math.min(most[i] * REACH, estimate[i])));
            double eer = fleet.get(Attribute.EER, unit, 1 / estimate[2]);
            return new Room(
                    fleet.get(Attribute.RESISTANCE, unit, 1 / (estimate[0] * eer)),
                    fleet.get(Attribute.CAPACITY, unit, estimate[1] * eer),
                    eer,
                    ratings.kw(unit),
                    fleet.gainKw(unit),
                    fleet.solarM2(unit),
                    fleet.wall(unit));
        };
    }

    private double[] place(int unit) {
        return new double[] {sizeKw(unit), fleet.indoorC(unit), fleet.isRunning(unit) ? 1 : 0};
    }

    /** A running unit in balance has {@code 1/(R·eer) = (P − gain/eer)/lift}. */
    private double[] regressors(int unit) {
        double perK = fleet.isRunning(unit) ? 1 / Survey.liftK(outdoorC, fleet.indoorC(unit)) : 0;
        return new double[] {
            sizeKw(unit) * perK,
            fleet.gainKw(unit) * perK,
            fleet.solarM2(unit) * perK,
            fleet.isRunning(unit) ? 0 : sizeKw(unit),
            fleet.isRunning(unit) ? 1 : 0
        };
    }

    private double[] targets(int unit) {
        Room room = fleet.room(unit, ratings.kw(unit));
        return new double[] {
            1 / (room.resistanceKPerKw() * room.eer()), room.capacityKjPerK() / room.eer(), 1 / room.eer()
        };
    }

    private double sizeKw(int unit) {
        double sizeKw = fleet.isRunning(unit) ? fleet.get(Attribute.POWER, unit) : ratings.kw(unit);
        return Double.isFinite(sizeKw) ? sizeKw : 0;
    }

    private Room rated(int unit, Room room) {
        if (Double.isFinite(room.ratedKw())) {
            return room;
        }
        double coolestC = fleet.setpointC(unit) - fleet.toleranceK(unit);
        double designKw = room.meanPowerKw(coolestC, DESIGN_OUTDOOR_C, DESIGN_IRRADIANCE_W_PER_M2);
        return new Room(
                room.resistanceKPerKw(),
                room.capacityKjPerK(),
                room.eer(),
                Math.max(designKw, fleet.get(Attribute.POWER, unit, 0)),
                room.gainKw(),
                room.solarM2(),
                room.wall());
    }

    private FleetModel.Unit unit(int unit, Room room) {
        boolean onOff = fleet.isOnOff(unit);
        double usualKw = onOff
                ? fleet.get(Attribute.ON, unit) * room.ratedKw()
                : room.meanPowerKw(fleet.setpointC(unit), outdoorC, 0);
        double powerKw = fleet.get(Attribute.POWER, unit, usualKw);
        return new FleetModel.Unit(
                fleet.id(unit),
                room,
                fleet.setpointC(unit),
                fleet.deadbandK(unit),
                fleet.toleranceK(unit),
                powerKw,
                fleet.indoorC(unit),
                onOff,
                fleet.get(Attribute.ON, unit, powerKw) > 0);
    }
}
