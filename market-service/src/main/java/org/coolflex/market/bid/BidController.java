package org.coolflex.market.bid;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.parameters.RequestBody;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.UUID;
import org.coolflex.intake.Warnings;
import org.coolflex.intake.text.FileKind;
import org.coolflex.intake.text.TextFile;
import org.coolflex.market.auction.AuctionStore;
import org.coolflex.platform.json.JsonRequests;
import org.coolflex.platform.security.Caller;
import org.coolflex.platform.store.Page;
import org.coolflex.platform.store.PageQuery;
import org.coolflex.platform.web.Creation;
import org.coolflex.platform.web.Upload;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@Tag(name = "Bids", description = "Aggregators offer their buildings, under seal until the auction clears")
@RestController
@RequestMapping("/api/v1")
class BidController {
    private static final String BODY =
            "JSON, or a CSV or xlsx table with a row for each stage: `building_id, start_price_per_kw, kw, slope`,"
                    + " and optionally `stage, surplus_share, min_surplus_share`";

    private final Bids bids;
    private final BidStore store;
    private final AuctionStore auctions;
    private final JsonRequests json;

    BidController(Bids bids, BidStore store, AuctionStore auctions, JsonRequests json) {
        this.bids = bids;
        this.store = store;
        this.auctions = auctions;
        this.json = json;
    }

    @Operation(summary = "Bid, in place of your organisation's earlier bid")
    @RequestBody(
            description = BODY,
            content =
                    @Content(
                            mediaType = MediaType.APPLICATION_JSON_VALUE,
                            schema = @Schema(implementation = BidRequest.class)))
    @PostMapping("/auctions/{id}/bids")
    @ResponseStatus(HttpStatus.CREATED)
    ResponseEntity<BidView> place(@PathVariable UUID id, Upload upload, Creation creation) {
        Caller caller = creation.caller();
        UUID bidId = creation.once(
                upload.digest(), () -> read(upload), (identity, bid) -> bids.place(caller, id, identity.id(), bid));
        return creation.created(bidId, store.placed(bidId));
    }

    @Operation(summary = "List the bids that you may see, newest first")
    @GetMapping("/auctions/{id}/bids")
    Page<BidView> list(@PathVariable UUID id, PageQuery query, Caller caller) {
        return store.page(caller, auctions.require(caller, id), query);
    }

    @Operation(summary = "Read a bid with its buildings")
    @GetMapping("/auctions/{id}/bids/{bidId}")
    BidView get(@PathVariable UUID id, @PathVariable UUID bidId, Caller caller) {
        return store.require(caller, auctions.require(caller, id), bidId, true);
    }

    @Operation(summary = "Withdraw a bid before the auction closes")
    @DeleteMapping("/auctions/{id}/bids/{bidId}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void withdraw(@PathVariable UUID id, @PathVariable UUID bidId, Caller caller) {
        bids.withdraw(caller, id, bidId);
    }

    @Operation(summary = "Work out a bid's curves, costs and merged offer, without bidding")
    @RequestBody(
            description = BODY,
            content =
                    @Content(
                            mediaType = MediaType.APPLICATION_JSON_VALUE,
                            schema = @Schema(implementation = BidRequest.class)))
    @PostMapping("/bid-previews")
    BidPreview preview(
            @Parameter(description = "Also hold the bid to this auction's price cap and minimum size")
                    @RequestParam(required = false)
                    @Nullable UUID auctionId,
            Upload upload,
            Caller caller) {
        CheckedBid bid = read(upload);
        if (auctionId != null) {
            bid.checkAgainst(auctions.require(caller, auctionId).terms());
        }
        return BidPreview.of(bid);
    }

    private CheckedBid read(Upload upload) {
        if (FileKind.of(upload.file()) != FileKind.JSON) {
            return BidTable.read(upload.file());
        }
        var warnings = new Warnings();
        try (Reader text = TextFile.open(upload.file(), warnings).reader()) {
            return new CheckedBid(json.read(text, BidRequest.class).buildings(), Places.JSON, warnings.lines());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
