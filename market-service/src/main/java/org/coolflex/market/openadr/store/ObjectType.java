package org.coolflex.market.openadr.store;

import java.util.Locale;
import java.util.Map;
import org.coolflex.platform.openadr.Scope;

/** The kinds of object that the VTN keeps, each with its scopes and the query parameters that filter it. */
public enum ObjectType {
    PROGRAM,
    EVENT,
    REPORT,
    VEN,
    RESOURCE;

    /** By query parameter, the column that must equal its value. */
    Map<String, String> filters() {
        return switch (this) {
            case PROGRAM -> Map.of();
            case EVENT -> Map.of("programID", "parent_id");
            case REPORT -> Map.of("programID", "program_id", "eventID", "parent_id", "clientName", "name");
            case VEN -> Map.of("venName", "name");
            case RESOURCE -> Map.of("resourceName", "name", "venID", "parent_id");
        };
    }

    /** Whether it is meant for many VENs, rather than being one client's. */
    private boolean isPublished() {
        return this == PROGRAM || this == EVENT;
    }

    public Scope toRead() {
        return isPublished() ? Scope.READ_TARGETS : Scope.READ_VEN_OBJECTS;
    }

    public Scope toWrite() {
        return switch (this) {
            case PROGRAM -> Scope.WRITE_PROGRAMS;
            case EVENT -> Scope.WRITE_EVENTS;
            case REPORT -> Scope.WRITE_REPORTS;
            case VEN, RESOURCE -> Scope.WRITE_VENS;
        };
    }

    String noun() {
        return this == VEN ? name() : name().toLowerCase(Locale.ROOT);
    }
}
