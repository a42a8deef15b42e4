package org.coolflex.market.microgrid.plan;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.coolflex.market.microgrid.core.dayahead.Plan;
import org.coolflex.market.microgrid.core.dayahead.PlanProblem;
import org.coolflex.market.microgrid.core.site.Battery;
import org.coolflex.market.microgrid.core.site.Cohort;
import org.coolflex.market.microgrid.core.site.Comfort;
import org.coolflex.market.microgrid.core.site.Conditions;
import org.coolflex.market.microgrid.core.site.Dispatch;
import org.coolflex.market.microgrid.core.site.RegulationWindow;
import org.coolflex.market.microgrid.core.site.RoomGroup;
import org.coolflex.market.microgrid.core.site.Schedule;
import org.coolflex.market.microgrid.core.site.Site;
import org.coolflex.market.microgrid.core.site.Tariff;
import org.coolflex.physics.room.Room;

/** A plan and its inputs as stored bytes, so that it can be steered after its series or its fleet are deleted. */
final class PlanFormat {
    static final String NAME = "microgrid-plan";
    static final int VERSION = 1;

    private PlanFormat() {}

    static byte[] write(Plan plan) {
        var bytes = new ByteArrayOutputStream();
        try (var out = new DataOutputStream(bytes)) {
            Site site = plan.problem().site();
            Battery battery = site.battery();
            put(
                    out,
                    site.importLimitKw(),
                    site.exportLimitKw(),
                    site.groups().size(),
                    plan.problem().regulation().size(),
                    plan.cohorts().size(),
                    plan.bound());
            put(
                    out,
                    battery.chargeKw(),
                    battery.dischargeKw(),
                    battery.efficiency(),
                    battery.minKwh(),
                    battery.maxKwh(),
                    battery.initialKwh());
            for (RoomGroup group : site.groups()) {
                putGroup(out, group);
            }
            Conditions conditions = plan.problem().conditions();
            putAll(out, conditions.pvKw(), conditions.loadKw(), conditions.outdoorC(), conditions.irradianceWPerM2());
            Tariff tariff = plan.problem().tariff();
            putAll(out, tariff.pricePerKwh(), Objects.requireNonNullElse(tariff.separateExportPerKwh(), new double[0]));
            put(
                    out,
                    tariff.feePerKwh(),
                    tariff.switchCost(),
                    tariff.batteryCostPerKwh(),
                    tariff.peakChargePerKw(),
                    tariff.peakSoFarKw());
            for (RegulationWindow window : plan.problem().regulation()) {
                put(out, window.firstHour(), window.endHour(), window.pricePerKwh(), window.minKw(), window.maxKw());
            }
            for (Cohort cohort : plan.cohorts()) {
                put(out, cohort.group(), cohort.firstRoom(), cohort.count());
                out.writeLong(cohort.schedule().on());
                putAll(out, cohort.schedule().powerKw(), cohort.schedule().indoorC());
            }
            Dispatch flows = plan.dispatch();
            putAll(
                    out,
                    flows.importKw(),
                    flows.exportKw(),
                    flows.pvKw(),
                    flows.chargeKw(),
                    flows.dischargeKw(),
                    flows.batteryKwh(),
                    flows.hvacKw(),
                    flows.unservedKw());
            putAll(out, plan.baselineKw(), plan.regulationKw());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    static Plan read(byte[] bytes) {
        ByteBuffer in = ByteBuffer.wrap(bytes);
        double[] head = next(in);
        double[] battery = next(in);
        var site = new Site(
                head[0],
                head[1],
                new Battery(battery[0], battery[1], battery[2], battery[3], battery[4], battery[5]),
                repeat(head[2], () -> group(in)),
                false);
        var conditions = new Conditions(next(in), next(in), next(in), next(in));
        double[] prices = next(in);
        double[] exportPrices = next(in);
        double[] charges = next(in);
        var tariff = new Tariff(
                prices,
                exportPrices.length == 0 ? null : exportPrices,
                charges[0],
                charges[1],
                charges[2],
                charges[3],
                charges[4]);
        List<RegulationWindow> windows = repeat(head[3], () -> {
            double[] window = next(in);
            return new RegulationWindow((int) window[0], (int) window[1], window[2], window[3], window[4]);
        });
        List<Cohort> cohorts = repeat(head[4], () -> {
            double[] place = next(in);
            return new Cohort(
                    (int) place[0], (int) place[1], (int) place[2], new Schedule(in.getLong(), next(in), next(in)));
        });
        var flows = new Dispatch(next(in), next(in), next(in), next(in), next(in), next(in), next(in), next(in));
        return new Plan(
                new PlanProblem(site, conditions, tariff, windows), cohorts, flows, next(in), next(in), head[5]);
    }

    private static void putGroup(DataOutputStream out, RoomGroup group) throws IOException {
        byte[] name = group.name().getBytes(StandardCharsets.UTF_8);
        out.writeInt(name.length);
        out.write(name);
        Room room = group.room();
        Comfort comfort = group.comfort();
        put(
                out,
                room.resistanceKPerKw(),
                room.capacityKjPerK(),
                room.eer(),
                room.ratedKw(),
                room.gainKw(),
                room.solarM2());
        put(
                out,
                comfort.minC(),
                comfort.maxC(),
                comfort.vacantDropK(),
                comfort.vacantRiseK(),
                comfort.occupied().length);
        for (boolean occupied : comfort.occupied()) {
            out.writeBoolean(occupied);
        }
        put(out, group.count(), group.minKw(), group.initialC());
    }

    private static RoomGroup group(ByteBuffer in) {
        byte[] name = new byte[in.getInt()];
        in.get(name);
        double[] room = next(in);
        double[] band = next(in);
        boolean[] occupied = new boolean[(int) band[4]];
        for (int hour = 0; hour < occupied.length; hour++) {
            occupied[hour] = in.get() != 0;
        }
        double[] own = next(in);
        return new RoomGroup(
                new String(name, StandardCharsets.UTF_8),
                (int) own[0],
                new Room(room[0], room[1], room[2], room[3], room[4], room[5], null),
                own[1],
                new Comfort(band[0], band[1], band[2], band[3], occupied),
                own[2]);
    }

    private static void putAll(DataOutputStream out, double[]... arrays) throws IOException {
        for (double[] values : arrays) {
            put(out, values);
        }
    }

    private static void put(DataOutputStream out, double... values) throws IOException {
        out.writeInt(values.length);
        for (double value : values) {
            out.writeDouble(value);
        }
    }

    private static double[] next(ByteBuffer in) {
        double[] values = new double[in.getInt()];
        Arrays.setAll(values, i -> in.getDouble());
        return values;
    }

    private static <T> List<T> repeat(double count, Supplier<T> reader) {
        return IntStream.range(0, (int) count).mapToObj(i -> reader.get()).toList();
    }
}
