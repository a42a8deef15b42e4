package org.coolflex.intake.geo;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.coolflex.intake.InvalidInputException;
import org.coolflex.intake.text.Words;

/** The properties of one feature or row. A value that cannot be read is refused with its place and the fix. */
public interface Attributes {
    int LONGEST_LABEL = 200;
    Pattern CONTROL_CHARACTERS = Pattern.compile("\\p{Cntrl}+");

    /** Data frames write a missing value as NaN, in a column of any type. */
    static boolean isMissing(String text) {
        return Words.isNoValue(text) || text.equalsIgnoreCase("nan");
    }

    /** "feature 14" or "row 14", counted from one. */
    String place();

    Optional<String> text(Property property);

    /** Text that names something, and so must be short and on one line. */
    default Optional<String> label(Property property) {
        Optional<String> text = text(property);
        if (text.isPresent() && text.get().length() > LONGEST_LABEL) {
            throw error(property, "is too long; give at most " + LONGEST_LABEL + " characters");
        }
        return text.map(label -> CONTROL_CHARACTERS.matcher(label).replaceAll(" "));
    }

    OptionalDouble number(Property property);

    /** False where the file says nothing. */
    default boolean flag(Property property) {
        return Words.truth(text(property).orElse("false")).orElseThrow(() -> error(property, Words.NO_TRUTH));
    }

    /** Returns the error {@code feature 14, height: "-3" } followed by the complaint. */
    InvalidInputException error(Property property, String complaint);
}
