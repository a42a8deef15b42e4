package org.coolflex.market.auction;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.UUID;
import org.coolflex.market.audit.AuditEntry;
import org.coolflex.platform.security.Caller;
import org.coolflex.platform.store.Page;
import org.coolflex.platform.store.PageQuery;
import org.coolflex.platform.web.Creation;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@Tag(name = "Auctions", description = "An operator buys capacity for a window, at one price")
@RestController
@RequestMapping("/api/v1/auctions")
class AuctionController {
    private final Auctions auctions;
    private final AuctionStore store;

    AuctionController(Auctions auctions, AuctionStore store) {
        this.auctions = auctions;
        this.store = store;
    }

    @Operation(summary = "Call an auction")
    @PostMapping
    @ResponseStatus(HttpStatus.CREATED)
    ResponseEntity<AuctionView> call(@RequestBody AuctionRequest request, Creation creation) {
        UUID id = creation.once(
                request, () -> request, (identity, terms) -> auctions.call(creation.caller(), identity, terms));
        return creation.created(id, get(id, creation.caller()));
    }

    @Operation(summary = "List auctions, newest first")
    @GetMapping
    Page<AuctionView> list(PageQuery query, Caller caller) {
        return store.page(caller, query).map(AuctionView::of);
    }

    @Operation(summary = "Read an auction's terms and status")
    @GetMapping("/{id}")
    AuctionView get(@PathVariable UUID id, Caller caller) {
        return AuctionView.of(store.require(caller, id));
    }

    @Operation(summary = "Cancel an auction that is not settled")
    @PostMapping("/{id}/cancel")
    AuctionView cancel(@PathVariable UUID id, Caller caller) {
        return AuctionView.of(auctions.cancel(caller, id));
    }

    @Operation(summary = "Delete an auction that has neither bids nor a result")
    @DeleteMapping("/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void delete(@PathVariable UUID id, Caller caller) {
        auctions.delete(caller, id);
    }

    @Operation(summary = "Read who did what to an auction, newest first")
    @GetMapping("/{id}/audit")
    Page<AuditEntry> audit(@PathVariable UUID id, PageQuery query, Caller caller) {
        return auctions.trail(caller, id, query);
    }
}
