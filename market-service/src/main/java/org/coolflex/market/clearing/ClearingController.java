package org.coolflex.market.clearing;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.coolflex.market.bid.BidStore;
import org.coolflex.platform.json.Json;
import org.coolflex.platform.memory.Heap;
import org.coolflex.platform.security.Caller;
import org.coolflex.platform.web.Csv;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@Tag(name = "Clearing", description = "Who won, at what price, and why")
@RestController
@RequestMapping("/api/v1/auctions/{id}")
class ClearingController {
    private final Clearings clearings;
    private final Heap heap;
    private final BidStore bids;

    ClearingController(Clearings clearings, Heap heap, BidStore bids) {
        this.clearings = clearings;
        this.heap = heap;
        this.bids = bids;
    }

    /** Spring calls this before every route of the class, each of which holds a line for every offer. */
    @ModelAttribute
    void reserveMemory(@PathVariable UUID id) {
        heap.reserve(bids.offerBytes(id));
    }

    @Operation(summary = "Close the bidding and clear; posting again changes nothing")
    @PostMapping("/clearing")
    ClearingView clear(@PathVariable UUID id, Caller caller) {
        clearings.clear(caller, id);
        return get(id, caller);
    }

    @Operation(summary = "Read the price, the awards and the head of the merit order")
    @GetMapping("/clearing")
    ClearingView get(@PathVariable UUID id, Caller caller) {
        return clearings.result(caller, id);
    }

    @Operation(summary = "Download every offer that you may see, with why it won or lost")
    @ApiResponse(
            responseCode = "200",
            description = "A row for each offer",
            content = @Content(mediaType = Csv.MEDIA_TYPE))
    @GetMapping("/merit-order")
    void meritOrder(@PathVariable UUID id, Caller caller, HttpServletResponse response) throws IOException {
        List<ClearingView.Entry> entries = clearings.meritOrder(caller, id);
        Csv csv = Csv.download(
                response,
                "merit-order-" + id + ".csv",
                "rank",
                "organisation",
                "building_id",
                "kw",
                "price_per_kw",
                "cumulative_kw",
                "award_id",
                "verdict",
                "reason");
        for (ClearingView.Entry entry : entries) {
            BigDecimal cumulativeKw = entry.cumulativeKw();
            csv.text(Objects.toString(entry.rank(), ""))
                    .text(entry.organisation())
                    .text(entry.buildingId())
                    .number(entry.kw())
                    .number(entry.pricePerKw())
                    .text(cumulativeKw == null ? "" : cumulativeKw.toPlainString())
                    .text(Objects.toString(entry.awardId(), ""))
                    .text(Json.name(entry.verdict()))
                    .text(entry.reason())
                    .endRow();
        }
        csv.finish();
    }
}
