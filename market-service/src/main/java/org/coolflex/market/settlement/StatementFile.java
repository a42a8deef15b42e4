package org.coolflex.market.settlement;

import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.coolflex.platform.json.Json;
import org.coolflex.platform.web.Csv;

/** A statement as CSV. It has no row of totals, so that summing a column gives the total. */
final class StatementFile {
    private StatementFile() {}

    static void send(Statement statement, HttpServletResponse response) throws IOException {
        Csv csv = Csv.download(
                response,
                "statement-%s-v%d.csv".formatted(statement.auctionId(), statement.version()),
                "auction_id",
                "version",
                "rehearsal",
                "award_id",
                "organisation",
                "building_id",
                "awarded_kw",
                "delivered_kw",
                "source",
                "surplus_share",
                "penalty",
                "payment",
                "fixed_income",
                "surplus",
                "building_income",
                "aggregator_income");
        for (SettlementLine line : statement.lines()) {
            csv.text(statement.auctionId().toString())
                    .number(statement.version(), 0)
                    .text(String.valueOf(statement.rehearsal()))
                    .text(line.awardId().toString())
                    .text(line.organisation())
                    .text(line.buildingId())
                    .number(line.awardedKw())
                    .number(line.deliveredKw())
                    .text(Json.name(line.source()))
                    .number(line.surplusShare())
                    .number(line.penalty())
                    .number(line.payment())
                    .number(line.fixedIncome())
                    .number(line.surplus())
                    .number(line.buildingIncome())
                    .number(line.aggregatorIncome())
                    .endRow();
        }
        csv.finish();
    }
}
