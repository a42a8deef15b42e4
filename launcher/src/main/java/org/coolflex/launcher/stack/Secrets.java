package org.coolflex.launcher.stack;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.UUID;
import java.util.function.Supplier;

/** A stack's secrets, made on its first start: a file for each, named after the setting that it fills. */
public final class Secrets {
    private static final SecureRandom RANDOM = new SecureRandom();

    private final DataFolder data;

    public Secrets(DataFolder data) {
        this.data = data;
    }

    /** Makes those that are missing, and writes the operator's credentials for a gateway at the given address. */
    public void ensure(String gatewayUrl) throws IOException {
        databasePassword();
        file("coolflex.service-secret", Secrets::random);
        new Credentials(
                        gatewayUrl,
                        Files.readString(file(
                                "coolflex.operator.client-id",
                                () -> UUID.randomUUID().toString())),
                        Files.readString(file("coolflex.operator.client-secret", Secrets::random)))
                .write(data);
    }

    Path folder() throws IOException {
        return data.folder("secrets");
    }

    Path databasePassword() throws IOException {
        return file("coolflex.database.password", Secrets::random);
    }

    private Path file(String setting, Supplier<String> fresh) throws IOException {
        Path file = folder().resolve(setting);
        if (Files.notExists(file)) {
            DataFolder.write(file, fresh.get());
        }
        return file;
    }

    private static String random() {
        byte[] bits = new byte[32];
        RANDOM.nextBytes(bits);
        return HexFormat.of().formatHex(bits);
    }
}
