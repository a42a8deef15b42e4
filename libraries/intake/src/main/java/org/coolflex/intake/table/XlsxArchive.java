package org.coolflex.intake.table;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.coolflex.intake.InvalidInputException;
import org.coolflex.intake.text.FileKind;

/** Makes sure that a zip archive is a whole workbook of bounded size, before anything parses it. */
public final class XlsxArchive {
    private static final long MIB = 1 << 20;
    static final long MAX_BYTES = 1024 * MIB;

    /** Worksheets are streamed, but texts and styles are held in memory. */
    private static final long MAX_HELD_BYTES = 64 * MIB;

    /** The archive's directory is held in memory too. */
    private static final int MOST_PARTS = 10_000;

    private XlsxArchive() {}

    /** How much a reader has to go through: what a workbook unpacks to, or the size of any other file. */
    public static long unpackedBytes(Path file) {
        long packed = file.toFile().length();
        if (FileKind.of(file) != FileKind.ZIP) {
            return packed;
        }
        try (ZipFile zip = open(file)) {
            return zip.stream()
                    .mapToLong(entry -> Math.min(MAX_BYTES, entry.getSize()))
                    .sum();
        } catch (IOException | IllegalArgumentException e) {
            return packed; // Reading it will report the damage.
        }
    }

    /** Returns the names of the parts of the workbook. */
    static List<String> checkedParts(Path file, String expected) throws IOException {
        try (ZipFile zip = open(file)) {
            if (zip.size() > MOST_PARTS
                    || zip.stream().noneMatch(entry -> entry.getName().matches("(?i)/?xl/workbook\\d*\\.xml"))) {
                throw FileKind.ZIP.insteadOf(expected);
            }
            long bytes = 0;
            long heldBytes = 0;
            for (ZipEntry entry : zip.stream().toList()) {
                bytes += Math.min(MAX_BYTES + 1, entry.getSize());
                if (bytes > MAX_BYTES) {
                    throw tooLarge();
                }
                try (InputStream content = zip.getInputStream(entry)) {
                    heldBytes += new XlsxPart(content, entry.getSize()).isHeld() ? entry.getSize() : 0;
                }
                if (heldBytes > MAX_HELD_BYTES) {
                    throw tooLarge();
                }
            }
            return zip.stream().map(ZipEntry::getName).toList();
        }
    }

    private static ZipFile open(Path file) throws IOException {
        return new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1);
    }

    static InvalidInputException tooLarge() {
        return new InvalidInputException("the workbook unpacks to more than " + MAX_BYTES / MIB + " MiB, or holds"
                + " more than " + MAX_HELD_BYTES / MIB + " MiB of text; save the table as CSV");
    }
}
