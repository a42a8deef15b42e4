package org.coolflex.market.openadr.message;

import java.util.List;
import org.coolflex.intake.InvalidInputException;
import org.coolflex.intake.text.Texts;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** Checks that the messages share. */
public final class Fields {
    private Fields() {}

    /** The number in a payload whose type allows none below zero. */
    public static double nonNegative(String field, JsonNode value) {
        if (!value.isNumber() || value.decimalValue().signum() < 0) {
            throw refusal(
                    field, value.asString(value.toString()), "is not allowed; give a number from 0 up, without quotes");
        }
        return value.decimalValue().doubleValue();
    }

    static InvalidInputException refusal(String field, Object value, String fault) {
        return new InvalidInputException(field + " " + Texts.quote(value.toString()) + " " + fault);
    }

    static void checkOneOf(String field, @Nullable String value, String... allowed) {
        if (value != null && !List.of(allowed).contains(value)) {
            throw refusal(field, value, "is not allowed here; give " + String.join(" or ", allowed));
        }
    }
}
