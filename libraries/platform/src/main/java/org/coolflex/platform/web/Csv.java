package org.coolflex.platform.web;

import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.springframework.http.ContentDisposition;
import org.springframework.http.HttpHeaders;

/**
 * A CSV download, written as it is made. It is not {@code AutoCloseable} on purpose: after a failure the connection
 * must break rather than end as if the file were whole.
 */
public final class Csv {
    public static final String MEDIA_TYPE = "text/csv";

    private static final int FLUSH_AT = 1 << 16;
    private static final Pattern PLAIN_NUMBER = Pattern.compile("[+-]?\\d+(\\.\\d+)?");

    private final OutputStream out;
    private final StringBuilder pending = new StringBuilder();
    private boolean atRowStart = true;

    Csv(OutputStream out) {
        this.out = out;
    }

    /** Starts the answer with its header row. Call {@link #finish} after the last row. */
    public static Csv download(HttpServletResponse response, String fileName, String... columns) throws IOException {
        response.setContentType(MEDIA_TYPE + ";charset=UTF-8");
        response.setHeader(
                HttpHeaders.CONTENT_DISPOSITION,
                ContentDisposition.attachment().filename(fileName).build().toString());
        Csv csv = new Csv(response.getOutputStream());
        Stream.of(columns).forEach(csv::text);
        csv.endRow();
        return csv;
    }

    /** A cell of text. What a spreadsheet would run as a formula gets a leading apostrophe. */
    public Csv text(String value) {
        String visible = value.stripLeading();
        boolean formula = !visible.isEmpty()
                && "=+-@".indexOf(visible.charAt(0)) >= 0
                && !PLAIN_NUMBER.matcher(value).matches();
        String safe = formula ? "'" + value : value;
        cell().append(needsQuotes(safe) ? '"' + safe.replace("\"", "\"\"") + '"' : safe);
        return this;
    }

    /** A number rounded to at most {@code decimals} places; NaN leaves the cell empty. */
    public Csv number(double value, int decimals) {
        StringBuilder cell = cell();
        if (Double.isFinite(value)) {
            double scaled = value * Math.pow(10, decimals);
            BigDecimal rounded = Math.abs(scaled) < Long.MAX_VALUE
                    ? BigDecimal.valueOf(Math.round(scaled), decimals)
                    : BigDecimal.valueOf(value);
            cell.append(rounded.stripTrailingZeros().toPlainString());
        }
        return this;
    }

    public Csv number(BigDecimal value) {
        cell().append(value.toPlainString());
        return this;
    }

    public Csv time(OffsetDateTime time) {
        DateTimeFormatter.ISO_OFFSET_DATE_TIME.formatTo(time, cell());
        return this;
    }

    public void endRow() throws IOException {
        pending.append('\n');
        atRowStart = true;
        if (pending.length() >= FLUSH_AT) {
            finish();
        }
    }

    /** Sends the rows that are still held back. */
    public void finish() throws IOException {
        out.write(pending.toString().getBytes(StandardCharsets.UTF_8));
        pending.setLength(0);
    }

    private StringBuilder cell() {
        if (!atRowStart) {
            pending.append(',');
        }
        atRowStart = false;
        return pending;
    }

    /** Semicolons and tabs count too, since some spreadsheets split on them. */
    private static boolean needsQuotes(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (",;\t\"\r\n".indexOf(text.charAt(i)) >= 0) {
                return true;
            }
        }
        return false;
    }
}
