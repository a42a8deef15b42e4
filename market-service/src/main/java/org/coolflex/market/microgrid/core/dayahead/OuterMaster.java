package org.coolflex.market.microgrid.core.dayahead;

import com.google.ortools.linearsolver.MPVariable;
import java.util.ArrayList;
import java.util.List;
import org.coolflex.market.microgrid.core.linear.LinearProgram;
import org.coolflex.market.microgrid.core.linear.Row;
import org.coolflex.market.microgrid.core.pricing.Pool;

/** The site with rooms that may do anything that the pool's cuts allow. Its value is a lower bound on every plan. */
final class OuterMaster implements AutoCloseable {
    private final LinearProgram program;
    private final SiteProgram site;
    private final Pool pool;
    private final int hours;
    private final MPVariable roomsOwnCost;
    private final List<Row> rows = new ArrayList<>();

    OuterMaster(LinearProgram program, Stage stage, Pool pool) {
        this.program = program;
        this.pool = pool;
        this.hours = stage.hours();
        this.site = new SiteProgram(program, stage);
        this.roomsOwnCost = program.variable(0, LinearProgram.INFINITY, 1);
    }

    SiteProgram site() {
        return site;
    }

    /** Takes in the pool's new cuts and returns the bound. */
    double solve() {
        for (Pool.Cut cut : pool.cuts().subList(rows.size(), pool.cuts().size())) {
            Row row = program.row(cut.bound(), LinearProgram.INFINITY).plus(1, roomsOwnCost);
            for (int t = 0; t < hours; t++) {
                row.plus(cut.pricePerKwh()[t], site.hvacKw(t));
            }
            rows.add(row);
        }
        program.solve();
        return program.bound();
    }

    /** The blend of the prices asked so far that proves the bound. */
    double[] prices() {
        double[] prices = new double[hours];
        for (int i = 0; i < rows.size(); i++) {
            double weight = rows.get(i).dual();
            for (int t = 0; t < hours; t++) {
                prices[t] += weight * pool.cuts().get(i).pricePerKwh()[t];
            }
        }
        return prices;
    }

    @Override
    public void close() {
        program.close();
    }
}
