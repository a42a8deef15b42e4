package org.coolflex.market.openadr.store;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.coolflex.intake.InvalidInputException;
import org.coolflex.market.openadr.message.Name;
import org.springframework.util.MultiValueMap;

/**
 * The query of a list. Parameters that OpenADR does not name are ignored, as extra fields are.
 *
 * @param equal by column, the value that it must have
 * @param targets an object must have one of these, if there are any
 * @param active leaves out events that have transpired
 */
public record Search(Map<String, String> equal, List<String> targets, boolean active, int skip, int limit) {
    private static final int LARGEST_PAGE = 50;

    public static Search of(ObjectType type, MultiValueMap<String, String> query) {
        Map<String, String> equal = new HashMap<>();
        type.filters()
                .forEach((parameter, column) -> names(query, parameter).forEach(value -> equal.put(column, value)));
        String active = Objects.requireNonNullElse(query.getFirst("active"), "false");
        if (!active.matches("(?i)true|false")) {
            throw new InvalidInputException("active: \"" + active + "\" is not true or false");
        }
        return new Search(
                equal,
                type == ObjectType.REPORT ? List.of() : names(query, "targets"),
                Boolean.parseBoolean(active),
                number(query, "skip", 0, Integer.MAX_VALUE),
                number(query, "limit", LARGEST_PAGE, LARGEST_PAGE));
    }

    private static List<String> names(MultiValueMap<String, String> query, String parameter) {
        List<String> values = query.getOrDefault(parameter, List.of());
        for (String value : values) {
            if (value.isEmpty() || value.length() > Name.LONGEST || value.indexOf('\0') >= 0) {
                throw new InvalidInputException(
                        "%s: \"%s\" cannot match anything; give 1 to %d characters, none of them NUL"
                                .formatted(parameter, value, Name.LONGEST));
            }
        }
        return values;
    }

    private static int number(MultiValueMap<String, String> query, String parameter, int usual, int largest) {
        String text = query.getFirst(parameter);
        if (text == null) {
            return usual;
        }
        if (!text.matches("\\d{1,10}") || Long.parseLong(text) > largest) {
            throw new InvalidInputException(
                    "%s: \"%s\" is out of range; give a whole number from 0 to %d".formatted(parameter, text, largest));
        }
        return Integer.parseInt(text);
    }
}
