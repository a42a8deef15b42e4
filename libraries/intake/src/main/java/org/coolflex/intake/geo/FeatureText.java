package org.coolflex.intake.geo;

import java.io.IOException;
import java.io.Reader;
import org.coolflex.intake.InvalidInputException;

/** A file's text, of which no single feature may take too much: each is held whole while it is read. */
final class FeatureText extends Reader {
    /** About 100,000 corners. */
    static final int LONGEST = 4_000_000;

    static final String TOO_LONG = "has more than 4 million characters; simplify it, or remove it if it is no building";

    private final Reader text;
    private int finished;
    private long length;

    FeatureText(Reader text) {
        this.text = text;
    }

    /** Starts the count again. */
    void endFeature() {
        finished++;
        length = 0;
    }

    @Override
    public int read(char[] buffer, int offset, int count) throws IOException {
        if (length > LONGEST) {
            throw new InvalidInputException("feature " + (finished + 1) + " " + TOO_LONG);
        }
        int read = text.read(buffer, offset, count);
        length += read;
        return read;
    }

    @Override
    public void close() throws IOException {
        text.close();
    }
}
