package org.coolflex.market.bid;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.coolflex.intake.InvalidInputException;
import org.coolflex.intake.LookAlikes;
import org.coolflex.intake.Warnings;
import org.coolflex.intake.table.Column;
import org.coolflex.intake.table.Row;
import org.coolflex.intake.table.Table;
import org.coolflex.intake.table.Unit;
import org.coolflex.intake.text.Texts;

/**
 * Reads a bid from a table with a row for each stage. A building's rows follow one another in the order of its stages,
 * unless a {@code stage} column numbers them.
 */
final class BidTable {
    private static final Column ID = Column.required("building_id", "building", "id");
    private static final Column START_PRICE = Column.required("start_price_per_kw", "start_price");
    private static final Column STAGE = Column.optional("stage");
    private static final Column KW =
            Column.required("kw", "stage_kw", "capacity_kw").in(Unit.KILOWATT);
    private static final Column SLOPE = Column.required("slope");
    private static final Column SHARE = Column.optional("surplus_share");
    private static final Column MIN_SHARE = Column.optional("min_surplus_share");
    private static final List<Column> OF_BUILDING = List.of(START_PRICE, SHARE, MIN_SHARE);
    private static final BigDecimal USUAL_SHARE = new BigDecimal("0.5");

    private final Warnings warnings = new Warnings();
    private final Table table;
    private final List<Draft> drafts = new ArrayList<>();
    private final Map<String, Draft> draftById = new HashMap<>();
    private int stageCount;

    /** A value and the row that it stands in. */
    private record At<T>(int row, T value) {}

    /** What the rows so far say of one building. */
    private record Draft(String id, Map<Column, At<BigDecimal>> values, TreeMap<Integer, At<BidRequest.Stage>> stages) {
        int row(int stage, Column column) {
            At<BigDecimal> given = values.get(column);
            return given == null ? List.copyOf(stages.values()).get(stage).row() : given.row();
        }

        Optional<BigDecimal> value(Column column) {
            return Optional.ofNullable(values.get(column)).map(At::value);
        }
    }

    private BidTable(Path file) {
        this.table = Table.open(file, List.of(ID, START_PRICE, STAGE, KW, SLOPE, SHARE, MIN_SHARE), warnings);
    }

    static CheckedBid read(Path file) {
        var bid = new BidTable(file);
        bid.table.warnOfOtherColumns();
        bid.table.forEach(bid::add);
        LookAlikes.report("Buildings", bid.drafts.stream().map(Draft::id), bid.warnings);
        return new CheckedBid(bid.drafts.stream().map(bid::building).toList(), bid::place, bid.warnings.lines());
    }

    private void add(Row row) {
        Draft draft = draftOf(row);
        CheckedBid.checkSize(drafts.size(), ++stageCount);
        for (Column column : OF_BUILDING) {
            if (row.has(column)) {
                BigDecimal value = column.equals(START_PRICE) ? row.money(column) : row.decimal(column);
                At<BigDecimal> earlier = draft.values().putIfAbsent(column, new At<>(row.rowNumber(), value));
                if (earlier != null && earlier.value().compareTo(value) != 0) {
                    throw row.error(
                            column,
                            "differs from row %d of building %s; give it once, or the same in each row"
                                    .formatted(earlier.row(), Texts.quote(draft.id())));
                }
            }
        }
        var stage = new BidRequest.Stage(row.decimal(KW), row.money(SLOPE));
        int number = table.has(STAGE) ? row.integer(STAGE) : draft.stages().size();
        At<BidRequest.Stage> twin = draft.stages().putIfAbsent(number, new At<>(row.rowNumber(), stage));
        if (twin != null) {
            throw row.error(
                    STAGE,
                    "is repeated from row %d of building %s; give each stage once"
                            .formatted(twin.row(), Texts.quote(draft.id())));
        }
        At<BidRequest.Stage> before = draft.stages().get(number - 1);
        if (!table.has(STAGE) && before != null && before.value().equals(stage)) {
            throw row.error(
                    ID,
                    "is repeated from row %d with the same stage; remove the row, or number the stages in a column named stage"
                            .formatted(before.row()));
        }
    }

    private Draft draftOf(Row row) {
        String id = row.text(ID);
        Draft known = draftById.get(id);
        if (known != null
                && (table.has(STAGE) || drafts.get(drafts.size() - 1).id().equals(id))) {
            return known;
        }
        if (known != null) {
            throw row.error(
                    ID,
                    "is repeated from row %d; keep a building's rows together, or number them in a column named stage"
                            .formatted(known.row(0, ID)));
        }
        var draft = new Draft(id, new HashMap<>(), new TreeMap<>());
        drafts.add(draft);
        draftById.put(id, draft);
        return draft;
    }

    private BidRequest.Building building(Draft draft) {
        BigDecimal startPrice = draft.value(START_PRICE)
                .orElseThrow(() ->
                        new InvalidInputException("row %d, %s: building %s has no start price; give it in its first row"
                                .formatted(
                                        draft.row(0, START_PRICE),
                                        table.header(START_PRICE),
                                        Texts.quote(draft.id()))));
        return new BidRequest.Building(
                draft.id(),
                startPrice,
                draft.stages().values().stream().map(At::value).toList(),
                draft.value(SHARE).orElse(USUAL_SHARE),
                draft.value(MIN_SHARE).orElse(null));
    }

    private String place(int building, int stage, BidField field) {
        Column column = switch (field) {
            case ID, STAGES -> ID;
            case START_PRICE -> START_PRICE;
            case SHARE -> SHARE;
            case MIN_SHARE -> MIN_SHARE;
            case KW -> KW;
            case SLOPE -> SLOPE;
        };
        return "row " + drafts.get(building).row(stage, column) + ", " + table.header(column);
    }
}
