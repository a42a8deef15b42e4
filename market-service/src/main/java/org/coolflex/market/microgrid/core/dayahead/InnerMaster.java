package org.coolflex.market.microgrid.core.dayahead;

import com.google.ortools.linearsolver.MPVariable;
import java.util.ArrayList;
import java.util.List;
import org.coolflex.market.microgrid.core.linear.LinearProgram;
import org.coolflex.market.microgrid.core.linear.Row;
import org.coolflex.market.microgrid.core.pricing.Column;
import org.coolflex.market.microgrid.core.pricing.Pool;

/** The site with rooms that mix the pool's columns. It overestimates the relaxed cost, and its duals are new prices. */
final class InnerMaster implements AutoCloseable {
    private static final double NO_WEIGHT = 1e-9;

    private final LinearProgram program;
    private final SiteProgram site;
    private final Pool pool;
    private final List<Row> power = new ArrayList<>();
    private final List<Row> wholeBundle = new ArrayList<>();
    private final List<MPVariable> weights = new ArrayList<>();
    private final List<MPVariable> mismatches = new ArrayList<>();
    private final double mismatchPerKwh;

    InnerMaster(LinearProgram program, Stage stage, Pool pool) {
        this.program = program;
        this.pool = pool;
        this.site = new SiteProgram(program, stage);
        // Fixed choices may ask for a power that no column gives yet. A costly mismatch turns that into a price.
        this.mismatchPerKwh = 2 * stage.penalties().unservedPerKwh();
        for (int t = 0; t < stage.hours(); t++) {
            MPVariable more = program.variable(0, LinearProgram.INFINITY, mismatchPerKwh);
            MPVariable less = program.variable(0, LinearProgram.INFINITY, mismatchPerKwh);
            mismatches.addAll(List.of(more, less));
            power.add(program.row(0, 0).plus(1, site.hvacKw(t)).plus(-1, more).plus(1, less));
        }
        pool.bundles().forEach(bundle -> wholeBundle.add(program.row(1, 1)));
    }

    SiteProgram site() {
        return site;
    }

    /** Takes in the pool's new columns and solves. */
    Mix solve() {
        List<Column> columns = pool.columns();
        for (Column column : columns.subList(weights.size(), columns.size())) {
            MPVariable weight = program.variable(0, LinearProgram.INFINITY, column.switching() + column.discomfort());
            wholeBundle.get(column.bundle()).plus(1, weight);
            for (int t = 0; t < power.size(); t++) {
                power.get(t).plus(-column.powerKw()[t], weight);
            }
            weights.add(weight);
        }
        double value = program.solve();
        double penalty = site.penalty()
                + mismatchPerKwh
                        * mismatches.stream()
                                .mapToDouble(MPVariable::solutionValue)
                                .sum();
        List<Mix.Share> shares = new ArrayList<>();
        for (int i = 0; i < weights.size(); i++) {
            double weight = weights.get(i).solutionValue();
            if (weight > NO_WEIGHT) {
                shares.add(new Mix.Share(columns.get(i), weight));
                penalty += weight * columns.get(i).discomfort();
            }
        }
        return new Mix(shares, new Value(value - penalty, penalty));
    }

    /** What a further kWh for the rooms would cost the site in each hour. */
    double[] prices() {
        return power.stream().mapToDouble(Row::dual).toArray();
    }

    @Override
    public void close() {
        program.close();
    }
}
