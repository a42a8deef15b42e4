package org.coolflex.allocation.control;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.UUID;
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

@Tag(name = "Controllers", description = "An order carried out on a live fleet: telemetry in, commands out")
@RestController
@RequestMapping("/api/v1/controllers")
class LiveControllerRoutes {
    private final LiveControllers controllers;

    LiveControllerRoutes(LiveControllers controllers) {
        this.controllers = controllers;
    }

    @Operation(summary = "Make a controller for an order; it keeps its own copy of the fleet's model")
    @PostMapping
    @ResponseStatus(HttpStatus.CREATED)
    ResponseEntity<ControllerView> create(@RequestBody ControlRequest request, Creation creation) {
        UUID id = controllers.create(request, creation);
        return creation.created(id, get(id, creation.caller()));
    }

    @Operation(
            summary = "Send telemetry and get commands; for the fleet's owner only",
            description = "Repeating the last tick gives the same answer. Any other that is not later is a 409.")
    @PostMapping("/{id}/ticks")
    TickAnswer tick(@PathVariable UUID id, @RequestBody Tick tick, Caller caller) {
        return controllers.tick(id, tick, caller);
    }

    @Operation(summary = "List the controllers, newest first")
    @GetMapping
    Page<ControllerView> list(PageQuery query, Caller caller) {
        return controllers.page(caller, query);
    }

    @Operation(summary = "Read a controller's order and its last tick")
    @GetMapping("/{id}")
    ControllerView get(@PathVariable UUID id, Caller caller) {
        return controllers.view(id, caller);
    }

    @Operation(summary = "Delete the controller; return its units to their own thermostats first")
    @DeleteMapping("/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void delete(@PathVariable UUID id, Caller caller) {
        controllers.delete(id, caller);
    }
}
