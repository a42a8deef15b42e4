package org.coolflex.launcher.stack;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.jar.JarFile;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The classes of the libraries that all services use, parsed and verified once for the JVM's class-data sharing. With
 * it a service starts sooner, and all share one copy in memory. Its name stands for the JVM and those libraries, so
 * other ones get another archive. A JVM that finds an archive unfit starts without it.
 */
final class ClassArchive {

    private static final String CLASS_LIST = "loaded-classes.txt";
    private static final String LOG = "class-archive";

    /** Has a JVM list the classes that it loads. */
    static final String RECORD = "-XX:DumpLoadedClassList=" + CLASS_LIST;

    private final DataFolder data;
    private final List<String> libraries;
    private final Path file;

    ClassArchive(DataFolder data) throws IOException {
        this.data = data;
        Program gateway = Program.of(Service.GATEWAY);
        this.libraries = new ArrayList<>(gateway.libraryNames());
        for (Service service : Service.values()) {
            libraries.retainAll(Program.of(service).libraryNames());
        }
        var identity = new StringBuilder(ServiceProcess.JAVA + " " + Runtime.version());
        for (String name : List.copyOf(libraries)) {
            Path library = gateway.jar().resolveSibling(name);
            if (isOurs(library)) {
                libraries.remove(name); // Ours change with every build.
            } else {
                identity.append(name).append(Files.size(library));
            }
        }
        // Beside the build, every stack of this installation finds it.
        Path shared = Objects.requireNonNull(gateway.jar().toAbsolutePath().getParent());
        this.file = (Files.isWritable(shared) ? shared : data.folder("programs"))
                .resolve("classes-%08x.jsa".formatted(identity.toString().hashCode()));
    }

    boolean exists() {
        return Files.isReadable(file);
    }

    /** The options that run a program, copied into the folder, with the archive. */
    List<String> options(Path folder, Program program) throws IOException {
        // The archive's libraries must come first. The jar's manifest adds the others.
        return List.of(
                "-XX:SharedArchiveFile=" + file,
                "-cp",
                classPath(
                        folder,
                        Stream.concat(
                                libraries.stream(),
                                Stream.of(program.jar().getFileName().toString()))),
                program.mainClass());
    }

    /** Makes the archive from the classes that the service in the folder, started with {@link #RECORD}, has loaded. */
    void make(Path folder) throws IOException, InterruptedException {
        System.out.println("Archiving classes, once");
        Path draft = file.resolveSibling("draft-" + UUID.randomUUID() + ".jsa");
        // The service is still adding to its list, so the last line may be half written.
        List<String> loaded = Files.readAllLines(folder.resolve(CLASS_LIST));
        Path classes = Files.write(folder.resolve("whole-" + CLASS_LIST), loaded.subList(0, loaded.size() - 1));
        Process dump = new ProcessBuilder(
                        ServiceProcess.JAVA,
                        "-Xshare:dump",
                        "-XX:+UseSerialGC",
                        "-Xmx1g",
                        "-XX:SharedClassListFile=" + classes.getFileName(),
                        "-XX:SharedArchiveFile=" + draft,
                        "-cp",
                        classPath(folder, libraries.stream()))
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(data.log(LOG).toFile())
                .start();
        if (dump.waitFor() == 0) {
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } else {
            Files.deleteIfExists(draft);
            System.out.println("Going on without an archive; the cause is in " + data.log(LOG));
        }
    }

    /** In a file, since it is too long for a command line on Windows. */
    private static String classPath(Path folder, Stream<String> jars) throws IOException {
        Path list = folder.resolve("class-path.txt");
        return "@"
                + Files.writeString(list, jars.collect(Collectors.joining(File.pathSeparator)))
                        .getFileName();
    }

    private static boolean isOurs(Path library) throws IOException {
        try (var jar = new JarFile(library.toFile(), false)) {
            return jar.getEntry("org/coolflex/") != null;
        }
    }
}
