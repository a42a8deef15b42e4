package org.coolflex.market.openadr.store;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.coolflex.platform.json.Stored;
import org.coolflex.platform.security.Caller;
import org.coolflex.platform.security.Role;

/**
 * What a caller may see. Operators see everything. Others see their organisation's objects, and those published
 * either without targets or with one that an operator has granted to a VEN or resource of their organisation.
 *
 * @param granted the granted targets that count for this request
 */
public record Audience(Caller caller, Set<String> granted) {
    /** In a list, OpenADR counts only the granted targets that the query names. */
    public Audience askingFor(List<String> targets) {
        return new Audience(caller, targets.stream().filter(granted::contains).collect(Collectors.toSet()));
    }

    /** The object without the targets of other VENs. */
    public Stored<Object> show(VtnObject object) {
        return object.answer(
                target -> seesAll() || object.content().organisation() != null || granted.contains(target));
    }

    boolean seesAll() {
        return caller.role() == Role.OPERATOR;
    }
}
