package org.coolflex.intake.time;

import org.coolflex.intake.InvalidInputException;
import org.coolflex.intake.text.Texts;

/** A cell of a time column, with what a message needs to point at it. */
record Entry(int row, String header, String text, Stamp stamp) {
    String where() {
        return "row " + row + ", " + header + ": " + Texts.quote(text);
    }

    InvalidInputException error(String complaint) {
        return new InvalidInputException(where() + " " + complaint);
    }
}
