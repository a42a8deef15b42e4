package org.coolflex.platform.web;

import jakarta.servlet.http.HttpServletRequest;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.coolflex.intake.InvalidInputException;
import org.coolflex.intake.table.XlsxArchive;
import org.coolflex.intake.text.NamedEncoding;
import org.coolflex.platform.Settings;
import org.coolflex.platform.memory.Heap;
import org.coolflex.platform.problem.Problems;
import org.coolflex.platform.store.Sha256;
import org.springframework.stereotype.Component;
import org.springframework.web.context.request.RequestAttributes;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.multipart.MultipartFile;
import org.springframework.web.multipart.MultipartHttpServletRequest;
import org.springframework.web.util.WebUtils;

/** Spools a request's file to disk, so that its size costs no memory and a reader may pass over it twice. */
@Component
class Uploads {
    private static final int BUFFER_BYTES = 1 << 16;

    /** What a byte of a terse table takes once it is read. The limits on rows stop that from growing without end. */
    private static final int HELD_PER_BYTE = 40;

    private static final long HELD_AT_LIMITS = 400L << 20;

    private final Settings settings;
    private final Heap heap;

    Uploads(Settings settings, Heap heap) {
        this.settings = settings;
        this.heap = heap;
    }

    Upload receive(HttpServletRequest request) throws IOException {
        checkSize(request.getContentLengthLong());
        Optional<NamedEncoding> encoding =
                Optional.ofNullable(request.getParameter(NamedEncoding.SETTING)).map(NamedEncoding::parse);
        Path file = temporaryFile();
        MessageDigest digest = Sha256.start();
        try (InputStream in = unpacked(content(request));
                OutputStream out = new DigestOutputStream(Files.newOutputStream(file), digest)) {
            copy(in, out);
        } catch (ZipException | EOFException e) {
            throw new InvalidInputException("The file is cut off or its gzip packing is damaged; send it again", e);
        }
        if (Files.size(file) == 0) {
            throw new InvalidInputException(
                    "The upload is empty; send the file as the body (curl --data-binary @FILE)");
        }
        if (encoding.isPresent()) {
            encoding.get().toUtf8(file);
        }
        heap.reserve(heldFor(XlsxArchive.unpackedBytes(file)));
        return new Upload(file, HexFormat.of().formatHex(digest.digest()));
    }

    /** The most memory that reading so many bytes of a table or of JSON takes. */
    static long heldFor(long bytes) {
        return Math.min(HELD_PER_BYTE * bytes, HELD_AT_LIMITS + 2 * bytes);
    }

    /** An empty file that goes when the request ends. */
    static Path temporaryFile() throws IOException {
        Path file = Files.createTempFile("upload", null);
        RequestContextHolder.currentRequestAttributes()
                .registerDestructionCallback(
                        file.toString(), () -> file.toFile().delete(), RequestAttributes.SCOPE_REQUEST);
        return file;
    }

    private static InputStream content(HttpServletRequest request) throws IOException {
        var multipart = WebUtils.getNativeRequest(request, MultipartHttpServletRequest.class);
        if (multipart == null) {
            return request.getInputStream();
        }
        List<MultipartFile> files = multipart.getFiles("file");
        if (files.size() != 1) {
            throw new InvalidInputException(
                    "A multipart upload needs one file, in a part named \"file\" (curl -F file=@FILE)");
        }
        return files.get(0).getInputStream();
    }

    /** Goes by the first two bytes, since few clients label a .gz file as one. */
    private static InputStream unpacked(InputStream raw) throws IOException {
        var in = new BufferedInputStream(raw, BUFFER_BYTES);
        in.mark(2);
        int magic = in.read() | in.read() << Byte.SIZE;
        in.reset();
        return magic == GZIPInputStream.GZIP_MAGIC ? new GZIPInputStream(in, BUFFER_BYTES) : in;
    }

    private void copy(InputStream in, OutputStream out) throws IOException {
        byte[] buffer = new byte[BUFFER_BYTES];
        long total = 0;
        for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
            total += read;
            checkSize(total);
            out.write(buffer, 0, read);
        }
    }

    private void checkSize(long bytes) {
        if (bytes > settings.maxUpload().toBytes()) {
            throw Problems.tooLarge("An upload may have %d MB once unpacked; split the file or leave out unused columns"
                    .formatted(settings.maxUpload().toMegabytes()));
        }
    }
}
