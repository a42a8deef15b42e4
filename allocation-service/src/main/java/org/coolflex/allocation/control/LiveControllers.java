package org.coolflex.allocation.control;

import java.util.HashMap;
import java.util.Map;
import java.util.UUID;
import org.coolflex.allocation.control.core.Decision;
import org.coolflex.allocation.control.core.FleetControl;
import org.coolflex.allocation.control.core.Mandate;
import org.coolflex.allocation.control.core.Memory;
import org.coolflex.allocation.control.core.Readings;
import org.coolflex.intake.InvalidInputException;
import org.coolflex.platform.json.Json;
import org.coolflex.platform.memory.Heap;
import org.coolflex.platform.problem.Problems;
import org.coolflex.platform.security.Caller;
import org.coolflex.platform.store.Chunks;
import org.coolflex.platform.store.Page;
import org.coolflex.platform.store.PageQuery;
import org.coolflex.platform.store.Sha256;
import org.coolflex.platform.web.Creation;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.util.ConcurrentReferenceHashMap;

/** Keeps live controllers in the database, so that any replica can take the next tick. */
@Component
class LiveControllers {
    private static final String WHAT = "The controller";
    private static final String MANDATE = "mandate";
    private static final String MEMORY = "memory";
    private static final String ANSWER = "answer";
    private static final int JSON_FORMAT = 1;

    private final ControllerRepository repository;
    private final Mandates mandates;
    private final Chunks chunks;
    private final Heap heap;

    /** A mandate never changes, so a replica may keep what it has worked out from one, until memory is short. */
    private final Map<UUID, Loaded> loaded = new ConcurrentReferenceHashMap<>();

    private record Loaded(Mandate mandate, FleetControl control, Map<String, Integer> places) {}

    private record Prepared(byte[] mandate, ControlBasis basis) {}

    LiveControllers(ControllerRepository repository, Mandates mandates, Chunks chunks, Heap heap) {
        this.repository = repository;
        this.mandates = mandates;
        this.chunks = chunks;
        this.heap = heap;
    }

    UUID create(ControlRequest request, Creation creation) {
        return creation.once(request, () -> prepare(request, creation.caller()), (identity, prepared) -> {
            repository.save(new ControllerEntity(identity, request, prepared.basis));
            chunks.put(identity.id(), MANDATE, 0, JSON_FORMAT, prepared.mandate);
        });
    }

    ControllerView view(UUID id, Caller caller) {
        return repository.require(id, caller, WHAT).view();
    }

    Page<ControllerView> page(Caller caller, PageQuery query) {
        return repository.page(caller, query).map(ControllerEntity::view);
    }

    /** Commits the answer together with the memory behind it, so that a repeat can be given the same one. */
    @Transactional
    TickAnswer tick(UUID id, Tick tick, Caller caller) {
        ControllerEntity entity = locked(id, caller);
        Mandates.requireOwner(entity.organisation(), caller);
        String digest = Sha256.hex(Json.MAPPER.writeValueAsString(tick));
        if (entity.isLastTick(digest)) {
            return Json.MAPPER.readValue(chunks.get(id, ANSWER, 0).as(JSON_FORMAT), TickAnswer.class);
        }
        Loaded live = loaded.computeIfAbsent(id, this::load);
        Readings readings = tick.readings(live.places);
        ControllerView view = entity.view();
        TickAnswer.Outlook last = view.lastTick();
        if (last != null && !tick.time().isAfter(last.time())) {
            throw Problems.conflict(
                    "time: %s is not after the last tick, %s, so nothing was changed; send late readings with the next tick, each with its own time"
                            .formatted(tick.time(), last.time()));
        }
        Memory memory = last == null
                ? live.control.newMemory()
                : Memory.fromBytes(chunks.get(id, MEMORY, 0).as(Memory.FORMAT));
        Decision decision = live.control.decide(tick.secondsSince(view.basis().start()), readings, memory);
        TickAnswer answer = TickAnswer.of(live.mandate, tick.time(), readings, decision);
        if (answer.outlook() != null) {
            entity.ticked(digest, answer.outlook());
            chunks.put(id, MEMORY, 0, Memory.FORMAT, memory.toBytes());
            chunks.put(id, ANSWER, 0, JSON_FORMAT, Json.MAPPER.writeValueAsBytes(answer));
        }
        return answer;
    }

    @Transactional
    void delete(UUID id, Caller caller) {
        repository.delete(locked(id, caller));
        chunks.deleteAll(id);
        loaded.remove(id);
    }

    private Prepared prepare(ControlRequest request, Caller caller) {
        if (request.simulation() != null) {
            throw new InvalidInputException("simulation: a live controller simulates nothing; leave this field out");
        }
        Mandates.Checked checked = mandates.check(request, caller);
        heap.reserve(checked.bytes());
        Mandate mandate = mandates.fetch(request, checked, caller);
        return new Prepared(Json.MAPPER.writeValueAsBytes(mandate), ControlBasis.of(mandate, checked.horizon()));
    }

    private ControllerEntity locked(UUID id, Caller caller) {
        return repository
                .findLockedById(id)
                .filter(found -> caller.maySee(found.organisation()))
                .orElseThrow(() -> Problems.notFound(WHAT, id));
    }

    private Loaded load(UUID id) {
        Mandate mandate = Json.MAPPER.readValue(chunks.get(id, MANDATE, 0).as(JSON_FORMAT), Mandate.class);
        Map<String, Integer> places = new HashMap<>();
        mandate.fleet().unitIds().forEach(unitId -> places.put(unitId, places.size()));
        return new Loaded(mandate, new FleetControl(mandate), places);
    }
}
