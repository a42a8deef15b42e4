package org.coolflex.allocation.sharing.core;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.coolflex.allocation.programme.core.Chain;
import org.coolflex.allocation.programme.core.Demand;
import org.coolflex.allocation.programme.core.Programme;
import org.coolflex.allocation.programme.core.Solution;
import org.coolflex.allocation.programme.core.Solver;
import org.coolflex.physics.district.AcrossCores;

/**
 * The cooperative game on stage 1: a coalition is worth the optimum of its members' chains, for their shares of the
 * demand. A coalition is a set of places in the list of players. Values are kept, so each is solved once.
 */
public final class Game {

    private static final double RELATIVE_NOISE = 1e-6;

    private final Solution grand;
    private final List<Player> players;
    private final Solver solver;
    private final Runnable heartbeat;
    private final Map<BitSet, Double> values = new LinkedHashMap<>();

    public Game(Solution grand, List<Player> players, Solver solver, Runnable heartbeat) {
        this.grand = grand;
        this.players = players;
        this.solver = solver;
        this.heartbeat = heartbeat;
        values.put(new BitSet(), 0.0);
        values.put(everyone(), grand.value());
    }

    int size() {
        return players.size();
    }

    double share(int player) {
        return players.get(player).share();
    }

    static BitSet coalition(IntStream members) {
        return members.collect(BitSet::new, BitSet::set, BitSet::or);
    }

    BitSet everyone() {
        return coalition(IntStream.range(0, size()));
    }

    List<BitSet> allCoalitions() {
        return IntStream.range(0, 1 << size())
                .mapToObj(bits -> BitSet.valueOf(new long[] {bits}))
                .toList();
    }

    /** Each player's value alone. */
    double[] alone() {
        return values(IntStream.range(0, size())
                .mapToObj(i -> coalition(IntStream.of(i)))
                .toList());
    }

    /** What the players are worth in all, each alone. */
    public double aloneTotal() {
        return Arrays.stream(alone()).sum();
    }

    double[] values(List<BitSet> coalitions) {
        List<BitSet> unknown = coalitions.stream()
                .distinct()
                .filter(c -> !values.containsKey(c))
                .toList();
        List<Double> solved = AcrossCores.map(unknown.size(), c -> solve(unknown.get(c)));
        for (int c = 0; c < unknown.size(); c++) {
            values.put(unknown.get(c), solved.get(c));
        }
        return coalitions.stream()
                .mapToDouble(c -> Objects.requireNonNull(values.get(c)))
                .toArray();
    }

    double total() {
        return values(List.of(everyone()))[0];
    }

    /** The coalitions solved so far that could leave: neither nobody nor everybody. */
    List<BitSet> known() {
        return values.keySet().stream()
                .filter(c -> !c.isEmpty() && c.cardinality() < size())
                .toList();
    }

    /**
     * Owen's payouts ("On the core of linear production games"). The grand coalition's duals are feasible for every
     * coalition, so by weak duality none is worth more than its members are paid here.
     */
    double[] dualPayouts() {
        double demandProfit = grand.demandProfit();
        return players.stream()
                .mapToDouble(player -> player.share() * demandProfit
                        + player.blocks().stream()
                                .mapToDouble(grand::chainProfit)
                                .sum())
                .toArray();
    }

    /** The amount below which two values differ only by the solvers' rounding. */
    double noise() {
        Programme whole = grand.programme();
        return RELATIVE_NOISE * Math.abs(total())
                + whole.resolutionKw()
                        * whole.demand().stepHours()
                        * whole.prices().responsePerKwh();
    }

    List<String> names(BitSet coalition) {
        return coalition.stream().mapToObj(i -> players.get(i).id()).toList();
    }

    private double solve(BitSet coalition) {
        Programme whole = grand.programme();
        List<Chain> chains = coalition.stream()
                .mapToObj(players::get)
                .flatMap(player -> player.blocks().stream())
                .map(whole.chains()::get)
                .toList();
        Demand demand =
                whole.demand().share(coalition.stream().mapToDouble(this::share).sum());
        return solver.solve(new Programme(chains, demand, whole.prices()), heartbeat)
                .value();
    }
}
