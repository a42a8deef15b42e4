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
final class XlsxArchive {
    private static final long MIB = 1 << 20;
    private static final long MAX_BYTES = 1024 * MIB;
    /** Worksheets are streamed, but texts and styles are held in memory. */
    private static final long MAX_HELD_BYTES = 64 * MIB;

    private XlsxArchive() {}

    /** Returns the names of the parts of the workbook. */
    static List<String> checkedParts(Path file, String expected) throws IOException {
        try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
            List<? extends ZipEntry> entries = zip.stream().toList();
            if (entries.stream().noneMatch(entry -> entry.getName().matches("(?i)/?xl/workbook\\d*\\.xml"))) {
                throw FileKind.ZIP.insteadOf(expected);
            }
            long leftBytes = MAX_BYTES;
            for (ZipEntry entry : entries) {
                boolean streamed = entry.getName().contains("worksheets/");
                try (InputStream in = zip.getInputStream(entry)) {
                    leftBytes -= measure(in, streamed ? leftBytes : Math.min(leftBytes, MAX_HELD_BYTES));
                }
            }
            return entries.stream().map(ZipEntry::getName).toList();
        }
    }

    /** Counts what really comes out, since an archive can understate its sizes. */
    private static long measure(InputStream in, long limitBytes) throws IOException {
        long bytes = in.skip(limitBytes + 1);
        if (bytes > limitBytes) {
            throw new InvalidInputException("the workbook unpacks to more than " + MAX_BYTES / MIB + " MiB, or holds"
                    + " more than " + MAX_HELD_BYTES / MIB + " MiB of text; save the table as CSV");
        }
        return bytes;
    }
}
