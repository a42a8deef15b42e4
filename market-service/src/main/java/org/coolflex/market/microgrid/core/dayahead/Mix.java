package org.coolflex.market.microgrid.core.dayahead;

import java.util.List;
import java.util.stream.IntStream;
import org.coolflex.market.microgrid.core.pricing.Column;
import org.coolflex.market.microgrid.core.pricing.Member;
import org.coolflex.market.microgrid.core.pricing.Pool;
import org.coolflex.market.microgrid.core.pricing.RoomProblem;
import org.coolflex.market.microgrid.core.site.Schedule;
import org.coolflex.physics.district.AcrossCores;

/** A solution of the master problem: each bundle follows a weighted mean of its columns. */
record Mix(List<Share> shares, Value value) {
    record Share(Column column, double weight) {}

    /** A member's schedule in each of the columns that its bundle mixes, with weights that add up to one. */
    record Blend(Member member, List<Schedule> schedules, double[] weights) {
        /** The weighted mean of schedules that share their hours on and off. */
        Schedule mean() {
            double[] meanKw = new double[schedules.get(0).powerKw().length];
            for (int i = 0; i < weights.length; i++) {
                for (int t = 0; t < meanKw.length; t++) {
                    meanKw[t] += weights[i] * schedules.get(i).powerKw()[t];
                }
            }
            RoomProblem room = member.problem();
            return room.dynamics().follow(room.initialC(), schedules.get(0).on(), meanKw);
        }
    }

    /** The blend of each of the pool's members, in their order. */
    List<Blend> blends(Pool pool) {
        return AcrossCores.map(
                        pool.bundles().size(),
                        bundle -> blends(bundle, pool.bundles().get(bundle)))
                .stream()
                .flatMap(List::stream)
                .toList();
    }

    private List<Blend> blends(int bundle, List<Member> members) {
        List<Share> own =
                shares.stream().filter(share -> share.column.bundle() == bundle).toList();
        double sum = own.stream().mapToDouble(Share::weight).sum();
        double[] weights = own.stream().mapToDouble(share -> share.weight / sum).toArray();
        List<List<Schedule>> schedules =
                own.stream().map(share -> share.column.schedules().get()).toList();
        return IntStream.range(0, members.size())
                .mapToObj(i -> new Blend(
                        members.get(i),
                        schedules.stream().map(all -> all.get(i)).toList(),
                        weights))
                .toList();
    }
}
