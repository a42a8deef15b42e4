package org.coolflex.market.bid;

/** Names a part of a bid as its sender knows it: by its JSON path, or by its row and column. */
@FunctionalInterface
interface Places {
    Places JSON = (building, stage, field) -> "buildings[" + building + "]." + field.path(stage);

    /** Buildings and stages count from 0. */
    String of(int building, int stage, BidField field);
}
