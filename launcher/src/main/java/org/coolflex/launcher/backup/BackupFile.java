package org.coolflex.launcher.backup;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.coolflex.launcher.Failure;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** A backup whose every byte has been checked. */
record BackupFile(ZipFile zip, Contents contents) implements Closeable {
    private static final Pattern SECRET_NAME = Pattern.compile("coolflex\\.[\\w.-]+");
    private static final JsonMapper STRICT = JsonMapper.builder()
            .enable(DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES)
            .build();

    static BackupFile open(Path file) throws IOException {
        if (!Files.isRegularFile(file)) {
            throw new Failure("There is no file " + file);
        }
        try (var zip = new ZipFile(file.toFile())) {
            Contents contents = check(zip);
            return new BackupFile(new ZipFile(file.toFile()), contents);
        } catch (ZipException | EOFException | JacksonException e) {
            throw new Failure(file + " is cut off or damaged, or was not made by ./coolflex backup");
        }
    }

    InputStream rows(Contents.Schema schema, String table) throws IOException {
        return zip.getInputStream(zip.getEntry(schema.entry(table)));
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }

    private static Contents check(ZipFile zip) throws IOException {
        JsonNode listed = STRICT.readTree(zip.getInputStream(intact(zip, Contents.ENTRY)));
        if (listed.path("format").asInt(0) > Contents.FORMAT) {
            throw new Failure("The backup is from a newer Coolflex; restore it with that release or a later one");
        }
        Contents contents = STRICT.treeToValue(listed, Contents.class);
        if (!contents.secrets().keySet().stream().allMatch(SECRET_NAME.asMatchPredicate())) {
            throw new ZipException("A secret has a name that no stack gives");
        }
        for (Contents.Schema schema : contents.schemas()) {
            for (String table : schema.tables().keySet()) {
                intact(zip, schema.entry(table));
            }
        }
        return contents;
    }

    /** ZipFile does not look at checksums by itself. */
    private static ZipEntry intact(ZipFile zip, String name) throws IOException {
        ZipEntry entry = zip.getEntry(name);
        if (entry == null) {
            throw new ZipException(name + " is missing");
        }
        try (var bytes = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
            bytes.transferTo(OutputStream.nullOutputStream());
            if (bytes.getChecksum().getValue() != entry.getCrc()) {
                throw new ZipException(name + " has changed");
            }
        }
        return entry;
    }
}
