package org.coolflex.thermal.district.core;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;

/** Forms blocks from buildings' centres. A block is ascending indexes; blocks are ordered by their first building. */
final class BlockFormer {
    private final List<PointGroup> natural = new ArrayList<>();

    BlockFormer(Coordinate[] centres, double widestM) {
        Deque<PointGroup> open = new ArrayDeque<>();
        DensityClusters.of(centres).forEach(members -> open.add(new PointGroup(centres, members)));
        while (!open.isEmpty()) {
            PointGroup group = open.remove();
            if (group.acrossM() > widestM) {
                open.addAll(group.halves());
            } else {
                natural.add(group);
            }
        }
    }

    /** The density clusters, cut until none is too wide. */
    List<int[]> natural() {
        return ordered(natural.stream().map(PointGroup::members).toList());
    }

    /** The natural blocks, cut further or joined whole, to give a count from one to the number of buildings. */
    List<int[]> exactly(int count) {
        if (count >= natural.size()) {
            return ordered(cut(natural, count));
        }
        Coordinate[] middles = natural.stream().map(PointGroup::centre).toArray(Coordinate[]::new);
        var all = new PointGroup(middles, IntStream.range(0, middles.length).toArray());
        return ordered(cut(List.of(all), count).stream().map(this::joined).toList());
    }

    private int[] joined(int[] naturalBlocks) {
        return Arrays.stream(naturalBlocks)
                .flatMap(block -> Arrays.stream(natural.get(block).members()))
                .sorted()
                .toArray();
    }

    private static List<int[]> cut(List<PointGroup> groups, int count) {
        record Candidate(PointGroup group, double spread) {
            Candidate(PointGroup group) {
                this(group, group.members().length > 1 ? group.sumOfSquaresM2() : -1);
            }
        }
        var widestFirst = new PriorityQueue<>(Comparator.comparingDouble((Candidate next) -> -next.spread()));
        groups.forEach(group -> widestFirst.add(new Candidate(group)));
        while (widestFirst.size() < count) {
            widestFirst.remove().group().halves().forEach(half -> widestFirst.add(new Candidate(half)));
        }
        return widestFirst.stream().map(next -> next.group().members()).toList();
    }

    private static List<int[]> ordered(List<int[]> blocks) {
        return blocks.stream()
                .sorted(Comparator.comparingInt(members -> members[0]))
                .toList();
    }
}
