package org.coolflex.market.settlement;

import java.math.BigDecimal;
import java.util.List;
import java.util.UUID;
import java.util.function.Function;
import org.coolflex.market.auction.Auction;
import org.coolflex.market.auction.AuctionStore;
import org.coolflex.market.money.core.Decimals;
import org.coolflex.platform.security.Caller;
import org.coolflex.platform.security.Role;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import org.springframework.web.server.ResponseStatusException;

/** Draws up statements from the stored lines that a caller may see. */
@Component
public class Statements {
    private final AuctionStore auctions;
    private final SettlementStore store;

    Statements(AuctionStore auctions, SettlementStore store) {
        this.auctions = auctions;
        this.store = store;
    }

    /** The given version, or the latest. */
    public Statement read(Caller caller, UUID auctionId, @Nullable Integer version) {
        return read(caller, auctionId, version, List.of());
    }

    Statement read(Caller caller, UUID auctionId, @Nullable Integer version, List<String> warnings) {
        Auction auction = auctions.require(caller, auctionId);
        List<SettlementStore.Version> versions = store.versions(auctionId);
        int number = version == null ? versions.size() : version;
        if (number < 1 || number > versions.size()) {
            throw new ResponseStatusException(
                    HttpStatus.NOT_FOUND,
                    versions.isEmpty()
                            ? "The auction is not settled, so it has no statement; its status tells when it is"
                            : "version: there is no version " + number + "; give 1 to " + versions.size());
        }
        SettlementStore.Version heading = versions.get(number - 1);
        List<SettlementLine> lines = store.lines(caller, auctionId, number);
        List<SettlementLine> before = store.lines(caller, auctionId, number - 1);
        BigDecimal total = total(lines, SettlementLine::payment);
        return new Statement(
                auctionId,
                number,
                versions.size(),
                heading.settledAt(),
                caller.role() == Role.OPERATOR || !lines.equals(before) ? heading.reason() : null,
                auction.terms().rehearsal(),
                lines.stream().anyMatch(line -> line.source() == SettlementLine.Source.ASSUMED),
                total,
                total(lines, SettlementLine::buildingIncome),
                total(lines, SettlementLine::aggregatorIncome),
                total(lines, SettlementLine::penalty),
                number == 1 ? null : total.subtract(total(before, SettlementLine::payment)),
                lines,
                warnings);
    }

    private static BigDecimal total(List<SettlementLine> lines, Function<SettlementLine, BigDecimal> column) {
        return Decimals.cents(Decimals.sum(lines, column));
    }
}
