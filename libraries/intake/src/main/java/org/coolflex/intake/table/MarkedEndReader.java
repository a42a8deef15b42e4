package org.coolflex.intake.table;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;

/**
 * Adds a last line that holds only {@link #MARK}. The CSV parser accepts a quote that is never closed; such a quote
 * shows by swallowing the mark into its cell.
 */
final class MarkedEndReader extends Reader {
    /** A noncharacter, which no text holds. */
    static final String MARK = "\uFFFF";

    private final Reader text;
    private final Reader end = new StringReader("\n" + MARK);

    MarkedEndReader(Reader text) {
        this.text = text;
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
        int count = text.read(buffer, offset, length);
        return count >= 0 ? count : end.read(buffer, offset, length);
    }

    @Override
    public void close() throws IOException {
        text.close();
    }
}
