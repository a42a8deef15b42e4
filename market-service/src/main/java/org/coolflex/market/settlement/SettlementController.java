package org.coolflex.market.settlement;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.net.URI;
import java.util.List;
import java.util.UUID;
import org.coolflex.intake.text.Texts;
import org.coolflex.market.bid.BidStore;
import org.coolflex.platform.memory.Heap;
import org.coolflex.platform.problem.Problems;
import org.coolflex.platform.security.Caller;
import org.coolflex.platform.security.Role;
import org.coolflex.platform.web.Csv;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@Tag(name = "Settlement", description = "What each award is paid, and who gets it")
@RestController
@RequestMapping("/api/v1/auctions/{id}")
class SettlementController {
    private static final String NOT_APPLIED =
            "The auction was already settled on other deliveries, so this request changed nothing; post a correction";

    private final Settlements settlements;
    private final Statements statements;
    private final Heap heap;
    private final BidStore bids;

    /** Which statement to read. */
    @ParameterObject
    record Choice(
            @Parameter(description = "The latest unless given") @Nullable Integer version,

            @Parameter(description = "For an operator: only this organisation's lines, as it sees them") @Nullable String organisation) {

        Caller reader(Caller caller) {
            if (organisation == null) {
                return caller;
            }
            if (!caller.maySee(organisation)) {
                throw Problems.notFound("The statement of", Texts.quote(organisation));
            }
            return caller.role() == Role.OPERATOR
                    ? new Caller(caller.clientId(), organisation, Role.AGGREGATOR)
                    : caller;
        }
    }

    SettlementController(Settlements settlements, Statements statements, Heap heap, BidStore bids) {
        this.settlements = settlements;
        this.statements = statements;
        this.heap = heap;
        this.bids = bids;
    }

    /** Spring calls this before every route of the class, each of which holds a line for every offer. */
    @ModelAttribute
    void reserveMemory(@PathVariable UUID id) {
        heap.reserve(bids.offerBytes(id));
    }

    @Operation(summary = "Settle a cleared auction; posting again changes nothing")
    @PostMapping("/settlement")
    Statement settle(@PathVariable UUID id, @RequestBody SettlementRequest request, Caller caller) {
        boolean applied = settlements.settle(caller, id, request);
        return statements.read(caller, id, null, applied ? List.of() : List.of(NOT_APPLIED));
    }

    @Operation(summary = "Read the lines that you may see, and their totals")
    @GetMapping("/settlement")
    Statement get(@PathVariable UUID id, Choice choice, Caller caller) {
        return statements.read(choice.reader(caller), id, choice.version());
    }

    @Operation(summary = "Correct deliveries, as a new version beside the old one")
    @PostMapping("/settlement/corrections")
    @ResponseStatus(HttpStatus.CREATED)
    ResponseEntity<Statement> correct(@PathVariable UUID id, @RequestBody CorrectionRequest request, Caller caller) {
        int version = settlements.correct(caller, id, request);
        return ResponseEntity.created(URI.create("/api/v1/auctions/" + id + "/settlement?version=" + version))
                .body(statements.read(caller, id, version));
    }

    @Operation(summary = "Download a statement")
    @ApiResponse(
            responseCode = "200",
            description = "A row for each line",
            content = @Content(mediaType = Csv.MEDIA_TYPE))
    @GetMapping("/statement")
    void download(@PathVariable UUID id, Choice choice, Caller caller, HttpServletResponse response)
            throws IOException {
        StatementFile.send(get(id, choice, caller), response);
    }
}
