package org.coolflex.intake.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.coolflex.intake.InvalidInputException;

/** What a file is, told from its first bytes, because names and content types are often wrong. */
public enum FileKind {
    PDF("a PDF document", "%PDF-"),
    IMAGE("an image", "\\x89PNG|\\xFF\\xD8\\xFF|GIF8[79]a|II\\*\\x00|MM\\x00\\*|RIFF....WEBP"),
    /** Includes xlsx workbooks, which are zip archives. */
    ZIP("a zip archive", "PK(\\x03\\x04|\\x05\\x06)"),
    ARCHIVE("a compressed archive", "\\x1F\\x8B|7z\\xBC\\xAF|Rar!\\x1A|BZh\\d1AY|\\xFD7zXZ|.{257}ustar[\\x00 ]"),
    OLD_OFFICE("an old Excel file (.xls) or a password-protected workbook", "\\xD0\\xCF\\x11\\xE0"),
    SHAPEFILE("a shapefile", "\\x00\\x00\\x27\\x0A"),
    DATABASE("a GeoPackage or SQLite database", "SQLite format 3"),
    PARQUET("a Parquet file", "PAR1\\x15"),
    // The kinds from here on are text, and are matched after decoding.
    EMPTY("empty", "\\s*\\z"),
    /** Also under a comment or a Markdown fence, which would otherwise make it pass for a table. */
    JSON("JSON", "(\\s*(//|```)[^\\n]*\\n){0,20}\\s*(\\{\\s*(\"|\\}|\\z)|\\[\\s*([\\[{\"\\]]|[-\\d.]+\\s*[,\\]]))"),
    MARKUP("an HTML or XML page", "\\s*<(?i:[!?]|html|head|body|table|div|meta|kml)"),
    EPW("an EPW weather file", "LOCATION,[^\\n]*\\nDESIGN CONDITIONS,"),
    BINARY("binary data", "([^\\x01-\\x08\\x0E-\\x19]*+[\\x01-\\x08\\x0E-\\x19]){4}|\\x00{4}"),
    TEXT("plain text", "");

    private static final int HEAD_BYTES = 4096;

    private final String description;
    private final Pattern start;

    FileKind(String description, String start) {
        this.description = description;
        this.start = Pattern.compile(start, Pattern.DOTALL);
    }

    /** Looks at the start of the file. */
    public static FileKind of(Path file) {
        byte[] head = head(file);
        String bytes = new String(head, StandardCharsets.ISO_8859_1);
        String text = new String(head, Encodings.unicodeForm(head)).replace("\uFEFF", "");
        for (FileKind kind : values()) {
            boolean blankStartOfMore = kind == EMPTY && head.length == HEAD_BYTES;
            if (!blankStartOfMore
                    && kind.start
                            .matcher(kind.compareTo(EMPTY) < 0 ? bytes : text)
                            .lookingAt()) {
                return kind;
            }
        }
        return TEXT;
    }

    /** Returns the error for a file of this kind where {@code expected}, such as "a CSV or xlsx table", belongs. */
    public InvalidInputException insteadOf(String expected) {
        return new InvalidInputException("the file is " + description + "; send " + expected);
    }

    static byte[] head(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            return in.readNBytes(HEAD_BYTES);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
