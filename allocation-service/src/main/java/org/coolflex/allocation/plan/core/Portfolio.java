package org.coolflex.allocation.plan.core;

import java.util.List;
import java.util.stream.IntStream;
import org.coolflex.allocation.programme.core.Chain;
import org.coolflex.allocation.programme.core.Programme;
import org.coolflex.physics.district.AcrossCores;

/**
 * Blocks that answer one demand together, with the groups and chains that stand for them. Repairs narrow its leeways
 * and its chains' limits in place, so it serves one plan.
 */
record Portfolio(List<Baseline> blocks, List<Leeway> leeways, List<Group> groups, List<Chain> chains) {

    static Portfolio of(List<Baseline> blocks, int groupsPerBlock) {
        List<Leeway> leeways = AcrossCores.map(blocks.size(), b -> new Leeway(blocks.get(b)));
        List<Group> groups = IntStream.range(0, blocks.size())
                .mapToObj(b -> Group.divide(b, blocks.get(b), groupsPerBlock))
                .flatMap(List::stream)
                .toList();
        List<Chain> chains = AcrossCores.map(groups.size(), g -> {
            Group group = groups.get(g);
            return EquivalentBuilding.chain(blocks.get(group.block()), leeways.get(group.block()), group);
        });
        return new Portfolio(blocks, leeways, groups, chains);
    }

    /** Stage 1 at the present limits, which later repairs leave untouched. */
    Programme programme(Terms terms) {
        return new Programme(
                chains.stream().map(chain -> chain.with(chain.limits().copy())).toList(),
                terms.demand(),
                terms.prices().forSolving());
    }

    int[] groupsOf(int block) {
        return IntStream.range(0, groups.size())
                .filter(g -> groups.get(g).block() == block)
                .toArray();
    }
}
